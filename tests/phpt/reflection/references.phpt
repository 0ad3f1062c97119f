--TEST--
Telling references apart
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
$one = $other = $gone = 1;
$array = [&$one, &$one, &$other, &$gone, 1];
unset($gone);
$at = fn($key) => ReflectionReference::fromArrayElement($array, $key);
show(fn() => [$at(0)->getId() === $at(1)->getId(), $at(0)->getId() === $at(2)->getId(), strlen($at(0)->getId()), $at(3), $at(4)]);
show(fn() => $at('0'));
show(fn() => new ReflectionReference);
--EXPECT--
[true,false,20,null,null]
ReflectionException: Array key not found
Error: Call to private ReflectionReference::__construct() from global scope
