--TEST--
SplFixedArray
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

$row = new SplFixedArray(3);
$row[0] = 'a';
$row['1'] = [1];
foreach ([0, 2, 3, -1, true, 'x', null, []] as $index) {
    show(fn() => [isset($row[$index]), $row[$index]]);
}
show(function () use ($row) { $row[] = 1; });
unset($row[0]);
show(fn() => [$row, $row->setSize(2), $row->toArray(), $row->getSize(), (array) $row]);
show(fn() => $row->setSize(-1));
show(fn() => [SplFixedArray::fromArray([2 => 'c', 0 => 'a']), SplFixedArray::fromArray(['k' => 1], false)]);
show(fn() => SplFixedArray::fromArray(['k' => 1]));
$pair = SplFixedArray::fromArray([1, 2]);
foreach ($pair as $outer) {
    foreach ($pair as $inner) {
        echo "$outer$inner ";
    }
}
show(fn() => [get_class($pair->getIterator()), iterator_to_array($pair->getIterator())]);
class Labelled extends SplFixedArray
{
    protected $label = 'mine';

    public function offsetGet($index): mixed { return '<' . parent::offsetGet($index) . '>'; }
}
$labelled = new Labelled(1);
$labelled[0] = 'x';
show(fn() => [$labelled[0], iterator_to_array($labelled), serialize($labelled)]);
print_r(unserialize(serialize($labelled)));
--EXPECT--
[true,"a"]
[false,null]
OutOfBoundsException: Index invalid or out of range
OutOfBoundsException: Index invalid or out of range
[true,[1]]
TypeError: Cannot access offset of type string on SplFixedArray
TypeError: Cannot access offset of type null on SplFixedArray
TypeError: Cannot access offset of type array on SplFixedArray
Error: [] operator not supported for SplFixedArray
[[null,[1]],true,[null,[1]],2,[null,[1]]]
ValueError: SplFixedArray::setSize(): Argument #1 ($size) must be greater than or equal to 0
[["a",null,"c"],[1]]
InvalidArgumentException: array must contain only positive integer keys
11 12 21 22 ["InternalIterator",[1,2]]
["<x>",["x"],"O:8:\"Labelled\":2:{i:0;s:1:\"x\";s:8:\"\u0000*\u0000label\";s:4:\"mine\";}"]
Labelled Object
(
    [0] => x
    [label:protected] => mine
)
