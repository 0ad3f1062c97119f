--TEST--
Escape sequences in each kind of string
--FILE--
<?php
echo bin2hex("\n\r\t\v\e\f\\\$\"\0\101\x4\x414\u{e9}\u{1F600}"), "\n";
echo "\q \x \u \' \{ \8", ' \n \\ \' \" \\\' ', b"binary", "\n";
echo <<<A
\" \$ \x41 \\
A, <<<'B'
 \" \$ \x41 \\ $a
B, "\n";
--EXPECT--
0a0d090b1b0c5c24220041044134c3a9f09f9880
\q \x \u \' \{ \8 \n \ ' \" \' binary
\" $ A \ \" \$ \x41 \\ $a
