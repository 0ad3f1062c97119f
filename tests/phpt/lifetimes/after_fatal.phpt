--TEST--
No destructor runs after a fatal error
--FILE--
<?php
class Noisy { function __destruct() { echo 'unreached'; } }
$global = new Noisy; register_shutdown_function(fn() => print 'shutdown');
function f() { $local = new Noisy; eval('function f() {}'); } f();
--EXPECTF--
Fatal error: Cannot redeclare function f() (previously declared in %s:4) in %s(4) : eval()'d code on line 1
shutdown
