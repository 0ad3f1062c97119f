--TEST--
Source as arrays and as objects
--FILE--
<?php
foreach (token_get_all("a<?php #[A] fn(&\$x) => \"\$x[0]\" |> B\\c(...);\n// end") as $token) {
    echo is_array($token) ? token_name($token[0]) . ":$token[2] " : "$token ";
}
class Word extends PhpToken { public $extra = 'kept'; }
$code = '<?php class A { const LIST = 1; function new() { f(array: A::LIST); } }';
foreach ([0, TOKEN_PARSE] as $flags) {
    echo "\n", implode(' ', array_filter(Word::tokenize($code, $flags), fn($token) => $token->is([T_STRING, '=']))), ';';
}
[$tag, $class] = Word::tokenize($code);
echo "\n", json_encode([$class, $tag->isIgnorable(), $class->getTokenName(), new PhpToken(59, ';')->getTokenName()]), "\n";
try {
    token_get_all("<?php\n1 1", TOKEN_PARSE);
} catch (ParseError $e) {
    echo $e->getLine(), ': ', $e->getMessage();
}
--EXPECT--
T_INLINE_HTML:1 T_OPEN_TAG:1 T_ATTRIBUTE:1 T_STRING:1 ] T_WHITESPACE:1 T_FN:1 ( T_AMPERSAND_FOLLOWED_BY_VAR_OR_VARARG:1 T_VARIABLE:1 ) T_WHITESPACE:1 T_DOUBLE_ARROW:1 T_WHITESPACE:1 " T_VARIABLE:1 [ T_NUM_STRING:1 ] " T_WHITESPACE:1 T_PIPE:1 T_WHITESPACE:1 T_NAME_QUALIFIED:1 ( T_ELLIPSIS:1 ) ; T_WHITESPACE:1 T_COMMENT:2 
A = f A;
A LIST = new f array A LIST;
[{"id":336,"text":"class","line":1,"pos":6,"extra":"kept"},true,"T_CLASS",";"]
2: syntax error, unexpected integer "1"
