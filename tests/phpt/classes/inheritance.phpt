--TEST--
Visibility, late static binding and private shadows
--FILE--
<?php
abstract class A { private $own = 'A'; protected static $made = []; const NAME = 'a';
    static function make() { return static::$made[] = new static; } function name() { return self::NAME . static::NAME . $this->own . $this->who(); }
    private function who() { return 'A'; } protected function shared() {} }
class B extends A { private $own = 'B'; const NAME = 'b'; function who() { return 'B'; } static function make() { return parent::make(); } }
$b = B::make(); echo $b::class, $b->name(), json_encode(array_keys((array) $b)), "\n";
foreach ([fn() => $b->own, fn() => $b->shared(), fn() => $b->nope(), fn() => B::$made, fn() => new A, fn() => B::name(), fn() => B::NOPE] as $f) {
    try { $f(); } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
$b->dynamic = 1;
--EXPECTF--
BabAA["\u0000A\u0000own","\u0000B\u0000own"]
Cannot access private property B::$own
Call to protected method A::shared() from global scope
Call to undefined method B::nope()
Cannot access protected property B::$made
Cannot instantiate abstract class A
Non-static method A::name() cannot be called statically
Undefined constant B::NOPE

Deprecated: Creation of dynamic property B::$dynamic is deprecated in %s on line 10
