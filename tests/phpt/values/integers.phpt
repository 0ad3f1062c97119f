--TEST--
Integers have 64 bits and overflow to float
--FILE--
<?php
$max = PHP_INT_MAX; $min = PHP_INT_MIN;
foreach ([$max + 1, $min - 1, $max * 2, -$min, 2 ** 63, 3 ** 40, (-2) ** 63, 7 / 2, 6 / 2, $min / -1, -7 % 3, 7 % -3, $min % -1,
    1 << 63, 1 << 64, -8 >> 70, ~5, 0x7FFFFFFFFFFFFFFF + 0, 9223372036854775808, (int) 1e18, (int) "12abc", (int) "1e3"] as $n) var_dump($n);
$n = $max; $n++; var_dump($n); $n = $min; --$n; var_dump($n); $n = $max; $n += 1; var_dump($n);
--EXPECT--
float(9.223372036854776E+18)
float(-9.223372036854776E+18)
float(1.8446744073709552E+19)
float(9.223372036854776E+18)
float(9.223372036854776E+18)
float(1.2157665459056929E+19)
int(-9223372036854775808)
float(3.5)
int(3)
float(9.223372036854776E+18)
int(-1)
int(1)
int(0)
int(-9223372036854775808)
int(0)
int(-1)
int(-6)
int(9223372036854775807)
float(9.223372036854776E+18)
int(1000000000000000000)
int(12)
int(1000)
float(9.223372036854776E+18)
float(-9.223372036854776E+18)
float(9.223372036854776E+18)
