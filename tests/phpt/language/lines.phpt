--TEST--
An expression over several lines is where its last operand is
--FILE--
<?php
function line($f) { try { $f(); } catch (Throwable $e) { echo $e->getLine(), ':', $e->getTrace()[0]['line'], ' '; } }
set_error_handler(function ($level, $message, $file, $line) { echo "$line "; });
line(fn() => 1
    / 0);
line(function (): int { return 'a'
    . 'b'; });
line(fn() => throw new
    Exception);
line(fn() => (function () { throw new Exception; })
    ());
line(fn() => 1
    |> fn_(...));
function fn_() { throw new Exception; }
$text = 'a' . 'b'
    . [];
$none = [][
    'key'];
--EXPECTF--
5:2 7:2 9:2 10:11 14:13 16 18 
