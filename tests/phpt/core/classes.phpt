--TEST--
Questions about classes depend on who asks
--FILE--
<?php
function show(...$values) { echo json_encode($values), "\n"; }
interface Shape {} trait Named {}
#[AllowDynamicProperties]
class Base implements Shape {
    public $a = 1; protected $b = 2; private $c = 3; public int $unset; public static $s = 4;
    public $hooked { get => 5; }
    private const SECRET = 6;
    private function hidden() {}
    static function who() { return static::class; }
    function inside() { return [get_object_vars($this), get_class_vars(static::class), get_class_methods($this), defined('self::SECRET'), constant('Base::SECRET')]; }
}
class Child extends Base { use Named; static function ask() { return [forward_static_call('Base::who'), call_user_func('Base::who'), get_called_class()]; } }
$child = new Child; $child->{7} = 'seven';
show(get_object_vars($child), get_class_methods('Child'), defined('Base::SECRET'), Child::ask());
show($child->inside());
show(method_exists($child, 'HIDDEN'), method_exists('Child', 'hidden'), property_exists('Child', 'c'), property_exists($child, '7'));
show(class_alias('Child', 'Kid'), is_a($child, 'kid'), is_a('Kid', 'Base'), is_subclass_of('Kid', 'Child'), is_subclass_of('Kid', 'Shape'));
show(class_implements($child), class_parents('Kid'), class_uses($child), array_slice(get_declared_classes(), -3), class_exists('Shape'));
foreach (['Base::who', [$child, 'hidden'], strlen(...), $child->inside(...), $child, [1, 2], 1.5] as $value) {
    show(is_callable($value), is_callable($value, true, $name), $name);
}
--EXPECT--
[{"a":1,"hooked":5,"7":"seven"},["ask","who","inside"],false,["Child","Base","Child"]]
[[{"a":1,"b":2,"c":3,"hooked":5,"7":"seven"},{"a":1,"b":2,"c":3,"unset":null,"s":4},["ask","hidden","who","inside"],true,6]]
[true,false,false,true]
[true,true,false,false,true]
[{"Shape":"Shape"},{"Base":"Base"},{"Named":"Named"},["Base","Child","kid"],false]
[true,true,"Base::who"]
[false,true,"Child::hidden"]
[true,true,"strlen"]
[true,true,"Base::inside"]
[false,false,"Child::__invoke"]
[false,false,"Array"]
[false,false,"1.5"]
