--TEST--
json_decode gives values, or the first of the errors
--FILE--
<?php
foreach (['{"1":-0,"":{"é":"\ud83d\ude00"}}', '[9223372036854775808,1e2]', '[[[1]]]', '[1}', "\"a\tb\"", '[1,]', 'True',
    "\"\xff\"", '"\ud800"', '{"\u0000a":1}', '{"a":[[]],"a":1}', 'NaN', ''] as $json) {
    echo serialize(json_decode($json, depth: 3)), ' ', json_last_error_msg(), "\n";
}
echo serialize(json_decode("{\"1\":12345678901234567890,\"k\":\"a\xff\"}", true, 9,
    JSON_BIGINT_AS_STRING | JSON_INVALID_UTF8_IGNORE)), "\n";
var_dump(json_validate('{"a":[]}'), json_validate('{a}'));
var_dump(json_decode(str_repeat('[', 100000)), json_last_error_msg());
var_dump(is_array(json_decode(str_repeat('[', 2000) . str_repeat(']', 2000), depth: 2001)));
--EXPECT--
O:8:"stdClass":2:{s:1:"1";i:0;s:0:"";O:8:"stdClass":1:{s:2:"é";s:4:"😀";}} No error
a:2:{i:0;d:9.223372036854776E+18;i:1;d:100;} No error
N; Maximum stack depth exceeded
N; State mismatch (invalid or malformed JSON)
N; Control character error, possibly incorrectly encoded
N; Syntax error
N; Syntax error
N; Malformed UTF-8 characters, possibly incorrectly encoded
N; Single unpaired UTF-16 surrogate in unicode escape
N; The decoded property name is invalid
N; Maximum stack depth exceeded
N; Syntax error
N; Syntax error
a:2:{i:1;s:20:"12345678901234567890";s:1:"k";s:1:"a";}
bool(true)
bool(false)
NULL
string(28) "Maximum stack depth exceeded"
bool(true)
