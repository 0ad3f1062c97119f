<?php
declare(dialect='attributes-2016-draft');

// Runs the methods that are marked as tests. In the draft a bare name is true, one value is itself,
// several are a list, and a declaration with no attributes gives false.

function slug(string $title): string
{
    return strtolower(str_replace(' ', '-', trim($title)));
}

class SlugTest
{
    <<test, given('Hello World'), expect('hello-world')>>
    public function joinsWords($title) { return slug($title); }

    <<test, given(' a', 'A ', ' a '), expect('a')>>
    public function trims($title) { return slug($title); }

    <<test, given('a  b'), expect('a-b')>>
    public function squeezesSpaces($title) { return slug($title); }

    <<test, skip('accents are not handled')>>
    public function dropsAccents($title) { return slug($title); }

    public function notATest() {}
}

foreach ((new ReflectionClass(SlugTest::class))->getMethods() as $method) {
    $attributes = $method->getAttributes();
    if ($attributes === false || !isset($attributes['test'])) {
        continue;
    }
    if (isset($attributes['skip'])) {
        echo "skip $method->name: {$attributes['skip']}\n";
        continue;
    }
    foreach ((array) $attributes['given'] as $input) {
        $result = $method->invoke(new SlugTest, $input);
        echo $result === $attributes['expect']
            ? "ok   $method->name('$input')\n"
            : "FAIL $method->name('$input'): got '$result', not '{$attributes['expect']}'\n";
    }
}
