<?php
// A real framework reads attributes: Symfony's Validator, unmodified.
// Get it with `composer require symfony/validator` in this folder, or on Debian `apt install php-symfony-validator`.

use Symfony\Component\Validator\Constraints as Assert;
use Symfony\Component\Validator\Validation;

error_reporting(E_ALL & ~E_DEPRECATED); // older releases of Symfony use what PHP 8.5 deprecates
set_include_path(get_include_path() . PATH_SEPARATOR . '/usr/share/php'); // Debian's packages find each other there
$autoloaders = [__DIR__ . '/vendor/autoload.php', '/usr/share/php/Symfony/Component/Validator/autoload.php'];
foreach (array_filter($autoloaders, 'is_file') as $autoloader) {
    require $autoloader;
    if (class_exists(Validation::class)) {
        break;
    }
}
if (!class_exists(Validation::class)) {
    fwrite(STDERR, "Symfony's Validator is not installed. The top of this file says how to get it.\n");
    exit(1);
}

// The rules stand beside the data. By themselves they do nothing.
class Signup
{
    public function __construct(
        #[Assert\NotBlank, Assert\Length(min: 3)]
        public string $name,
        #[Assert\Email(mode: 'html5')]
        public string $email,
        #[Assert\Range(min: 13, max: 120)]
        public int $age,
    ) {}
}

// Anyone can read them through Reflection...
foreach ((new ReflectionClass(Signup::class))->getProperties() as $property) {
    foreach ($property->getAttributes() as $attribute) {
        echo "\$$property->name has ", $attribute->getName(), "\n";
    }
}

// ...which is what the framework does, before it makes an object of each and applies it.
$builder = Validation::createValidatorBuilder();
method_exists($builder, 'enableAttributeMapping')
    ? $builder->enableAttributeMapping()
    : $builder->enableAnnotationMapping(true); // its name before Symfony 6.4
$validator = $builder->getValidator();

foreach ([new Signup('Ada', 'ada@example.org', 36), new Signup('Al', 'nowhere', 7)] as $signup) {
    $violations = $validator->validate($signup);
    echo "\n$signup->name: ", count($violations), " problems\n";
    foreach ($violations as $violation) {
        echo '  ', $violation->getPropertyPath(), ': ', $violation->getMessage(), "\n";
    }
}
