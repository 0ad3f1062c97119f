<?php
declare(dialect='annotations-2016');

// Cleans and checks a form. An annotation is any value: here a label, a closure or a rule.

class Rule
{
    public function __construct(public Closure $test, public string $demand) {}

    public static function between(int $least, int $most): self
    {
        return new self(fn($value) => $value >= $least && $value <= $most, "be from $least to $most");
    }
}

class Booking
{
    << 'Your name' >>
    << trim(...) >>
    << new Rule(fn($name) => $name !== '', 'be filled in') >>
    public $name;

    << 'The number of guests' >>
    << fn($text) => (int) $text >>
    << Rule::between(1, 2 * 4) >>
    public $guests;
}

function submit(string $className, array $input): string
{
    $form = new $className;
    $problems = [];
    foreach ((new ReflectionObject($form))->getProperties() as $field) {
        $value = $input[$field->name];
        foreach ($field->getAnnotations(Closure::class) as $clean) {
            $value = $clean($value);
        }
        foreach ($field->getAnnotations(Rule::class) as $rule) {
            if (!($rule->test)($value)) {
                $problems[] = "{$field->getAnnotations('string')[0]} must $rule->demand.";
            }
        }
        $field->setValue($form, $value);
    }
    return $problems ? implode(' ', $problems) : 'Accepted: ' . json_encode($form);
}

echo submit(Booking::class, ['name' => ' Ada ', 'guests' => '4']), "\n";
echo submit(Booking::class, ['name' => '  ', 'guests' => '12']), "\n";
