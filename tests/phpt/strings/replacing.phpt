--TEST--
Replacing
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(str_replace(["a", "b"], ["b", "c"], "ab", $count), $count, str_replace(["a", "b"], ["x"], ["k" => "abc", 12]));
show(str_ireplace("L", "[l]", "HeLlo"), str_replace("", "x", "abc"));
show(substr_replace("abcdef", "X", -2, 1), substr_replace(["abc", "def"], ["1"], [0, 1], 1), substr_replace("ab", "X", 9));
show(strtr("hi all", "ail", "eo"), strtr("aab", ["a" => "b", "aa" => "X", "b" => "a"]), strtr("a1", [1 => 2.5, "" => "x"]));
fails(fn() => str_replace("a", ["b"], "c"));
fails(fn() => strtr("a", "b"));
fails(fn() => substr_replace("a", "b", [0]));
--EXPECT--
["cc",3,{"k":"xc","0":"12"}]
["He[l][l]o","abc"]
["abcdXf",["1bc","df"],"abX"]
[2] strtr(): Ignoring replacement of empty string
["ho ell","Xa","a2.5"]
TypeError: str_replace(): Argument #2 ($replace) must be of type string when argument #1 ($search) is a string
TypeError: strtr(): Argument #2 ($from) must be of type array, string given
TypeError: substr_replace(): Argument #3 ($offset) cannot be an array when working on a single string
