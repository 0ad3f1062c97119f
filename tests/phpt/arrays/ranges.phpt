--TEST--
range() with integers, floats and characters
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

show(range(5, 0, 2), range(1, 2, 0.25), range(1, 3, 1.0), range("a", "e", 2), range("1", "3"), range("1", 3));
show(range(0.1, 0.5, 0.1), range(3, 1, -1), range(2, 2, 9));
show(range("", 1), range("ab", "c"), range("a", 1), range("a", "b", 0.5));
foreach ([[1, 2, 0], [1, 2, -1], [1, 2, 3], [1, INF, 1]] as $arguments) attempt(fn() => range(...$arguments));
--EXPECT--
[[5,3,1],[1.0,1.25,1.5,1.75,2.0],[1,2,3],["a","c","e"],["1","2","3"],[1,2,3]]
[[0.1,0.2,0.30000000000000004,0.4,0.5],[3,2,1],[2]]
(range(): Argument #1 ($start) must not be empty, casted to 0)
(range(): Argument #1 ($start) must be a single byte, subsequent bytes are ignored)
(range(): Argument #2 ($end) must be a single byte string if argument #1 ($start) is a single byte string, argument #1 ($start) converted to 0)
(range(): Argument #3 ($step) must be of type int when generating an array of characters, inputs converted to 0)
[[0,1],["a","b","c"],[0,1],[0.0]]
ValueError: range(): Argument #3 ($step) cannot be 0
ValueError: range(): Argument #3 ($step) must be greater than 0 for increasing ranges
ValueError: range(): Argument #3 ($step) must be less than the range spanned by argument #1 ($start) and argument #2 ($end)
ValueError: range(): Argument #2 ($end) must be a finite number, INF provided
