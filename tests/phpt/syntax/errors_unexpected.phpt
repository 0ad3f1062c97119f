--TEST--
A syntax error describes the token that it found
--FILE--
<?php
$codes = [
    '1 a;',
    '1 \\a;',
    '1 a\\b;',
    '1 namespace\\a;',
    '1 $a;',
    '1 1.5;',
    '1 \'a\';',
    '1 "a";',
    '1 "$a";',
    '1 DIE;',
    '1 (int);',
    '1 \\ ;',
    'goto <>;',
    'goto &$a;',
    'goto ?>',
    '1 "first~second";',
    '1 \'a text that is too long to be quoted whole\';',
    '1 \'open~',
    '1 <<<A~A;',
    '~~1',
];
foreach ($codes as $code) {
    try {
        eval(strtr($code, '~', "\n"));
    } catch (ParseError $error) {
        echo $error->getLine(), ': ', $error->getMessage(), "\n";
    }
}
--EXPECT--
1: syntax error, unexpected identifier "a"
1: syntax error, unexpected fully qualified name "\a"
1: syntax error, unexpected namespaced name "a\b"
1: syntax error, unexpected namespace-relative name "namespace\a"
1: syntax error, unexpected variable "$a"
1: syntax error, unexpected floating-point number "1.5"
1: syntax error, unexpected single-quoted string "a"
1: syntax error, unexpected double-quoted string "a"
1: syntax error, unexpected double-quote mark
1: syntax error, unexpected token "exit"
1: syntax error, unexpected token "(int)"
1: syntax error, unexpected token "\"
1: syntax error, unexpected token "!=", expecting identifier
1: syntax error, unexpected token "&", expecting identifier
1: syntax error, unexpected token ";", expecting identifier
2: syntax error, unexpected double-quoted string "first"
1: syntax error, unexpected single-quoted string "a text that is too long to be ..."
1: syntax error, unexpected string content "open"
2: syntax error, unexpected heredoc start "<<<A"
3: syntax error, unexpected end of file
