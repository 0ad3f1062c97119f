--TEST--
Reading, seeking and the end of a stream, for each kind of stream
--FILE--
<?php
function show(...$values) { echo json_encode($values), "\n"; }
foreach ([tmpfile(), fopen('php://memory', 'w+'), fopen('php://temp/maxmemory:99', 'r+')] as $s) {
    show(fwrite($s, "one\ntwo\r\nthree\n"), fwrite($s, 'abc', 0), ftell($s), feof($s), rewind($s));
    show(fgets($s), fgets($s, 3), fgetc($s), ftell($s), fgets($s), fgets($s), feof($s), fgets($s), feof($s));
    show(fseek($s, -6, SEEK_END), feof($s), fread($s, 6), feof($s), fread($s, 1), feof($s), fgetc($s));
    show(rewind($s), fgets($s), fwrite($s, 'TWO'), fseek($s, -5, SEEK_CUR), fread($s, 6), fseek($s, -1));
    show(stream_get_contents($s, 3, 4), stream_get_contents($s), stream_get_contents($s), feof($s));
    show(rewind($s), stream_get_line($s, 0, "\r\n"), stream_get_line($s, 2, "\n"), stream_get_line($s, 9, 'x'));
    show(ftruncate($s, 2), ftruncate($s, 4), fstat($s)['size'], stream_get_contents($s, null, 0));
    show(fseek($s, 6), fprintf($s, '%03d x', 7), fseek($s, 6), fscanf($s, '%d %s'), fscanf($s, '%d'));
    show(stream_get_contents($s, null, 0), fclose($s), is_resource($s), get_resource_type($s), gettype($s));
}
--EXPECT--
[15,0,15,false,true]
["one\n","tw","o",7,"\r\n","three\n",false,false,true]
[0,false,"three\n",false,"",true,false]
[true,"one\n",3,0,"e\nTWO\r",-1]
["TWO","\r\nthree\n","",true]
[true,"one\nTWO","th","ree\n"]
[true,true,4,"on\u0000\u0000"]
[0,5,0,[7,"x"],false]
["on\u0000\u0000\u0000\u0000007 x",true,false,"Unknown","resource (closed)"]
[15,0,15,false,true]
["one\n","tw","o",7,"\r\n","three\n",false,false,true]
[0,false,"three\n",false,"",true,false]
[true,"one\n",3,0,"e\nTWO\r",-1]
["TWO","\r\nthree\n","",true]
[true,"one\nTWO","th","ree\n"]
[true,true,4,"on\u0000\u0000"]
[0,5,0,[7,"x"],false]
["on\u0000\u0000\u0000\u0000007 x",true,false,"Unknown","resource (closed)"]
[15,0,15,false,true]
["one\n","tw","o",7,"\r\n","three\n",true,false,true]
[0,false,"three\n",false,"",true,false]
[true,"one\n",3,0,"e\nTWO\r",-1]
["TWO","\r\nthree\n","",true]
[true,"one\nTWO","th","ree\n"]
[true,true,4,"on\u0000\u0000"]
[0,5,0,[7,"x"],false]
["on\u0000\u0000\u0000\u0000007 x",true,false,"Unknown","resource (closed)"]
