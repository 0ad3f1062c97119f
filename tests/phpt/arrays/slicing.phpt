--TEST--
Stacks, queues, slices and splices
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }

$items = [5 => "a", "k" => "b", "c"];
show(array_pop($items), array_push($items, "d"), $items);
show(array_shift($items), array_unshift($items, 1, 2), $items);
show(array_splice($items, 1, -1, ["x" => "y", "z"]), $items);
show(array_splice($items, -1, 0, "one"), $items);
$keyed = [4 => 1, "k" => 2, 9 => 3];
show(array_slice($keyed, 1), array_slice($keyed, -2, 1, true), array_slice([1, 2, 3], 1, null, true), array_slice($keyed, 5));
show(array_reverse($keyed), array_reverse([1, 2], true), array_chunk($keyed, 2), array_chunk($keyed, 2, true));
$bound = 1;
$slice = array_slice([0, &$bound], 1);
$bound = 2;
show($slice);
--EXPECT--
["c",3,{"5":"a","k":"b","6":"d"}]
["a",4,{"0":1,"1":2,"k":"b","2":"d"}]
[{"0":2,"k":"b"},[1,"y","z","d"]]
[[],[1,"y","z","one","d"]]
[{"k":2,"0":3},{"k":2},{"1":2,"2":3},[]]
[{"0":3,"k":2,"1":1},{"1":2,"0":1},[[1,2],[3]],[{"4":1,"k":2},{"9":3}]]
[[2]]
