--TEST--
Merging and replacing
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

show(array_merge(), array_merge([3 => "a"], ["k" => 1, 3 => "b"], ["k" => 2]));
show(array_merge_recursive(["a" => 1, "b" => ["c" => [1]]], ["a" => null, "b" => ["c" => 2, 9]]));
show(array_replace([1, 2], [1 => "b"], [3 => "d"]), array_replace_recursive([[1, 2], [3]], [[1 => "b"], "flat"]));
$loop = [];
$loop["self"] = &$loop;
attempt(fn() => array_merge_recursive($loop, $loop));
attempt(fn() => array_replace_recursive($loop, $loop));
--EXPECT--
[[],{"0":"a","k":2,"1":"b"}]
[{"a":[1,null],"b":{"c":[1,2],"0":9}}]
[{"0":1,"1":"b","3":"d"},[[1,"b"],"flat"]]
Error: Recursion detected
Error: Recursion detected
