--TEST--
Both serialized forms of the data structures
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

$shared = new stdClass();
$list = new SplQueue();
$list[] = $shared;
$list[] = $shared;
$storage = new SplObjectStorage();
$storage[$shared] = [$shared];
foreach ([new ArrayObject([$shared, $shared], 2, 'RecursiveArrayIterator'), new ArrayIterator([1]), $list, $storage] as $original) {
    echo $modern = serialize($original), "\n", $older = $original->serialize(), "\n";
    $restored = new ($original::class)();
    $restored->unserialize($older);
    show(fn() => [serialize(unserialize($modern)) === $modern, $restored->serialize() === $older]);
    foreach ([1, 4, 6, -4] as $length) {
        show(fn() => $restored->unserialize(substr($older, 0, $length) . '?'));
    }
    show(fn() => $restored->__unserialize([null]));
}
show(fn() => unserialize('C:11:"ArrayObject":29:{x:i:0;a:1:{i:0;i:1;};m:a:0:{}}'));
show(fn() => (new ArrayObject())->__unserialize([0, [], [], 'Nowhere']));
show(fn() => $storage->__unserialize([[1, 2], []]));
show(fn() => (new SplMinHeap())->__unserialize([[], ['flags' => 1, 'heap_elements' => []]]));
show(fn() => serialize(new SplFileInfo('a')));
--EXPECT--
O:11:"ArrayObject":4:{i:0;i:2;i:1;a:2:{i:0;O:8:"stdClass":0:{}i:1;r:4;}i:2;a:0:{}i:3;s:22:"RecursiveArrayIterator";}
x:i:2;a:2:{i:0;O:8:"stdClass":0:{}i:1;r:3;};m:a:0:{}
[true,true]
UnexpectedValueException: Error at offset 1 of 2 bytes
UnexpectedValueException: Error at offset 2 of 5 bytes
UnexpectedValueException: Error at offset 6 of 7 bytes
UnexpectedValueException: Error at offset 46 of 49 bytes
UnexpectedValueException: Incomplete or ill-typed serialization data
O:13:"ArrayIterator":4:{i:0;i:0;i:1;a:1:{i:0;i:1;}i:2;a:0:{}i:3;N;}
x:i:0;a:1:{i:0;i:1;};m:a:0:{}
[true,true]
UnexpectedValueException: Error at offset 1 of 2 bytes
UnexpectedValueException: Error at offset 2 of 5 bytes
UnexpectedValueException: Error at offset 6 of 7 bytes
UnexpectedValueException: Error at offset 23 of 26 bytes
UnexpectedValueException: Incomplete or ill-typed serialization data
O:8:"SplQueue":3:{i:0;i:4;i:1;a:2:{i:0;O:8:"stdClass":0:{}i:1;r:4;}i:2;a:0:{}}
i:4;:O:8:"stdClass":0:{}:r:2;
[true,true]
UnexpectedValueException: Error at offset 0 of 2 bytes
UnexpectedValueException: Error at offset 4 of 5 bytes
UnexpectedValueException: Error at offset 5 of 7 bytes
UnexpectedValueException: Error at offset 25 of 26 bytes
UnexpectedValueException: Incomplete or ill-typed serialization data
O:16:"SplObjectStorage":2:{i:0;a:2:{i:0;O:8:"stdClass":0:{}i:1;a:1:{i:0;r:3;}}i:1;a:0:{}}
x:i:1;O:8:"stdClass":0:{},a:1:{i:0;r:2;};m:a:0:{}
[true,true]
UnexpectedValueException: Error at offset 1 of 2 bytes
UnexpectedValueException: Error at offset 2 of 5 bytes
UnexpectedValueException: Error at offset 6 of 7 bytes
UnexpectedValueException: Error at offset 43 of 46 bytes
UnexpectedValueException: Incomplete or ill-typed serialization data
{"0":1}
UnexpectedValueException: Cannot deserialize ArrayObject with iterator class 'Nowhere'; no such class exists
UnexpectedValueException: Non-object key
Exception: Invalid serialization data for SplMinHeap object
Exception: Serialization of 'SplFileInfo' is not allowed
