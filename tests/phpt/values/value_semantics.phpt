--TEST--
An array is a value, however deeply it is nested or passed
--FILE--
<?php
function change(array $a) { $a['x']['y'][] = 'changed'; return $a; }
class Box { public $items = [1]; static $all = [[1]]; const EMPTY = []; }
$a = ['x' => ['y' => []]]; $b = $a; $b['x']['y'][] = 1; $c = change($a);
$box = new Box; $kept = $box->items; $box->items[] = 2; $twin = clone $box; $twin->items[] = 3;
$all = Box::$all; Box::$all[0][] = 2; $none = Box::EMPTY; $none[] = 1;
$self = [1]; $self[] = $self; $self[0] = $self;
foreach ($list = [1, 2] as $n) $list[] = $n;
echo json_encode([$a, $b, $c, $kept, $box, $twin, (new Box)->items, $all, Box::$all, Box::EMPTY, $self, $list]);
--EXPECT--
[{"x":{"y":[]}},{"x":{"y":[1]}},{"x":{"y":["changed"]}},[1],{"items":[1,2]},{"items":[1,2,3]},[1],[[1]],[[1,2]],[],[[1,[1]],[1]],[1,2,1,2]]
