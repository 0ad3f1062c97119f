--TEST--
Defaults, names, unpacking and variadics
--FILE--
<?php
function f(int $a, $b = PHP_INT_SIZE, string $c = 'c', ...$rest) { echo json_encode([func_num_args(), $a, $b, $c, $rest]), "\n"; }
f(1); f('2', c: 3); f(...[1, 2, 3, 4], ...['x' => 5]); f(c: 'z', a: 1, y: 0);
function bump(&...$all) { foreach ($all as &$one) $one++; } $v = [1, 2]; bump(...$v); echo json_encode($v), "\n";
foreach ([fn() => f(), fn() => f('x'), fn() => f(1, a: 2), fn() => f(b: 2), fn() => strlen(), fn() => strlen(text: ''), fn() => bump(...1),
    fn() => strlen([]), fn() => strlen(null), fn() => str_repeat(times: -1, string: '')] as $call) {
    try { $call(); } catch (Error $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
--EXPECTF--
[1,1,8,"c",[]]
[3,2,8,"3",[]]
[4,1,2,"3",{"0":4,"x":5}]
[3,1,8,"z",{"y":0}]
[2,3]
ArgumentCountError: Too few arguments to function f(), 0 passed in %s on line 5 and at least 1 expected
TypeError: f(): Argument #1 ($a) must be of type int, string given, called in %s on line 5
Error: Named parameter $a overwrites previous argument
ArgumentCountError: f(): Argument #1 ($a) not passed
ArgumentCountError: strlen() expects exactly 1 argument, 0 given
Error: Unknown named parameter $text
TypeError: Only arrays and Traversables can be unpacked, int given
TypeError: strlen(): Argument #1 ($string) must be of type string, array given

Deprecated: strlen(): Passing null to parameter #1 ($string) of type string is deprecated in %s on line 6
ValueError: str_repeat(): Argument #2 ($times) must be greater than or equal to 0
