--TEST--
The internal pointer follows changes, and belongs to one copy
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
set_error_handler(function ($level, $message) { echo "($message)\n"; });

$items = ["a" => 1, "b" => 2, "c" => 3];
show(current($items), next($items), key($items));
$copy = $items;
unset($items["b"]);
show(key($items), key($copy), prev($items), end($copy), key($items));
show(next($copy), key($copy));
$copy["d"] = 4;
show(current($copy), reset($copy));
$object = (object) ["x" => 1, "y" => 2];
show(next($object), key($object));
--EXPECT--
[1,2,"b"]
["c","b",1,3,"a"]
[false,null]
[4,1]
(next(): Calling next() on an object is deprecated)
(key(): Calling key() on an object is deprecated)
[2,"y"]
