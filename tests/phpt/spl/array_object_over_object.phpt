--TEST--
An object as the contents of an ArrayObject is deprecated, and shows its public properties
--FILE--
<?php
function show(callable $action): void
{
    try {
        echo json_encode($action(), JSON_UNESCAPED_SLASHES), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}

set_error_handler(function ($level, $message) { echo strtok($message, ','), "\n"; });
class Point { public $y = 2; protected $hidden = 0; private $secret = 0; public $x = 1; public int $unset; }
enum Suit { case Hearts; }
$box = new ArrayObject($point = new Point());
$box['z'] = 3;
show(fn() => [count($box), iterator_to_array($box), isset($box['hidden']), array_keys($box->getArrayCopy())]);
unset($box['y']);
show(fn() => $point);
show(fn() => $box->append(1));
show(fn() => new ArrayObject(Suit::Hearts));
$outer = new ArrayObject($inner = new ArrayObject([1], ArrayObject::ARRAY_AS_PROPS));
$outer[] = 2;
show(fn() => [$inner, $outer->getFlags()]);
$inner->exchangeArray($inner);
$inner['own'] = 1;
show(fn() => [$inner, serialize($inner)]);
--EXPECT--
ArrayObject::__construct(): Using an object as a backing array for ArrayObject is deprecated
[3,{"y":2,"x":1,"z":3},false,["y","\u0000*\u0000hidden","\u0000Point\u0000secret","x","z"]]
{"x":1,"z":3}
Error: Cannot append properties to objects, use ArrayObject::offsetSet() instead
ArrayObject::__construct(): Using an object as a backing array for ArrayObject is deprecated
InvalidArgumentException: Enums are not compatible with ArrayObject
ArrayObject::__construct(): Using an object as a backing array for ArrayObject is deprecated
[{"0":1,"1":2},2]
ArrayObject::exchangeArray(): Using an object as a backing array for ArrayObject is deprecated
[{"own":1},"O:11:\"ArrayObject\":4:{i:0;i:16777218;i:1;N;i:2;a:1:{s:3:\"own\";i:1;}i:3;N;}"]
