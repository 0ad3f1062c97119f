--TEST--
Sums, products, least and greatest
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

show(array_sum([1, "2.5", true]), array_sum([PHP_INT_MAX, 1, -1]), array_product([]), array_product(["3", 2]));
show(array_sum([1, [2], "x", "3 apples"]));
show(max(1, "1"), max("apple", 0), max([1, 2], [1, 3]), min([3, "2", 2]), min(1, 1.0), max(null, false, 0.5));
attempt(fn() => max([]));
attempt(fn() => min(1));
--EXPECT--
[4.5,9.223372036854776e+18,1,6]
(array_sum(): Addition is not supported on type array)
(array_sum(): Addition is not supported on type string)
(A non-numeric value encountered)
[4]
[1,"apple",[1,3],"2",1.0,0.5]
ValueError: max(): Argument #1 ($value) must contain at least one element
TypeError: min(): Argument #1 ($value) must be of type array, int given
