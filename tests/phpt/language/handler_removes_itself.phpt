--TEST--
An error handler that restores the one before it is not called again
--FILE--
<?php
set_error_handler(function () { echo "once "; restore_error_handler(); });
echo $first, @$second;
set_error_handler(function () { echo "again "; set_error_handler(fn() => true); restore_error_handler(); });
echo $first, $second, "end";
--EXPECT--
once again again end
