--TEST--
Number literals in every base, and their overflow
--FILE--
<?php
var_dump(1_000, 0x1f, 0B11, 0o17, 017, 00, 1., .5, 1e3, 1_0.2_5E-1, 09.5);
var_dump(9223372036854775807, 9223372036854775808, -9223372036854775808, 0xFFFFFFFFFFFFFFFF, 01000000000000000000000, 1e999);
--EXPECT--
int(1000)
int(31)
int(3)
int(15)
int(15)
int(0)
float(1)
float(0.5)
float(1000)
float(1.025)
float(9.5)
int(9223372036854775807)
float(9.223372036854776E+18)
float(-9.223372036854776E+18)
float(1.8446744073709552E+19)
float(9.223372036854776E+18)
float(INF)
