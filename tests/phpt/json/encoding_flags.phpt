--TEST--
Each flag of json_encode changes its own part of the text
--FILE--
<?php
$value = ['a/b' => "<é&'\">\u{2028}", 'n' => [1.0, '2e1', -0.0], 'e' => [], 'o' => new stdClass];
foreach ([0, JSON_HEX_TAG | JSON_HEX_AMP | JSON_HEX_APOS | JSON_HEX_QUOT, JSON_FORCE_OBJECT, JSON_NUMERIC_CHECK,
    JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE, JSON_PRESERVE_ZERO_FRACTION | JSON_PRETTY_PRINT] as $flags) {
    echo json_encode($value, $flags), "\n";
}
echo json_encode("a\xe2\x82b\xff😀", JSON_INVALID_UTF8_SUBSTITUTE), json_encode("a\xffb", JSON_INVALID_UTF8_IGNORE);
--EXPECT--
{"a\/b":"<\u00e9&'\">\u2028","n":[1,"2e1",-0],"e":[],"o":{}}
{"a\/b":"\u003C\u00e9\u0026\u0027\u0022\u003E\u2028","n":[1,"2e1",-0],"e":[],"o":{}}
{"a\/b":"<\u00e9&'\">\u2028","n":{"0":1,"1":"2e1","2":-0},"e":{},"o":{}}
{"a\/b":"<\u00e9&'\">\u2028","n":[1,20,-0],"e":[],"o":{}}
{"a/b":"<é&'\">\u2028","n":[1,"2e1",-0],"e":[],"o":{}}
{
    "a\/b": "<\u00e9&'\">\u2028",
    "n": [
        1.0,
        "2e1",
        -0.0
    ],
    "e": [],
    "o": {}
}
"a\ufffdb\ufffd\ud83d\ude00""ab"
