--TEST--
The printf family and number_format
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

printf("[%5d] [%-5d] [%05d] [%+d] [%'*8s] [%-6.2s] [%u]\n", 42, 42, -42, 0, "pad", "cut", -1);
printf("[%b] [%o] [%x] [%X] [%c] [%%] [%2\$d]\n", 5, 8, 255, 255, 65);
printf("[%.2f] [%8.3f] [%e] [%.1E] [%g] [%G] [%f]\n", 1.005, -M_PI, 12345.678, 0.00012, 1e20, 1e-7, NAN);
printf("[%*d] [%.*f] [%.*H]\n", 4, 7, 1, 2.25, -1, 0.1 + 0.2);
show(vsprintf("%s-%s", ["x" => "a", "y" => "b"]), strlen(sprintf("%.60f", 1)));
show(number_format(1234567.891), number_format(-1234.567, 2, ",", "."), number_format(1.005, 2), number_format(-0.4));
show(number_format(1250.0, -2), number_format(0.5, 3, "", ""), number_format(1e20));
fails(fn() => sprintf("%s %s", 1));
fails(fn() => vsprintf("%s %s", [1]));
fails(fn() => sprintf("%y", 1));
fails(fn() => sprintf("%0\$s", 1));
fails(fn() => sprintf("%*d", "4", 1));
--EXPECT--
[   42] [42   ] [-0042] [+0] [*****pad] [cu    ] [18446744073709551615]
[101] [10] [ff] [FF] [A] [%] [8]
[1.00] [  -3.142] [1.234568e+4] [1.2E-4] [1.0e+20] [1.0E-7] [NaN]
[   7] [2.2] [0.30000000000000004]
[8] sprintf(): Requested precision of 60 digits was truncated to PHP maximum of 53 digits
["a-b",55]
["1,234,568","-1.234,57","1.01","0"]
["1,300","0500","100,000,000,000,000,000,000"]
ArgumentCountError: 3 arguments are required, 2 given
ValueError: The arguments array must contain 2 items, 1 given
ValueError: Unknown format specifier "y"
ValueError: Argument number specifier must be greater than zero and less than 2147483647
ValueError: Width must be an integer
