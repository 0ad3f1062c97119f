--TEST--
Slashes and transfer encodings
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(addslashes("it's \"a\"\0"), stripslashes('a\\\\b\\\'\\'), addcslashes("az\n\x80", "a..c\0..\37\200"), stripcslashes('\x41\101\n\q'));
show(quotemeta("1+1=2?"), str_rot13("Hello, 1"), escapeshellarg("it's"), escapeshellcmd("echo 'a;' \" *"));
show(base64_encode("any"), base64_decode("YW 5*5"), base64_decode("YW5*5", true), base64_decode("YQ=", true), base64_decode("YQ", true));
show(hex2bin("4869"), hex2bin("486"), hex2bin("4g"));
show(quoted_printable_encode("caf\u{e9} = \r\n" . str_repeat("x", 80)), quoted_printable_decode("a=3Db= \r\nc=zz"));
show(convert_uuencode("cat"), convert_uudecode(convert_uuencode(str_repeat("ab", 30))), convert_uudecode("#"));
--EXPECT--
["it\\'s \\\"a\\\"\\0","a\\b'","\\az\\n\\200","AA\nq"]
["1\\+1=2\\?","Uryyb, 1","'it'\\''s'","echo 'a\\;' \\\" \\*"]
["YW55","any",false,false,"a"]
[2] hex2bin(): Hexadecimal input string must have an even length
[2] hex2bin(): Input string must be hexadecimal string
["Hi",false,false]
["caf=C3=A9 =3D=20\r\nxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx=\r\nxxxxx","a=bc=zz"]
[2] convert_uudecode(): Argument #1 ($data) is not a valid uuencoded string
["#8V%T\n`\n","abababababababababababababababababababababababababababababab",false]
