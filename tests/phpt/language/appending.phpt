--TEST--
Appending that is written out means what it says
--FILE--
<?php
function change(&$s) { $s = 'changed'; return '!'; }
$s = 'a'; $s = $s . $s . 1 . $s; $kept = $s; $s = $s . change($s); echo $kept, ' ', $s, ' ';
$s = 'a'; $s = $s . '-' . change($s); echo $s, ' ';
$n = 1; $n = $n . 2; var_dump($n); $none = $none . 'x';
--EXPECTF--
aa1a changed! a-! string(2) "12"

Warning: Undefined variable $none in %s on line 5
