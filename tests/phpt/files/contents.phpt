--TEST--
Whole files, data: URLs and contexts
--FILE--
<?php
set_error_handler(fn($level, $message) => print("$message\n"));
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES), "\n"; }
$path = tempnam(sys_get_temp_dir(), 'contents');
show(file_put_contents($path, ["a\r\n", "\n", 1.5]), file_put_contents($path, "\n\nz\r", FILE_APPEND | LOCK_EX));
foreach ([0, FILE_IGNORE_NEW_LINES, FILE_SKIP_EMPTY_LINES, FILE_IGNORE_NEW_LINES | FILE_SKIP_EMPTY_LINES] as $flags) {
    show(file($path, $flags));
}
show(file_get_contents($path, offset: 4, length: 3), file_get_contents($path, offset: -2), file_get_contents($path, offset: 99));
show(file_put_contents($path, fopen('data:,a%20b+c', 'r'), LOCK_EX), readfile("file://$path"), copy($path, $path));
show(file_put_contents($path, new stdClass), file_put_contents($path, null), file($path), unlink($path));
foreach (['data://text/plain;base64,aGk=', 'data:text/x;a=b,c', 'data:x,y', 'data:abc', 'data:;base64,*', 'data:a/b;c,d'] as $url) {
    if ($s = fopen($url, 'r')) show(stream_get_meta_data($s), fread($s, 9), fwrite($s, 'x'));
}
$context = stream_context_create(['http' => ['method' => 'GET']]);
stream_context_set_option($context, 'http', 'timeout', 3);
show(get_resource_type($context), stream_context_get_params($context), stream_context_get_options(STDIN));
--EXPECT--
[7,4]
[["a\r\n","\n","1.5\n","\n","z\r"]]
[["a","","1.5","","z\r"]]
[["a\r\n","\n","1.5\n","\n","z\r"]]
[["a","1.5","z\r"]]
["1.5","z\r",""]
a b c[5,5,false]
[false,0,[],true]
fwrite(): Stream is not writable
[{"mediatype":"text/plain","base64":true,"wrapper_type":"RFC2397","stream_type":"RFC2397","mode":"r","unread_bytes":0,"seekable":true,"uri":"data://text/plain;base64,aGk="},"hi",false]
fwrite(): Stream is not writable
[{"mediatype":"text/x","a":"b","base64":false,"wrapper_type":"RFC2397","stream_type":"RFC2397","mode":"r","unread_bytes":0,"seekable":true,"uri":"data:text/x;a=b,c"},"c",false]
fopen(data:x,y): Failed to open stream: rfc2397: illegal media type
fopen(data:abc): Failed to open stream: rfc2397: no comma in URL
fopen(data:;base64,*): Failed to open stream: rfc2397: unable to decode
fopen(data:a/b;c,d): Failed to open stream: rfc2397: illegal parameter
["stream-context",{"options":{"http":{"method":"GET","timeout":3}}},[]]
