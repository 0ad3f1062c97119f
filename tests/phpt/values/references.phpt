--TEST--
A reference is shared until only one place holds it
--FILE--
<?php
$a = [1, 2]; $r = &$a[0]; $b = $a; $b[0] = 'shared'; $b[1] = 'own'; var_dump($a);
unset($r, $b); $c = $a; $c[0] = 'own again'; var_dump($a);
function &pick(&$from) { return $from['k']; }
$slot = &pick($table); $slot = 5; echo json_encode($table);
$queue = [1, 2, 3];
foreach ($queue as $k => &$v) { if ($v < 3) $queue[] = $v + 10; $v *= 2; } unset($v); echo json_encode($queue);
$queue = [1, 2, 3];
foreach ($queue as &$v) { echo $v; array_shift($queue); } unset($v);
[$x, [, &$y]] = $pair; $y = 1; echo json_encode($pair);
--EXPECT--
array(2) {
  [0]=>
  &string(6) "shared"
  [1]=>
  int(2)
}
array(2) {
  [0]=>
  string(6) "shared"
  [1]=>
  int(2)
}
{"k":5}[2,4,6,22,24]123{"1":{"1":1}}
