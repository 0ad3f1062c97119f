--TEST--
A syntax error lists what could have come, if that is four things or fewer
--FILE--
<?php
$codes = [
    'echo 1 2;',
    '$a = ;',
    'f(1 2);',
    '[1 2];',
    'class {}',
    'class A { foo }',
    'class A { public foo; }',
    'final interface A {}',
    'new 1;',
    '$a->1;',
    'A::1;',
    'f(static);',
    'function f(1) {}',
    'for (;1 2;);',
    'if (1): else if (2): endif;',
    'switch (1) { echo }',
    'use A\\{1};',
    '"$a[ ]";',
    '"{$a::B}";',
    '1 == 2 == 3;',
    'else {}',
    '#[A] echo 1;',
    'function () use (1) {};',
    'try {} catch () {}',
];
foreach ($codes as $code) {
    try {
        eval(strtr($code, '~', "\n"));
    } catch (ParseError $error) {
        echo $error->getLine(), ': ', $error->getMessage(), "\n";
    }
}
--EXPECT--
1: syntax error, unexpected integer "2", expecting "," or ";"
1: syntax error, unexpected token ";"
1: syntax error, unexpected integer "2", expecting ")"
1: syntax error, unexpected integer "2", expecting "]"
1: syntax error, unexpected token "{", expecting identifier
1: syntax error, unexpected identifier "foo", expecting "function"
1: syntax error, unexpected token ";", expecting variable
1: syntax error, unexpected token "interface", expecting "abstract" or "final" or "readonly" or "class"
1: syntax error, unexpected integer "1", expecting "class"
1: syntax error, unexpected integer "1", expecting identifier or variable or "{" or "$"
1: syntax error, unexpected integer "1"
1: syntax error, unexpected token ")", expecting ":"
1: syntax error, unexpected integer "1", expecting variable
1: syntax error, unexpected integer "2", expecting ";"
1: syntax error, unexpected token "if", expecting ":"
1: syntax error, unexpected token "echo", expecting "case" or "default" or "}"
1: syntax error, unexpected integer "1", expecting identifier or namespaced name or "function" or "const"
1: syntax error, unexpected string content "", expecting "-" or identifier or variable or number
1: syntax error, unexpected token "}", expecting "->" or "?->" or "["
1: syntax error, unexpected token "=="
1: syntax error, unexpected token "else", expecting end of file
1: syntax error, unexpected token "echo"
1: syntax error, unexpected integer "1", expecting variable or "&" or token "&"
1: syntax error, unexpected token ")"
