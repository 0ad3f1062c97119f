--TEST--
Traits are copied in, by their rules
--FILE--
<?php
trait Hello { public $count = 0; const WORD = 'hello'; static $uses = 0; abstract function name(): string;
    function say() { static $n = 0; return self::WORD . ++$n . __TRAIT__ . __CLASS__ . $this->name(); } }
trait Bye { function say() { return 'bye'; } }
class A { use Hello, Bye { Hello::say insteadof Bye; Bye::say as protected leave; Hello::say as again; } function name(): string { return $this->leave(); } }
class B { use Hello; function name(): string { return ''; } }
A::$uses++; echo (new A)->say(), ' ', (new A)->say(), ' ', (new A)->again(), ' ', (new B)->say(), B::$uses, "\n";
class Clash { use Hello, Bye; }
--EXPECTF--
hello1HelloAbye hello2HelloAbye hello1HelloAbye hello1HelloB0

Fatal error: Trait method Bye::say has not been applied as Clash::say, because of collision with Hello::say in %s on line 8
