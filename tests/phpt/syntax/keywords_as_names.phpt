--TEST--
Keywords name members, arguments and parts of namespaces
--FILE--
<?php
namespace list\fn;

class enum {
    const NEW = 'new', default = 'default';
    public $class = 'class';
    static function print($array, $static) { return "$array $static"; }
    function yield() { return $this; }
}
function readonly() { return __FUNCTION__; }
echo enum::NEW, ' ', enum::default, ' ', enum::print(static: 2, array: 1), ' ', namespace\readonly(), "\n";
echo new namespace\enum()->yield()
    -> /* still a name */ class, "\n";
--EXPECT--
new default 1 2 list\fn\readonly
class
