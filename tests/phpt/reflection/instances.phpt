--TEST--
Making objects through ReflectionClass
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
class Pair { function __construct(public $left = 0, public $right = 0) {} }
class Bumps { function __construct(&$number) { $number++; } }
class Plain { public $ready = true; }
class Closed { private function __construct() {} }
enum Mode {}
$pair = new ReflectionClass('Pair');
show(fn() => [$pair->newInstance(right: 2), $pair->newInstanceArgs([1, 'right' => 5]), $pair->newInstanceWithoutConstructor()]);
show(fn() => $pair->newInstanceArgs(['left' => 1, 2]));
show(fn() => $pair->newInstance(middle: 1));
$number = 1;
new ReflectionClass('Bumps')->newInstanceArgs([&$number]);
new ReflectionClass('Bumps')->newInstance($number);
echo $number, "\n";
show(fn() => new ReflectionClass('Plain')->newInstance(1));
show(fn() => new ReflectionClass('Closed')->newInstance());
show(fn() => new ReflectionClass('Countable')->newInstance());
show(fn() => new ReflectionClass('Mode')->newInstanceWithoutConstructor());
show(fn() => new ReflectionClass('Generator')->newInstanceWithoutConstructor());
--EXPECTF--
[{"left":0,"right":2},{"left":1,"right":5},{"left":null,"right":null}]
Error: Cannot use positional argument after named argument
Error: Unknown named parameter $middle

Warning: Bumps::__construct(): Argument #1 ($number) must be passed by reference, value given in %s on line 16
2
ReflectionException: Class Plain does not have a constructor, so you cannot pass any constructor arguments
ReflectionException: Access to non-public constructor of class Closed
Error: Cannot instantiate interface Countable
Error: Cannot instantiate enum Mode
ReflectionException: Class Generator is an internal class marked as final that cannot be instantiated without invoking its constructor
