--TEST--
The iconv functions
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(bin2hex(iconv("UTF-8", "ISO-8859-15", "\u{20ac}")), iconv("CP1251", "UTF-8", "\xe4\xe0"), bin2hex(iconv("UTF-8", "UTF-16LE", "a")));
show(iconv("UTF-8", "ASCII//TRANSLIT", "\u{df}\u{20ac}"), iconv("UTF-8", "ASCII//IGNORE", "a\u{e9}b"));
show(iconv("UTF-8", "ASCII", "\u{e9}"), iconv_strlen("a\xc3"), iconv("UTF-8", "klingon", "a"));
show(iconv_strlen("\u{e9}t\u{e9}"), iconv_substr("\u{e9}t\u{e9}", -2), iconv_strpos("\u{e9}t\u{e9}", "\u{e9}", 1), iconv_strrpos("aba", "a"));
--EXPECT--
["a4","да","6100"]
["ssEUR","ab"]
[8] iconv(): Detected an illegal character in input string
[8] iconv_strlen(): Detected an incomplete multibyte character in input string
[2] iconv(): Wrong encoding, conversion from "UTF-8" to "klingon" is not allowed
[false,false,false]
[3,"té",2,2]
