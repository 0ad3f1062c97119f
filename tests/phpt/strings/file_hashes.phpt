--TEST--
Hashes of files and streams
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(md5_file(__FILE__) === md5(file_get_contents(__FILE__)), sha1_file("data:,abc"), hash_file("crc32b", "data:,abc"));
show(hash_hmac_file("md5", "data:,abc", "key"), md5_file("no-such-file"));
$context = hash_init("md5");
show(hash_update_stream($context, fopen("data:,abc", "r"), 2), hash_update_file($context, "data:,z"), hash_final($context) === md5("abz"));
fails(fn() => sha1_file("a\0b"));
--EXPECT--
[true,"a9993e364706816aba3e25717850c26c9cd0d89d","352441c2"]
[2] md5_file(no-such-file): Failed to open stream: No such file or directory
["d2fe98063f876b03193afb49b4979591",false]
[2,true,true]
ValueError: sha1_file(): Argument #1 ($filename) must not contain any null bytes
