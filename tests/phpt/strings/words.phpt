--TEST--
Words, lines and likeness
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(wordwrap("a quick brown fox", 7), wordwrap("unbreakable word", 4, "|", true), nl2br("a\r\nb\n\nc", false));
show(str_word_count("-it's a well-known 4th", 2), str_word_count("r2d2 c3po", 1, "0..9"), str_word_count(""));
show(str_increment("Az"), str_increment("zz9"), str_decrement("Ba"), str_decrement("10"), str_decrement("Aa"));
show(levenshtein("kitten", "sitting"), levenshtein("ab", "b", 1, 1, 5), similar_text("World", "Word", $percent), round($percent, 2));
show(soundex("Ashcraft"), soundex("Pfister"), metaphone("Knightly Thompson"), metaphone("Xylophone", 3), metaphone("laughed judge"));
show(bin2hex(hebrev("\xe0\xe1 (abc) \xe2")), ctype_digit("12"), ctype_alpha("\xe9"), ctype_space(""), ctype_upper(65), ctype_digit(256));
fails(fn() => wordwrap("a", 0, "\n", true));
fails(fn() => str_decrement("a"));
fails(fn() => str_increment("a-"));
--EXPECT--
["a quick\nbrown\nfox","unbr|eaka|ble|word","a<br>\r\nb<br>\n<br>\nc"]
[{"1":"it's","6":"a","8":"well-known","20":"th"},["r2d2","c3po"],0]
["Ba","aaa0","Az","9","z"]
[3,5,4,88.89]
["A226","P236","NFTL0MPSN","SLF","LFTJJ"]
[8192] ctype_upper(): Argument of type int will be interpreted as string in the future
[8192] ctype_digit(): Argument of type int will be interpreted as string in the future
["e220286162632920e1e0",true,false,false,true,true]
ValueError: wordwrap(): Argument #4 ($cut_long_words) cannot be true when argument #2 ($width) is 0
ValueError: str_decrement(): Argument #1 ($string) "a" is out of decrement range
ValueError: str_increment(): Argument #1 ($string) must be composed only of alphanumeric ASCII characters
