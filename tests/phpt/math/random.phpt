--TEST--
A seed gives the same sequence as in PHP
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

mt_srand(2024);
show(mt_rand(), rand(), mt_rand(1, 6), rand(6, 1), mt_rand(0, PHP_INT_MAX));
$cards = range(1, 8);
show(shuffle($cards), $cards, str_shuffle("abcdef"), array_rand($cards), array_rand($cards, 3), array_rand($cards, 6));
mt_srand(2024, MT_RAND_PHP);
show(mt_rand(), mt_rand(1, 100));
show(random_int(4, 4), strlen(random_bytes(5)));
attempt(fn() => mt_rand(2, 1));
attempt(fn() => random_int(2, 1));
attempt(fn() => array_rand([1], 2));
--EXPECT--
[1262751556,1625974525,5,3,1754563427636525595]
[true,[1,3,4,2,8,6,5,7],"bcdfae",1,[2,6,7],[0,1,2,3,4,5]]
(Constant MT_RAND_PHP is deprecated since 8.3, as it uses a biased non-standard variant of Mt19937)
(The MT_RAND_PHP variant of Mt19937 is deprecated)
[873462322,76]
[4,5]
ValueError: mt_rand(): Argument #2 ($max) must be greater than or equal to argument #1 ($min)
ValueError: random_int(): Argument #1 ($min) must be less than or equal to argument #2 ($max)
ValueError: array_rand(): Argument #2 ($num) must be between 1 and the number of elements in argument #1 ($array)
