--TEST--
Conversions, constants, settings and the environment
--FILE--
<?php
set_error_handler(fn($level, $message) => print("$message\n"));
function show(...$values) { echo json_encode($values), "\n"; }
show(intval('0x1A', 16), intval('0x1A', 0), intval('-0b11', 0), intval('012', 0), intval(' +zZ!', 36), intval('12', 1), intval(12.9, 2), intval(str_repeat('7', 40), 8));
$value = '1.5kg';
show(settype($value, 'FLOAT'), $value, settype($value, 'array'), $value, array_map(is_numeric(...), ['1 ', ' 1', '1e3', '.', '0x1', '']));
$element = 1;
show(define('Space\\LIST', [&$element]), ++$element, constant('\\space\\LIST'), define('space\\LIST', 2), get_defined_constants(true)['user']);
show(ini_set('precision', 3), (string) M_PI, ini_set('precision', -2), ini_restore('precision'), ini_get('precision'), ini_get('unknown'), ini_set('short_open_tag', 0));
show(array_map(ini_parse_quantity(...), ['2K', ' 0x10 m', '-1', '', 'k', '3x', '1 kg']));
show(putenv('MINE=a=b'), getenv('MINE'), getenv()['MINE'], putenv('MINE'), getenv('MINE'));
show((function ($a, $b = 2) { $a = 'new'; $c = 3; unset($b); return [get_defined_vars(), func_get_args(), func_num_args()]; })(1, 2, 3));
--EXPECT--
[26,26,-3,10,1295,0,12,9223372036854775807]
[true,1.5,true,[1.5],[true,true,true,false,false,false]]
Constant space\LIST already defined, this will be an error in PHP 9
[true,2,[1],false,{"Space\\LIST":[1]}]
["14","3.14",false,null,"14",false,false]
Invalid quantity "k": no valid leading digits, interpreting as "0" for backwards compatibility
Invalid quantity "3x": unknown multiplier "x", interpreting as "3" for backwards compatibility
Invalid quantity "1 kg", interpreting as "1 g" for backwards compatibility
[[2048,16777216,-1,0,0,3,1073741824]]
[true,"a=b","a=b",true,false]
[[{"a":"new","c":3},["new",null,3],3]]
