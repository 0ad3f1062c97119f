--TEST--
Searching and comparing
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }

show(strpos("banana", "an", -3), strpos("banana", "x"), stripos("baNAna", "na"), strpos("ab", "", 2));
show(strrpos("banana", "an"), strrpos("banana", "an", -4), strripos("bANana", "an", -4), strrpos("ab", ""));
show(strstr("a@b@c", "@"), strstr("a@b@c", "@", true), strrchr("a@b@c", "@x"), stristr("aXb", "x"), strpbrk("cat", "ta"));
show(strspn("2024-01", "0123456789"), strcspn("key=value", "=", 1), strspn("a]^-", "-^]", 1, -1), substr_count("aaaa", "aa"));
show(strcmp("a", "d") < 0, strcasecmp("AB", "ab"), strncmp("abc", "abd", 2), substr_compare("index.PHP", ".php", -4, null, true));
show(strnatcmp("img10", "img9"), strnatcmp("1.05", "1.5"), strnatcmp("007", "7"), strnatcasecmp("A 1", "a1"));
show(version_compare("1.0rc1", "1.0"), version_compare("1.0pl1", "1.0.1"), version_compare("8.5.0-dev", "8.5.0alpha", "lt"));
fails(fn() => strpos("a", "a", 2));
fails(fn() => substr_count("abc", "a", 1, 3));
fails(fn() => version_compare("1", "2", "~"));
--EXPECT--
[3,false,2,2]
[3,1,1,2]
["@b@c","a","@c","Xb","at"]
[4,2,2,2]
[true,0,0,0]
[1,-1,0,0]
[-1,1,true]
ValueError: strpos(): Argument #3 ($offset) must be contained in argument #1 ($haystack)
ValueError: substr_count(): Argument #4 ($length) must be contained in argument #1 ($haystack)
ValueError: version_compare(): Argument #3 ($operator) must be a valid comparison operator
