--TEST--
Output handlers: why they are called, chunks, failure and refusal
--FILE--
<?php
ob_start(fn($text, $phase) => "[$phase:$text]", 4);
echo 'ab', 'cd', 'e'; ob_flush(); echo 'f'; ob_clean(); echo 'g'; ob_end_flush();
ob_start(fn() => false); echo "\nkept"; ob_flush(); echo " passes\n";
echo json_encode(array_slice(ob_get_status(), 1)), "\n"; ob_end_clean();
ob_start(); ob_start(fn($text) => strtoupper($text), 5000); echo "inner\n";
$status = array_column(ob_get_status(true), 'buffer_size'); ob_end_flush();
echo json_encode([ob_get_clean(), $status, ob_get_level(), ob_get_clean(), ob_get_length()]), "\n";
ob_start(fn() => throw new Exception('in handler')); echo "raw\n";
try { ob_end_flush(); } catch (Exception $e) { echo $e->getMessage(), ' ', ob_get_level(), "\n"; }
set_error_handler(fn($level, $message) => print("$message\n"));
ob_end_flush(); ob_start('nothing');
ob_start(null, 0, PHP_OUTPUT_HANDLER_CLEANABLE); ob_flush(); ob_get_clean();
--EXPECT--
[1:abcd][4:e][8:g]
kept passes
{"type":1,"flags":12401,"level":0,"chunk_size":0,"buffer_size":0,"buffer_used":0}
["INNER\n",[16384,8192],0,false,false]
raw
in handler 0
ob_end_flush(): Failed to delete and flush buffer. No buffer to delete or flush
ob_start(): function "nothing" not found or invalid function name
ob_start(): Failed to create buffer
ob_flush(): Failed to flush buffer of default output handler (0)
ob_get_clean(): Failed to discard buffer of default output handler (0)
ob_get_clean(): Failed to delete buffer of default output handler (0)
