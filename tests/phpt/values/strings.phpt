--TEST--
Strings are bytes
--FILE--
<?php
$s = "é\xff"; echo strlen($s), bin2hex($s[0] . $s[-1] . strtoupper($s)), "\n";
$s = 'abc'; $s[1] = 'X'; $s[5] = 'yz'; var_dump($s, isset($s[9]), isset($s['1']), isset($s['x']), $s[9] ?? 'none', $s[9]);
try { $s[] = 'x'; } catch (Error $e) { echo $e->getMessage(); }
--EXPECTF--
3c3ffc3a9ff

Warning: Only the first byte will be assigned to the string offset in %s on line 3

Warning: Uninitialized string offset 9 in %s on line 3
string(6) "aXc  y"
bool(false)
bool(true)
bool(false)
string(4) "none"
string(0) ""
[] operator not supported for strings
