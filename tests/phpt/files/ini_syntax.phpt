--TEST--
The syntax of INI text, in each scanner mode
--FILE--
<?php
const LEVEL = 6;
putenv('WHO=you');
$text = <<<'INI'
; comment
top = plain  words ; comment
[first one]
on = On
none = null
empty =
bare
numbers[] = 12
numbers[] = 012
numbers[] = -1.5
numbers[k] = 1.50
quoted = "a \"b\" ; \n ${WHO}" 'raw ${WHO}'
folder = "C:\tmp\"
bits = LEVEL & ~2 | (8 ^ 1)
joined = LEVEL "x" ${NOBODY:-me}/LEVEL
["2"]
1 = "true"
INI;
foreach ([INI_SCANNER_NORMAL, INI_SCANNER_RAW, INI_SCANNER_TYPED] as $mode) {
    echo json_encode(parse_ini_string($text, $mode !== INI_SCANNER_RAW, $mode), JSON_UNESCAPED_SLASHES), "\n";
}
set_error_handler(fn($level, $message) => print($message));
foreach (["a=1\nb=c=d", 'yes=1', '[open', 'a="open', 'a=(1', '=1', 'a=b!', 'a=say no'] as $broken) parse_ini_string($broken);
--EXPECTF--

Warning: syntax error, unexpected BOOL_TRUE in Unknown on line 4
 in %s on line 24
false

Warning: syntax error, unexpected BOOL_TRUE in Unknown on line 4
 in %s on line 24
false

Warning: syntax error, unexpected BOOL_TRUE in Unknown on line 4
 in %s on line 24
false
syntax error, unexpected '=' in Unknown on line 2
syntax error, unexpected BOOL_TRUE in Unknown on line 1
syntax error, unexpected end of file, expecting ']' in Unknown on line 1
syntax error, unexpected end of file, expecting TC_DOLLAR_CURLY or TC_QUOTED_STRING or '"' in Unknown on line 1
syntax error, unexpected END_OF_LINE, expecting '^' or '|' or '&' or ')' in Unknown on line 1
syntax error, unexpected '=' in Unknown on line 1
syntax error, unexpected '!' in Unknown on line 1
syntax error, unexpected BOOL_FALSE in Unknown on line 1
