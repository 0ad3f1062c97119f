--TEST--
Faulty patterns warn, and failed matches leave an error code
--FILE--
<?php
set_error_handler(function ($level, $message) { echo $message, "\n"; });
foreach (['', 'abc', '/a', '(a(b)', '/a/e', '/(/', '/+/', '/\y/'] as $pattern) {
    preg_match($pattern, '');
}
echo preg_last_error_msg(), "\n";
var_dump(preg_replace('/a/u', '', "\xff"), preg_last_error_msg());
var_dump(preg_match('/a/u', 'é', offset: 1), preg_last_error());
ini_set('pcre.backtrack_limit', '50');
var_dump(preg_split('/(?:\w+|-)*[!?]/', 'several words, none loud'), preg_last_error_msg());
--EXPECT--
preg_match(): Empty regular expression
preg_match(): Delimiter must not be alphanumeric, backslash, or NUL byte
preg_match(): No ending delimiter '/' found
preg_match(): No ending matching delimiter ')' found
preg_match(): Unknown modifier 'e'
preg_match(): Compilation failed: missing closing parenthesis at offset 1
preg_match(): Compilation failed: quantifier does not follow a repeatable item at offset 0
preg_match(): Compilation failed: unrecognized character follows \ at offset 1
Internal error
NULL
string(56) "Malformed UTF-8 characters, possibly incorrectly encoded"
bool(false)
int(5)
bool(false)
string(25) "Backtrack limit exhausted"
