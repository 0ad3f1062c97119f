--TEST--
Outside their domains, functions give NAN or INF
--FILE--
<?php
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

$results = [sqrt(-1), log(0), log(2, 1), log(8, 2), exp(1000), sinh(-1000), atanh(1), acos(2), fmod(-7, 3), fmod(1, 0),
    fdiv(-1, 0), fdiv(0, 0), fpow(0, -1), abs(PHP_INT_MIN), ceil(-0.5), floor(7), intdiv(-7, 2), hypot(3, 4), rad2deg(M_PI)];
echo implode(" ", array_map(fn($result) => var_export($result, true), $results)), "\n";
attempt(fn() => intdiv(PHP_INT_MIN, -1));
attempt(fn() => intdiv(1, 0));
attempt(fn() => log(2, -1));
--EXPECT--
NAN -INF NAN 3.0 INF -INF INF NAN -1.0 NAN -INF NAN INF 9.223372036854776E+18 -0.0 7.0 -3 5.0 180.0
ArithmeticError: Division of PHP_INT_MIN by -1 is not an integer
DivisionByZeroError: Division by zero
ValueError: log(): Argument #2 ($base) must be greater than 0
