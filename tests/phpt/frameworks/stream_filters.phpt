--TEST--
Built-in filters convert what is read and written
--FILE--
<?php
$out = fopen('php://output', 'w');
stream_filter_append($out, 'convert.base64-encode', STREAM_FILTER_WRITE, ['line-length' => 8, 'line-break-chars' => '|']);
$upper = stream_filter_prepend($out, 'string.toupper');
fwrite($out, 'abcdefghi'); stream_filter_remove($upper); fwrite($out, 'jklm'); fclose($out);
$in = fopen('php://memory', 'w+');
fwrite($in, chunk_split(base64_encode(str_repeat("uryyb\n", 3000)))); rewind($in);
stream_filter_append($in, 'convert.base64-decode', STREAM_FILTER_READ);
stream_filter_append($in, 'string.rot13', STREAM_FILTER_READ);
echo "\n", json_encode([fread($in, 2), fgets($in), strlen(stream_get_contents($in)), feof($in), @stream_filter_append($in, 'none')]), "\n";
file_put_contents('php://filter/write=string.rot13|convert.base64-encode/resource=coded.txt', 'four');
echo file_get_contents('php://filter/string.tolower/resource=coded.txt'), "\n";
unlink('coded.txt');
--EXPECT--
QUJDREVG|R0hJamts|bQ==
["he","llo\n",17994,true,false]
c2jozq==
