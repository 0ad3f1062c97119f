--TEST--
ArrayObject: offsets, nested writes, flags, sorting and copies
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

$source = ['b' => 2, 'a' => null, 5 => [1]];
$box = new ArrayObject($source);
$box[] = 'appended';
$box[5][] = 2;
$box['7'] = 'seven';
show(fn() => [$box, count($box), $source]);
show(fn() => [isset($box['a']), $box->offsetExists('a'), empty($box['b']), $box['a'] ?? 'default']);
show(fn() => $box[[]]);
show(fn() => isset($box[$box]));
show(function () use ($box) { unset($box[[]]); });
$copy = clone $box;
$view = $box->getIterator();
$box['late'] = true;
show(fn() => [count($copy), count($view), count(clone $view), $copy == $box, $copy < $box]);
show(fn() => [$box->exchangeArray(['x10' => 'b', 'x9' => 'A', 'X1' => 'c'])[7], iterator_to_array($view)]);
foreach (['asort', 'ksort', 'natsort', 'natcasesort'] as $sort) {
    show(fn() => [$box->$sort(), $box]);
}
show(fn() => [$box->uksort(fn($a, $b) => strnatcasecmp($b, $a)), $box]);
show(fn() => $box->uasort(function () use ($box) { $box[] = 1; }));
show(fn() => $box->setIteratorClass('stdClass'));
$record = new ArrayObject(['n' => 1], ArrayObject::ARRAY_AS_PROPS);
$record->n++;
$record->list[] = 'x';
show(fn() => [$record->n, isset($record->list), isset($record->other), (array) $record, get_object_vars($record)]);
$record->setFlags(ArrayObject::STD_PROP_LIST);
show(fn() => [(array) $record, $record->getFlags(), $record->getIterator()->getFlags()]);
foreach ($numbers = new ArrayObject([1, 2]) as &$number) {
    $number *= 10;
}
unset($number);
print_r($numbers);
var_export($numbers);
--EXPECT--
[{"b":2,"a":null,"5":[1,2],"6":"appended","7":"seven"},5,{"b":2,"a":null,"5":[1]}]
[false,true,false,"default"]
TypeError: Cannot access offset of type array on ArrayObject
TypeError: Cannot access offset of type ArrayObject in isset or empty
TypeError: Cannot unset offset of type array on ArrayObject
[5,6,6,false,true]
["seven",{"x10":"b","x9":"A","X1":"c"}]
[true,{"x9":"A","x10":"b","X1":"c"}]
[true,{"X1":"c","x10":"b","x9":"A"}]
[true,{"x9":"A","x10":"b","X1":"c"}]
[true,{"x9":"A","x10":"b","X1":"c"}]
[true,{"x10":"b","x9":"A","X1":"c"}]
Error: Modification of ArrayObject during sorting is prohibited
TypeError: ArrayObject::setIteratorClass(): Argument #1 ($iteratorClass) must be a class name derived from ArrayIterator, stdClass given
[2,true,false,{"n":2,"list":["x"]},[]]
[[],1,1]
ArrayObject Object
(
    [storage:ArrayObject:private] => Array
        (
            [0] => 10
            [1] => 20
        )

)
\ArrayObject::__set_state(array(
   0 => 10,
   1 => 20,
))
