--TEST--
A set hook has to take all that the one it overrides does
--FILE--
<?php
ini_set('fatal_error_backtraces', 0);
class Wide { public int $x { set(int|string $value) { $this->x = (int) $value; } } }
if (true) { class Narrow extends Wide { public int $x { set(int $value) { $this->x = $value; } } } }
--EXPECTF--

Fatal error: Declaration of Narrow::$x::set(int $value): void must be compatible with Wide::$x::set(string|int $value): void in %s on line 4
