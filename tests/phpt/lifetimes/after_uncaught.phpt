--TEST--
Shutdown functions and destructors still run after an uncaught exception
--FILE--
<?php
class Noisy { function __construct(public $name) {} function __destruct() { echo "[$this->name]"; } }
$global = new Noisy('global'); register_shutdown_function(fn() => print 'shutdown');
function f() { $local = new Noisy('local'); throw new Exception; } f();
--EXPECTF--
[local]
Fatal error: Uncaught Exception in %s:4
Stack trace:
#0 %s(4): f()
#1 {main}
  thrown in %s on line 4
shutdown[global]
