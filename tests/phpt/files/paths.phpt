--TEST--
Taking paths apart, and shell patterns
--FILE--
<?php
foreach (['', '/', '//', 'a', 'a/', '/a', '/a//b.c.d//', '.', '../.e', 'a./'] as $path) {
    echo json_encode([dirname($path), dirname($path, 2), basename($path, '.e'), pathinfo($path), pathinfo($path, PATHINFO_EXTENSION)], JSON_UNESCAPED_SLASHES), "\n";
}
$names = ['a.c', '.a', 'a/b', 'a/.b', 'A.C', '*', ']', '-', '\\*', '[', '7'];
foreach (['*', '?.c', 'a/*', '*b', '[!a-z]', '[]-]', '\\*', '[', '[[:digit:]*]', '[^.]*', '[z-a]'] as $pattern) {
    echo str_pad($pattern, 14);
    foreach ([0, FNM_PATHNAME, FNM_PERIOD, FNM_PATHNAME | FNM_PERIOD, FNM_CASEFOLD | FNM_NOESCAPE] as $flags) {
        echo ' ', implode(array_map(fn($name) => (int) fnmatch($pattern, $name, $flags), $names));
    }
    echo "\n";
}
--EXPECT--
["","","",{"basename":"","filename":""},""]
["/","/","",{"dirname":"/","basename":"","filename":""},""]
["/","/","",{"dirname":"/","basename":"","filename":""},""]
[".",".","a",{"dirname":".","basename":"a","filename":"a"},""]
[".",".","a",{"dirname":".","basename":"a","filename":"a"},""]
["/","/","a",{"dirname":"/","basename":"a","filename":"a"},""]
["/a","/","b.c.d",{"dirname":"/a","basename":"b.c.d","extension":"d","filename":"b.c"},"d"]
[".",".",".",{"dirname":".","basename":".","extension":"","filename":""},""]
["..",".",".e",{"dirname":"..","basename":".e","extension":"e","filename":""},"e"]
[".",".","a.",{"dirname":".","basename":"a.","extension":"","filename":"a"},""]
*              11111111111 11001111111 10111111111 10001111111 11111111111
?.c            10000000000 10000000000 10000000000 10000000000 10001000000
a/*            00110000000 00110000000 00110000000 00100000000 00110000000
*b             00110000000 00000000000 00110000000 00000000000 00110000000
[!a-z]         00000111011 00000111011 00000111011 00000111011 00000111011
[]-]           00000011000 00000011000 00000011000 00000011000 00000011000
\*             00000100000 00000100000 00000100000 00000100000 00000000100
[              00000000010 00000000010 00000000010 00000000010 00000000010
[[:digit:]*]   00000100001 00000100001 00000100001 00000100001 00000100001
[^.]*          10111111111 10001111111 10111111111 10001111111 10111111111
[z-a]          00000000000 00000000000 00000000000 00000000000 00000000000
