--TEST--
pack and unpack
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(bin2hex(pack("nvNJc", 258, 258, -1, 1, 200)), bin2hex(pack("a3A3Z3", "x", "y", "long")), bin2hex(pack("H3h*", "abc", "12")));
show(bin2hex(pack("GE", 1.5, 1.5)), bin2hex(pack("Cx2X@4C*", 1, 2, 3)), bin2hex(pack("C", 1, 2)));
show(unpack("nfirst/c2pair/a*rest", "\1\2\xff\1end"), unpack("A4a/Z4z", "hi  x\0yz"), unpack("C*", "abc", 1));
show(unpack("H3h/@1/Cc/X/Cagain", "\xab\xcd"), unpack("J", "\xff\xff\xff\xff\xff\xff\xff\xff"), unpack("N", "ab"));
fails(fn() => pack("N2", 1));
fails(fn() => unpack("y", "a"));
--EXPECT--
["01020201ffffffff0000000000000001c8","7800007920206c6f00","abc021"]
[2] pack(): 1 arguments unused
["3fc000003ff8000000000000","010000000203","01"]
[{"first":258,"pair1":-1,"pair2":1,"rest":"end"},{"a":"hi","z":"x"},{"1":98,"2":99}]
[2] unpack(): Type N: not enough input values, need 4 values but only 2 were provided
[{"h":"abc","c":205,"again":205},{"1":-1},false]
ValueError: Type N: too few arguments
ValueError: Invalid format type y
