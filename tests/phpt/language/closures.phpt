--TEST--
Capturing, binding and making callables
--FILE--
<?php
$n = 1; $byValue = function () use ($n) { return $n++; }; $byReference = function () use (&$n) { return ++$n; }; $arrow = fn($x) => fn() => $x + $n;
echo $byValue(), $byValue(), $byReference(), $arrow(10)(), "\n";
class Safe { private $code = 42; private static function hidden() { return static::class; } function open() { return self::hidden(...); } }
echo (fn() => $this->code)->call(new Safe), Closure::bind(static fn($s) => $s->code, null, Safe::class)(new Safe), (new Safe)->open()(), "\n";
$counter = function () { static $count = 0; return ++$count; }; $counter(); $copy = clone $counter; echo $counter(), $copy(), "\n";
echo 'pipe' |> strtoupper(...) |> (fn($s) => "$s!") |> 'strrev', "\n";
var_dump($arrow, strlen(...) == strlen(...));
--EXPECTF--
11211
4242Safe
22
!EPIP
object(Closure)#3 (5) {
  ["name"]=>
  string(%d) "{closure:%s:2}"
  ["file"]=>
  string(%d) "%s"
  ["line"]=>
  int(2)
  ["static"]=>
  array(1) {
    ["n"]=>
    int(1)
  }
  ["parameter"]=>
  array(1) {
    ["$x"]=>
    string(10) "<required>"
  }
}
bool(true)
