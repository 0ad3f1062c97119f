--TEST--
Brackets, comments, numbers, escapes and heredocs have errors of their own
--FILE--
<?php
$codes = [
    '{',
    '{~(~',
    '(]',
    '(~]',
    '}',
    '#[A',
    '"{$a',
    '~/* a~',
    '~089;',
    '(real) 1;',
    '"~\\u{}";',
    '"\\u{110000}";',
    '<<<A~  a~ b~  A;',
    '<<<A~	a~ A;',
    '<<<A~ a~ 	A;',
    '<<<A~ a~$b~ A;',
    '<<<A~a',
];
foreach ($codes as $code) {
    try {
        eval(strtr($code, '~', "\n"));
    } catch (ParseError $error) {
        echo $error->getLine(), ': ', $error->getMessage(), "\n";
    }
}
--EXPECT--
1: Unclosed '{'
3: Unclosed '(' on line 2
1: Unclosed '(' does not match ']'
2: Unclosed '(' on line 1 does not match ']'
1: Unmatched '}'
1: Unclosed '['
1: Unclosed '{'
2: Unterminated comment starting line 2
2: Invalid numeric literal
1: The (real) cast has been removed, use (float) instead
2: Invalid UTF-8 codepoint escape sequence
1: Invalid UTF-8 codepoint escape sequence: Codepoint too large
3: Invalid body indentation level (expecting an indentation level of at least 2)
2: Invalid indentation - tabs and spaces cannot be mixed
2: Invalid indentation - tabs and spaces cannot be mixed
3: Invalid body indentation level (expecting an indentation level of at least 1)
2: syntax error, unexpected end of file, expecting variable or heredoc end or "${" or "{$"
