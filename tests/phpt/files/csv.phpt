--TEST--
Reading and writing CSV
--FILE--
<?php
foreach (['', "\n", 'a,,b,', ' a , "b" c,"d""e"', '"a\\"b","c\\\\",d', '"open,end', "a\r\n", "\"a\nb\",c\n", 'a"b,"', '"a" ,  ', "a\nb,c"] as $line) {
    echo json_encode([str_getcsv($line, escape: '\\'), str_getcsv($line, escape: '')]), "\n";
}
$s = fopen('php://memory', 'w+');
fputcsv($s, ['a b', 'c"d', 'e\\"f', null, 1.5, "g\nh"], escape: '\\');
fputcsv($s, [], escape: '');
fputcsv($s, ['x;y', "it's"], ';', "'", '', "\r\n");
echo json_encode(stream_get_contents($s, null, 0)), "\n";
rewind($s);
while ($record = fgetcsv($s, escape: '\\')) echo json_encode($record), "\n";
set_error_handler(fn($level, $message) => print("$message\n"));
str_getcsv('a');
try { fgetcsv($s, 0, ',,'); } catch (ValueError $e) { echo $e->getMessage(), "\n"; }
--EXPECT--
[[null],[null]]
[[null],[null]]
[["a","","b",""],["a","","b",""]]
[[" a ","b c","d\"e"],[" a ","b c","d\"e"]]
[["a\\\"b","c\\\\","d"],["a\\b\"","c\\\\","d"]]
[["open,end"],["open,end"]]
[["a"],["a"]]
[["a\nb","c"],["a\nb","c"]]
[["a\"b",""],["a\"b",""]]
[["a ","  "],["a ","  "]]
[["a\nb","c"],["a\nb","c"]]
"\"a b\",\"c\"\"d\",\"e\\\"f\",,1.5,\"g\nh\"\n\n'x;y';'it''s'\r\n"
["a b","c\"d","e\\\"f","","1.5","g\nh"]
[null]
["'x;y';'it''s'"]
str_getcsv(): the $escape parameter must be provided as its default value will change
fgetcsv(): Argument #3 ($separator) must be a single character
