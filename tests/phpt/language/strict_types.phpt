--TEST--
The caller's file decides how strict a call is
--FILE--
<?php
declare(strict_types=1);
function f(int $n): float { return $n; }
var_dump(f(1), array_map('f', ['2']));
try { f('1'); } catch (TypeError $e) { echo $e->getMessage(), "\n"; }
try { strlen(1); } catch (TypeError $e) { echo $e->getMessage(); }
--EXPECTF--
float(1)
array(1) {
  [0]=>
  float(2)
}
f(): Argument #1 ($n) must be of type int, string given, called in %s on line 5
strlen(): Argument #1 ($string) must be of type string, int given
