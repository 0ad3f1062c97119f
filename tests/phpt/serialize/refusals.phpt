--TEST--
Faulty text, depth and unknown classes in unserialize
--FILE--
<?php
set_error_handler(function ($level, $message) { echo $message, "\n"; });
foreach (['i:1', 's:9:"ab";', 's:1:"ab";', 'a:1:{N;i:1;}', 'a:1:{i:0;r:1;}', 'a:99999999999:{}', 'E:3:"A:B";',
    'i:99999999999999999999;', 'C:8:"stdClass":9:{}', str_repeat('a:1:{i:0;', 5000)] as $text) {
    echo json_encode(unserialize($text)), "\n";
}
echo json_encode(unserialize('a:1:{i:0;a:0:{}}', ['max_depth' => 1])), "\n";
$unknown = unserialize('O:8:"stdClass":1:{s:1:"a";i:1;}', ['allowed_classes' => ['Other']]);
print_r($unknown);
echo serialize($unknown), "\n", $unknown->a;
try {
    $unknown->a = 2;
} catch (Error $e) {
    echo $e->getMessage();
}
--EXPECT--
unserialize(): Error at offset 0 of 3 bytes
false
unserialize(): Error at offset 2 of 9 bytes
false
unserialize(): Error at offset 6 of 9 bytes
false
unserialize(): Error at offset 7 of 12 bytes
false
unserialize(): Error at offset 13 of 14 bytes
false
unserialize(): Error at offset 15 of 16 bytes
false
unserialize(): Class 'A' not found
unserialize(): Error at offset 0 of 10 bytes
false
unserialize(): Numerical result out of range
9223372036854775807
Insufficient data for unserializing - 9 required, 1 present
unserialize(): Error at offset 18 of 19 bytes
false
unserialize(): Maximum depth of 4096 exceeded. The depth limit can be changed using the max_depth unserialize() option or the unserialize_max_depth ini setting
unserialize(): Error at offset 36869 of 45000 bytes
false
[[]]
__PHP_Incomplete_Class Object
(
    [__PHP_Incomplete_Class_Name] => stdClass
    [a] => 1
)
O:8:"stdClass":1:{s:1:"a";i:1;}
main(): The script tried to access a property on an incomplete object. Please ensure that the class definition "stdClass" of the object you are trying to operate on was loaded _before_ unserialize() gets called or provide an autoloader to load the class definition
The script tried to modify a property on an incomplete object. Please ensure that the class definition "stdClass" of the object you are trying to operate on was loaded _before_ unserialize() gets called or provide an autoloader to load the class definition
