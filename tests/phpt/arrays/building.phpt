--TEST--
Making arrays from values, keys and rows
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

show(array_fill(-2, 3, 0), array_fill_keys([1, "2", 1.5], 0), array_combine(["x", true], [1, 2]));
show(array_pad(["k" => 1, 7 => 2], -4, 0), array_flip(["a", "7", null]), array_count_values([1, "1", "b"]));
show(array_change_key_case(["a" => 1, "A" => 2, 3], CASE_UPPER));
$rows = [["id" => 3, "n" => "x"], (object) ["id" => 5, "n" => null], ["n" => "z"], ["id" => 9]];
show(array_column($rows, "n"), array_column($rows, "n", "id"));
attempt(fn() => array_fill(PHP_INT_MAX, 2, 0));
attempt(fn() => array_combine([1], []));
--EXPECT--
[{"-2":0,"-1":0,"0":0},{"1":0,"2":0,"1.5":0},{"x":1,"1":2}]
(array_flip(): Can only flip string and integer values, entry skipped)
[{"0":0,"1":0,"k":1,"2":2},{"a":0,"7":1},{"1":2,"b":1}]
[{"A":2,"0":3}]
[["x",null,"z"],{"3":"x","5":null,"6":"z"}]
Error: Cannot add element to the array as the next element is already occupied
ValueError: array_combine(): Argument #1 ($keys) and argument #2 ($values) must have the same number of elements
