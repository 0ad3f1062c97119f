--TEST--
Forms that still compile, with a remark
--FILE--
<?php
$a = (integer) '1';
$a = (boolean) $a . "\501";
$a = "${a}";
$b = "${'a'}";
switch (1) { case 1; echo $b, "\n"; }
function never() { return `ls`; }
--EXPECTF--

Deprecated: Non-canonical cast (integer) is deprecated, use the (int) cast instead in %s on line 2

Deprecated: Non-canonical cast (boolean) is deprecated, use the (bool) cast instead in %s on line 3

Warning: Octal escape sequence overflow \501 is greater than \377 in %s on line 3

Deprecated: Using ${var} in strings is deprecated, use {$var} instead in %s on line 4

Deprecated: Using ${expr} (variable variables) in strings is deprecated, use {${expr}} instead in %s on line 5

Deprecated: Case statements followed by a semicolon (;) are deprecated, use a colon (:) instead in %s on line 6

Deprecated: The backtick (`) operator is deprecated, use shell_exec() instead in %s on line 7
1A
