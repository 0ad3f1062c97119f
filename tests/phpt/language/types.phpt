--TEST--
Declared types convert, or refuse
--FILE--
<?php
function number(int|float $n) { var_dump($n); } function text(?string $s) { var_dump($s); }
number('1'); number('1.0'); number(true); text(1.5); text(new class { function __toString() { return 'object'; } });
class Typed { public int $n = PHP_INT_MAX; public ?array $list = null; public static float $f = 1; const int|string K = 1; }
$t = new Typed; $r = &$t->n;
foreach ([fn() => number('x'), fn() => (fn(): int => 'x')(), fn() => (function (): int {})(), fn() => $t->n++, function () use (&$r) { $r = []; },
    fn() => $t->list = 1, fn() => Typed::$f = 'x', fn() => (function (): never {})(), fn() => (fn((Countable&ArrayAccess)|null $x) => 1)(1)] as $call) {
    try { $call(); } catch (TypeError $e) { echo $e->getMessage(), "\n"; }
}
$r = '5'; var_dump($t->n, Typed::$f);
--EXPECTF--
int(1)
float(1)
int(1)
string(3) "1.5"
string(6) "object"
number(): Argument #1 ($n) must be of type int|float, string given, called in %s on line 6
{closure:{closure:%s:6}:6}(): Return value must be of type int, string returned
{closure:{closure:%s:6}:6}(): Return value must be of type int, none returned
Cannot increment a reference held by property Typed::$n of type int past its maximal value
Cannot assign array to reference held by property Typed::$n of type int
Cannot assign int to property Typed::$list of type ?array
Cannot assign string to property Typed::$f of type float
{closure:{closure:%s:7}:7}(): never-returning function must not implicitly return
{closure:{closure:%s:7}:7}(): Argument #1 ($x) must be of type (Countable&ArrayAccess)|null, int given, called in %s on line 7
int(5)
float(1)
