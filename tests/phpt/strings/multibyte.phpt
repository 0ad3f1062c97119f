--TEST--
The mb_ functions
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

$text = "Gr\u{fc}\u{df}e \u{6f22}\u{5b57}";
show(mb_strlen($text), mb_strlen($text, "8bit"), mb_substr($text, 2, -2), mb_str_split($text, 3), mb_strcut($text, 3, 4));
show(mb_strpos($text, "e"), mb_stripos($text, "\u{dc}"), mb_strrchr($text, "\u{df}", true), mb_substr_count($text, "\u{6f22}"));
show(mb_strwidth($text), mb_strimwidth($text, 0, 9, "~"), mb_str_pad("\u{e9}", 4, "\u{b7}", STR_PAD_BOTH), mb_trim("\u{3000}a\u{a0}"));
show(mb_strtoupper($text), mb_convert_case($text, MB_CASE_UPPER_SIMPLE), mb_convert_case("o'neil \u{e9}A-b", MB_CASE_TITLE));
show(mb_strtolower("\u{39f}\u{3a3}"), mb_ucfirst("\u{1c6}a"), mb_ord("\u{20ac}"), mb_chr(0x20AC), mb_chr(0xD800), mb_ord("\xff"));
show(bin2hex(mb_convert_encoding("\u{e9}\u{20ac}", "ISO-8859-1")), mb_convert_encoding(["\xe9" => ["\x80"]], "UTF-8", "Windows-1252"));
show(mb_convert_encoding("\xff\xfea\0", "UTF-8", "UTF-16"), mb_check_encoding(["a" => "\xc3"]), mb_scrub("a\xe2\x82b"));
show(mb_detect_encoding("a"), mb_detect_encoding("\u{e9}"), mb_detect_encoding("\xe9", "UTF-8, ISO-8859-1", true), mb_detect_encoding("\xe9", "UTF-8", true));
show(mb_encode_numericentity("a\u{e9}", [0x80, 0xffff, 0, 0xffff]), mb_decode_numericentity("&#233;&#65;", [0x80, 0xffff, 0, 0xffff]));
show(utf8_decode("\u{e9}\u{20ac}\xff") === "\xe9??", utf8_encode("\xe9"));
show(mb_substitute_character("long"), mb_convert_encoding("\u{20ac}", "ASCII"), mb_internal_encoding("latin1"), mb_strlen($text));
fails(fn() => mb_strlen("a", "klingon"));
fails(fn() => mb_convert_encoding("a", "UTF-8", "ASCII, klingon"));
--EXPECT--
[8,14,"üße ",["Grü","ße ","漢字"],"üß"]
[4,2,"Grü",1]
[10,"Grüße 漢~","·é··","a"]
["GRÜSSE 漢字","GRÜßE 漢字","O'neil Éa-B"]
["ος","ǅa",8364,"€",false,false]
["e93f",{"é":["€"]}]
["a",false,"a?b"]
["ASCII","UTF-8","ISO-8859-1",false]
["a&#233;","é&#65;"]
[8192] Function utf8_decode() is deprecated since 8.2, visit the php.net documentation for various alternatives
[8192] Function utf8_encode() is deprecated since 8.2, visit the php.net documentation for various alternatives
[true,"é"]
[true,"U+20AC",true,14]
ValueError: mb_strlen(): Argument #2 ($encoding) must be a valid encoding, "klingon" given
ValueError: mb_convert_encoding(): Argument #3 ($from_encoding) contains invalid encoding "klingon"
