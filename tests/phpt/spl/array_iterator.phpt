--TEST--
ArrayIterator: seeking, and changes on the way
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

$letters = new ArrayIterator(['a', 'b', 'c', 'd']);
show(function () use ($letters) {
    foreach ($letters as $key => $letter) {
        $seen[] = $letter;
        if ($letter === 'a') {
            unset($letters[1]);
            $letters[] = 'e';
        }
    }
    return $seen;
});
show(fn() => [$letters->valid(), $letters->key(), $letters->current()]);
foreach ([2, 4, -1] as $position) {
    show(fn() => [$letters->seek($position), $letters->key(), $letters->current()]);
}
$numbers = new ArrayIterator([3, 1, 2]);
$numbers->next();
$numbers->asort();
show(fn() => $numbers->current());
$loud = new class(['x']) extends ArrayIterator {
    public function current(): mixed { return strtoupper(parent::current()); }
};
show(fn() => [iterator_to_array($loud), $loud->getArrayCopy()]);
show(function () use ($loud) { foreach ($loud as &$value); });
$tree = new RecursiveArrayIterator([[1, [2]], 3]);
$walk = new RecursiveIteratorIterator($tree);
foreach ($walk as $key => $leaf) {
    $walk->getInnerIterator()->offsetSet($key, -$leaf);
}
show(fn() => $tree->getArrayCopy());
$objects = new RecursiveArrayIterator([new stdClass()], RecursiveArrayIterator::CHILD_ARRAYS_ONLY);
show(fn() => [$objects->hasChildren(), $objects->getChildren()]);
--EXPECT--
["a","c","d","e"]
[false,null,null]
[null,3,"d"]
OutOfBoundsException: Seek position 4 is out of range
OutOfBoundsException: Seek position -1 is out of range
2
[["X"],["x"]]
Error: An iterator cannot be used with foreach by reference
[[1,[2]],-3]
[false,null]
