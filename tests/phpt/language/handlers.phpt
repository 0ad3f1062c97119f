--TEST--
Error and exception handlers
--FILE--
<?php
set_error_handler(function ($level, $message, $file, $line) { echo "$level $message $line ", error_reporting() & E_WARNING ? 'loud' : 'quiet', "\n"; });
echo $a; echo @$b; restore_error_handler();
set_exception_handler(fn($e) => print "handled {$e->getMessage()}");
throw new Exception('last');
--EXPECT--
2 Undefined variable $a 3 loud
2 Undefined variable $b 3 quiet
handled last
