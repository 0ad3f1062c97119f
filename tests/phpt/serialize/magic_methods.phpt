--TEST--
Objects choose what is stored, and wake only when all is read
--FILE--
<?php
set_error_handler(function ($level, $message) { echo $message, "\n"; });
class Sleeper {
    public int $unset;
    protected $shared = 1;
    private $own = 2;
    public function __sleep() { return ['own', 'shared', 'unset', 'own', 'absent']; }
    public function __wakeup() { echo "awake\n"; }
}
class Modern {
    public function __serialize() { return [5 => 'five']; }
    public function __unserialize($data) { echo json_encode($data), "\n"; }
}
echo strtr($text = serialize([new Modern, new Sleeper]), "\0", '~'), "\n";
unserialize($text . 'more');
foreach ([fn() => 1, new class {}] as $value) {
    try {
        serialize($value);
    } catch (Exception $e) {
        echo $e->getMessage(), "\n";
    }
}
--EXPECT--
serialize(): "own" is returned from __sleep() multiple times
serialize(): "absent" returned as member variable from __sleep() but does not exist
a:2:{i:0;O:6:"Modern":1:{i:5;s:4:"five";}i:1;O:7:"Sleeper":2:{s:12:"~Sleeper~own";i:2;s:9:"~*~shared";i:1;}}
unserialize(): Extra data starting at offset 108 of 112 bytes
{"5":"five"}
awake
Serialization of 'Closure' is not allowed
Serialization of 'class@anonymous' is not allowed
