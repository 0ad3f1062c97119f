--TEST--
Each sort flag, stability, and sorting several arrays at once
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

foreach ([SORT_REGULAR, SORT_NUMERIC, SORT_STRING, SORT_STRING | SORT_FLAG_CASE, SORT_NATURAL] as $flags) {
    $up = $down = ["10", "b2", 9, "B10", "1e1", 2.5];
    sort($up, $flags);
    arsort($down, $flags);
    show($up, array_keys($down));
}
$keyed = ["b" => 1, 10 => 2, "a" => 3, 9 => 4];
show(ksort($keyed), $keyed, krsort($keyed, SORT_STRING), $keyed);
$files = ["img12", "IMG2", "img1"];
show(natcasesort($files), $files);
[$scores, $names] = [[2, 1, 2], ["x" => "b", "c", "a"]];
array_multisort($scores, SORT_DESC, $names, SORT_STRING);
show($scores, $names);
attempt(fn() => array_multisort([1], [1, 2]));
attempt(fn() => array_multisort([1], SORT_ASC, SORT_DESC));
--EXPECT--
[[2.5,9,"10","1e1","B10","b2"],[1,3,0,4,2,5]]
[["b2","B10",2.5,9,"10","1e1"],[0,4,2,5,1,3]]
[["10","1e1",2.5,9,"B10","b2"],[1,3,2,5,4,0]]
[["10","1e1",2.5,9,"B10","b2"],[1,3,2,5,4,0]]
[["1e1",2.5,9,"10","B10","b2"],[1,3,0,2,5,4]]
[true,{"9":4,"10":2,"a":3,"b":1},true,{"b":1,"a":3,"9":4,"10":2}]
[true,{"2":"img1","1":"IMG2","0":"img12"}]
[[2,2,1],{"0":"a","x":"b","1":"c"}]
ValueError: Array sizes are inconsistent
TypeError: array_multisort(): Argument #3 must be an array or a sort flag that has not already been specified
