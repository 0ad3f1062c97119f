--TEST--
Cutting, joining, padding and trimming
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(substr("lantern", -3), substr("lantern", 2, -2), substr("lantern", -20, 3), substr("lantern", 9));
show(explode("/", "a/b//c", 2), explode("/", "a/b//c", -2), explode("/", "", -1), explode("/", "a/b", 0));
show(implode("-", [1, 2.50, true, null, "x"]), implode([3, 4]), str_split("abcde", 2), str_split(""));
show(chunk_split("abcde", 2, "|"), str_pad("7", 6, "ab", STR_PAD_BOTH), str_pad("7", 3, "0", STR_PAD_LEFT));
show(trim("abXYc", "a..c"), rtrim("1.500", "0"), ltrim("\0\v x"), bin2hex(trim("\xa0a\x85")), trim("..a", "..z"));
show(strtok("  one two;three", " "), strtok(";"), strtok(""), strtok(" "));
show(bin2hex(strtoupper("\xe9a")), ucwords("jean-luc o'neil", " -"), lcfirst("ABC"), count_chars("hello", 1));
show(ord("ab"), ord(""), chr(321));
fails(fn() => explode("", "a"));
fails(fn() => implode("a"));
fails(fn() => str_pad("a", 5, ""));
fails(fn() => str_repeat("a", -1));
--EXPECT--
["ern","nte","lan",""]
[["a","b//c"],["a","b"],[],["a/b"]]
["1-2.5-1--x","34",["ab","cd","e"],[]]
["ab|cd|e|","ab7aba","007"]
[2] trim(): Invalid '..'-range, no character to the left of '..'
["XY","1.5","x","a06185","a"]
["one","two","three",false]
["e941","Jean-Luc O'neil","aBC",{"101":1,"104":1,"108":2,"111":1}]
[8192] ord(): Providing a string that is not one byte long is deprecated. Use ord($str[0]) instead
[8192] ord(): Providing an empty string is deprecated
[8192] chr(): Providing a value not in-between 0 and 255 is deprecated, this is because a byte value must be in the [0, 255] interval. The value used will be constrained using % 256
[97,0,"A"]
ValueError: explode(): Argument #1 ($separator) must not be empty
TypeError: implode(): If argument #1 ($separator) is of type string, argument #2 ($array) must be of type array, null given
ValueError: str_pad(): Argument #3 ($pad_string) must not be empty
ValueError: str_repeat(): Argument #2 ($times) must be greater than or equal to 0
