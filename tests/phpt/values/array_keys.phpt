--TEST--
Keys are integers or strings, and the next index is remembered
--FILE--
<?php
$a = ['1' => 'a', '01' => 'b', true => 'c', '-5' => 'd', '-0' => 'e', '9223372036854775808' => 'f'];
$a[] = 'g'; var_export($a);
$b = [1, 2, 3]; unset($b[2]); $b[] = 4; echo json_encode($b);
$c = [1, 2, 3]; array_pop($c); $c[] = 4; echo json_encode($c);
$d = []; $d[-5] = 1; $d[] = 2; echo json_encode($d);
$e = [PHP_INT_MAX => 1];
try { $e[] = 2; } catch (Error $error) { echo $error->getMessage(); }
echo $b[7], $b['x'], $b[-1], $b[1.5];
--EXPECTF--
array (
  1 => 'c',
  '01' => 'b',
  -5 => 'd',
  '-0' => 'e',
  '9223372036854775808' => 'f',
  2 => 'g',
){"0":1,"1":2,"3":4}[1,2,4]{"-5":1,"-4":2}Cannot add element to the array as the next element is already occupied
Warning: Undefined array key 7 in %s on line 9

Warning: Undefined array key "x" in %s on line 9

Warning: Undefined array key -1 in %s on line 9

Deprecated: Implicit conversion from float 1.5 to int loses precision in %s on line 9
2
