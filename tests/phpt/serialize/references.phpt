--TEST--
Objects and references that come twice point back, also through Serializable
--FILE--
<?php
error_reporting(E_ALL & ~E_DEPRECATED);
eval('class Old implements Serializable {
    public function __construct(public $value) {}
    public function serialize() { return serialize($this->value); }
    public function unserialize($data) { $this->value = unserialize($data); }
}');
enum Suit { case Hearts; }
$object = new stdClass;
$number = 0.1;
echo $text = serialize([&$number, $object, &$number, new Old($object), Suit::Hearts, Suit::Hearts, -INF]), "\n";
$copy = unserialize($text);
$copy[0] = 'changed';
var_dump($copy[2], $copy[3]->value === $copy[1], $copy[5]);

class Typed { public int $a; public float $b; }
$typed = unserialize('a:2:{i:0;O:5:"Typed":2:{s:1:"a";i:1;s:1:"b";i:2;}i:1;R:3;}');
var_dump($typed[0]->b);
try {
    $typed[1] = 'text';
} catch (TypeError $e) {
    echo $e->getMessage();
}
--EXPECT--
a:7:{i:0;d:0.1;i:1;O:8:"stdClass":0:{}i:2;R:2;i:3;C:3:"Old":4:{r:3;}i:4;E:11:"Suit:Hearts";i:5;r:6;i:6;d:-INF;}
string(7) "changed"
bool(true)
enum(Suit::Hearts)
float(2)
Cannot assign string to reference held by property Typed::$a of type int
