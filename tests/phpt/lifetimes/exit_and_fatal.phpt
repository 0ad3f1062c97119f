--TEST--
exit runs destructors but no finally
--FILE--
<?php
class Noisy { function __destruct() { echo 'destructed '; } }
function f() { $n = new Noisy; try { exit('leaving '); } finally { echo 'unreached'; } }
$global = new Noisy; f();
--EXPECT--
leaving destructed destructed
