--TEST--
Operands of the wrong type
--FILE--
<?php
foreach ([fn() => '5 apples' + 1, fn() => 'apples' + 1, fn() => [] + 1, fn() => null + true, fn() => '1.5' | 1, fn() => 1 % 0,
    fn() => 'ab' ^ 'CD', fn() => [1] . '', fn() => new stdClass . '', fn() => (int) 1e30, fn() => 1 << -1, fn() => [1] + [2, 3]] as $f) {
    try { echo json_encode($f()), "\n"; } catch (Error $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
foreach (['a9', 'Zz', '1.5', null, true] as $v) { @$v++; var_dump($v); }
--EXPECTF--
Warning: A non-numeric value encountered in %s on line 2
6
TypeError: Unsupported operand types: string + int
TypeError: Unsupported operand types: array + int
1

Deprecated: Implicit conversion from float-string "1.5" to int loses precision in %s on line 2
1
DivisionByZeroError: Modulo by zero
"\"&"

Warning: Array to string conversion in %s on line 3
"Array"
Error: Object of class stdClass could not be converted to string

Warning: The float 1.0E+30 is not representable as an int, cast occurred in %s on line 3
5076964154930102272
ArithmeticError: Bit shift by negative number
[1,3]
string(2) "b0"
string(3) "AAa"
float(2.5)
int(1)
bool(true)
