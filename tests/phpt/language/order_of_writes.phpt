--TEST--
Operands are evaluated before the write goes in
--FILE--
<?php
function at($x) { echo $x; return $x; }
$a[at('a')][at('b')] = at('c'); $o = new stdClass; $o->{at('d')}[at('e')] ??= at('f'); $a[at('a')][at('b')] .= at('g');
$i = 0; $list[$i++] = $i; $list[$i] = $i++; [$p, $q] = [1, 2]; [$p, $q] = [$q, $p];
$n = 1; echo json_encode([$a, $o, $list, $p, $q, $n + $n++]);
['k' => $k, 'n' => [$first, , $third]] = ['k' => 1, 'n' => [1, 2, 3]]; echo $k, $first, $third;
--EXPECT--
abcdefabg[{"a":{"b":"cg"}},{"d":{"e":"f"}},{"0":1,"2":1},2,1,3]113
