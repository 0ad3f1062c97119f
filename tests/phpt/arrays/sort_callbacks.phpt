--TEST--
A callback is asked about the same pairs as in PHP
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
set_error_handler(function ($level, $message) { echo "($message)\n"; });

foreach ([3, 5, 9, 40] as $size) {
    $items = array_map(fn($n) => $n * 17 % 23, range(1, $size));
    $asked = "";
    usort($items, function ($a, $b) use (&$asked) { $asked .= "$a:$b "; return $a <=> $b; });
    show($size < 6 ? $asked : crc32($asked));
}
$items = ["x" => 3, "y" => 1, "z" => 2];
show(uasort($items, fn($a, $b) => $a > $b), $items, uksort($items, fn($a, $b) => strcmp($b, $a)), $items);
$inconsistent = [true, "a", 0, null, "0", [], -1, "", 1.5];
sort($inconsistent);
show($inconsistent);
--EXPECT--
["17:11 5:11 "]
["17:11 5:11 17:22 22:16 17:16 11:16 "]
[2933509701]
[4184376099]
(uasort(): Returning bool from comparison function is deprecated, return an integer less than, equal to, or greater than zero)
[true,{"y":1,"z":2,"x":3},true,{"z":2,"y":1,"x":3}]
[["",0,null,"0",true,-1,1.5,"a",[]]]
