--TEST--
static, global and variable variables
--FILE--
<?php
$g = 1; function f() { global $g, $made; $g++; $made = 'new'; static $calls = 0; $GLOBALS['seen'][] = ++$calls; }
f(); f(); echo $g, $made, json_encode($seen), "\n";
function v() { $name = 'other'; $$name = 1; eval('$fromEval = $other + 1;'); unset($$name); return get_defined_vars(); }
echo json_encode(v()), eval('return __LINE__;'), $GLOBALS['missing'], $missing;
try { eval('1 +'); } catch (ParseError $e) { echo $e->getMessage(); }
--EXPECTF--
3new[1,2]
{"name":"other","fromEval":2}1
Warning: Undefined global variable $missing in %s on line 5

Warning: Undefined variable $missing in %s on line 5
syntax error, unexpected end of file
