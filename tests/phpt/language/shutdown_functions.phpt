--TEST--
A handled exception does not stop the other shutdown functions
--FILE--
<?php
set_exception_handler(fn($e) => print "handled\n");
register_shutdown_function(fn() => throw new Exception);
register_shutdown_function(fn() => print "second\n");
--EXPECT--
handled
second
