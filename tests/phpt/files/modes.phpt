--TEST--
The modes of fopen, and what a stream refuses
--FILE--
<?php
set_error_handler(fn($level, $message) => print(preg_replace(['~\(/.*?\)~', '~errno=\d+~'], ['(PATH)', 'errno'], $message) . "\n"));
function show(...$values) { echo json_encode($values), "\n"; }
$path = tempnam(sys_get_temp_dir(), 'modes');
foreach (['r', 'r+', 'w', 'w+', 'a', 'a+', 'c', 'c+b', 'x', 'q'] as $mode) {
    file_put_contents($path, 'hello');
    if ($s = fopen($path, $mode)) {
        show($mode, ftell($s), fwrite($s, 'AB'), rewind($s), fread($s, 9), feof($s), file_get_contents($path));
    }
}
unlink($path);
$s = fopen('php://memory', 'r');
show(fwrite($s, 'x'), ftruncate($s, 0), stream_get_meta_data($s), stream_get_meta_data(fopen('php://temp', 'a')));
$s = fopen('php://output', 'w');
show(fwrite($s, "out\n"), fread($s, 1), fseek($s, 0), ftruncate($s, 0), fstat($s), stream_get_meta_data($s));
show(fopen('php://nothing', 'r'), fopen($path, 'r'));
fclose($s);
foreach ([fn() => fread($s, 1), fn() => fgets('x'), fn() => fread(STDIN, 0), fn() => fopen('', 'r'), fn() => fopen("a\0", 'r'),
          fn() => fopen('php://memory', 'r', false, 1), fn() => flock(STDIN, 0), fn() => file('x', 8)] as $call) {
    try { $call(); } catch (Error $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
--EXPECT--
fwrite(): Write of 2 bytes failed with errno Bad file descriptor
["r",0,false,true,"hello",true,"hello"]
["r+",0,2,true,"ABllo",true,"ABllo"]
fread(): Read of 8192 bytes failed with errno Bad file descriptor
["w",0,2,true,false,false,"AB"]
["w+",0,2,true,"AB",true,"AB"]
fread(): Read of 8192 bytes failed with errno Bad file descriptor
["a",0,2,true,false,false,"helloAB"]
["a+",0,2,true,"helloAB",true,"helloAB"]
fread(): Read of 8192 bytes failed with errno Bad file descriptor
["c",0,2,true,false,false,"ABllo"]
["c+b",0,2,true,"ABllo",true,"ABllo"]
fopen(PATH): Failed to open stream: File exists
fopen(PATH): Failed to open stream: `q' is not a valid mode for fopen
[false,false,{"timed_out":false,"blocked":true,"eof":false,"wrapper_type":"PHP","stream_type":"MEMORY","mode":"rb","unread_bytes":0,"seekable":true,"uri":"php:\/\/memory"},{"wrapper_type":"PHP","stream_type":"TEMP","mode":"a+b","unread_bytes":0,"seekable":true,"uri":"php:\/\/temp"}]
out
fseek(): Stream does not support seeking
ftruncate(): Can't truncate this stream!
[4,false,-1,false,false,{"timed_out":false,"blocked":true,"eof":true,"wrapper_type":"PHP","stream_type":"Output","mode":"wb","unread_bytes":0,"seekable":false,"uri":"php:\/\/output"}]
fopen(): Invalid php:// URL specified
fopen(php://nothing): Failed to open stream: operation failed
fopen(PATH): Failed to open stream: No such file or directory
[false,false]
TypeError: fread(): Argument #1 ($stream) must be an open stream resource
TypeError: fgets(): Argument #1 ($stream) must be of type resource, string given
ValueError: fread(): Argument #2 ($length) must be greater than 0
ValueError: Path must not be empty
ValueError: fopen(): Argument #1 ($filename) must not contain any null bytes
TypeError: fopen(): Argument #4 ($context) must be of type resource or null, int given
ValueError: flock(): Argument #2 ($operation) must be one of LOCK_SH, LOCK_EX, or LOCK_UN
ValueError: file(): Argument #2 ($flags) must be a valid flag value
