--TEST--
Other bases
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

show(bindec("0b101"), octdec("777"), hexdec(" 0xFf "), hexdec("10000000000000000"), decbin(5), dechex(-1), decoct(8));
show(base_convert("zz", 36, 2), base_convert("", 10, 2), bindec("102"));
attempt(fn() => base_convert("1", 1, 10));
--EXPECT--
[5,511,255,1.8446744073709552e+19,"101","ffffffffffffffff","10"]
(Invalid characters passed for attempted conversion, these have been ignored)
["10100001111","0",2]
ValueError: base_convert(): Argument #2 ($from_base) must be between 2 and 36 (inclusive)
