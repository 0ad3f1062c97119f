--TEST--
A freed number is used again, the last freed first
--FILE--
<?php
function id() { static $kept; return spl_object_id($kept[] = new stdClass); }
$list = [new stdClass, new stdClass, new stdClass]; $list = null; echo id(), id(), id(), "\n";
$outer = new stdClass; $outer->inner = new stdClass; unset($outer); echo id(), id(), "\n";
function locals() { $a = new stdClass; $b = new stdClass; } locals(); echo id(), id(), "\n";
try { throw new Exception; } catch (Exception) {} echo id(), "\n";
foreach ((function () { yield 1; })() as $_) echo id();
--EXPECT--
321
45
76
8
12
