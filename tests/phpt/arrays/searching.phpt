--TEST--
Counting, searching and the ends of an array
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

$mixed = ["a" => 1, 5 => "1", "b" => true, "c" => null, "d" => [1, [2]]];
show(count($mixed), count($mixed, COUNT_RECURSIVE), array_is_list($mixed), array_is_list([0 => 1, 1 => 2]));
show(array_keys($mixed, 1), array_keys($mixed, 1, true), array_keys($mixed, null));
show(array_search("1", $mixed, true), array_search(true, [1], true), in_array("1e1", ["10"]), in_array("a", [0]));
show(array_key_first($mixed), array_key_last($mixed), array_first($mixed), array_last([]));
show(array_key_exists("5", $mixed), array_key_exists("c", $mixed), array_key_exists(null, $mixed));
show(array_find($mixed, fn($v, $k) => $k === 5), array_find_key($mixed, fn($v) => $v === null));
show(array_any([], fn() => true), array_all([], fn() => false), array_all([1, 0], fn($v) => $v));
$loop = [1];
$loop[] = &$loop;
show(count($loop, COUNT_RECURSIVE));
attempt(fn() => count([], 2));
--EXPECT--
[5,8,false,true]
[["a",5,"b"],["a"],["c"]]
[5,false,true,false]
["a","d",1,null]
(Using null as the key parameter for array_key_exists() is deprecated, use an empty string instead)
[true,true,false]
["1","c"]
[false,true,false]
(count(): Recursion detected)
[2]
ValueError: count(): Argument #2 ($mode) must be either COUNT_NORMAL or COUNT_RECURSIVE
