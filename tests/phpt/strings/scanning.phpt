--TEST--
sscanf
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }

show(sscanf("age: 42 ada", "age: %d %s"), sscanf("#ff0a10", "#%2x%2x%2x"), sscanf("010 0x10 10", "%i %i %i"));
show(sscanf("1.5e3kg", "%f%[a-z]%n"), sscanf("a b", '%2$s %1$s'), sscanf("x=1", "%*[^=]=%d"), sscanf("a", "%d"), sscanf("", "%d"));
show(sscanf("3 4", "%d %d", $x, $y), $x, $y, sscanf("", "%d", $x), sscanf("-1", "%u"));
fails(fn() => sscanf("1", "%d %d", $x));
fails(fn() => sscanf("1", "%[a"));
fails(fn() => sscanf("1", '%d %1$d'));
--EXPECT--
[[42,"ada"],[255,10,16],[8,16,10]]
[[1500,"kg",7],["b","a"],[1],[null],null]
[2,3,4,-1,["18446744073709551615"]]
ValueError: Different numbers of variable names and field specifiers
ValueError: Unmatched [ in format string
ValueError: cannot mix "%" and "%n$" conversion specifiers
