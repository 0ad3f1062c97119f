--TEST--
Signatures are checked, also against classes that are still loading
--FILE--
<?php
spl_autoload_register(function ($name) {
    if ($name === 'A') { class A { function m(B $x): B {} } }
    if ($name === 'B') { class B extends A { function m(A $x): C {} } }
    if ($name === 'C') { class C extends B {} }
});
echo get_parent_class(new C), "\n";
class Counts implements Countable { function count() {} }
class Wrong extends C { function m(C $x, $y = [1], $z = 'a long default text'): C {} }
--EXPECTF--
B

Deprecated: Return type of Counts::count() should either be compatible with Countable::count(): int, or the #[\ReturnTypeWillChange] attribute should be used to temporarily suppress the notice in %s on line 8

Fatal error: Declaration of Wrong::m(C $x, $y = [...], $z = 'a long def...'): C must be compatible with B::m(A $x): C in %s on line 9
