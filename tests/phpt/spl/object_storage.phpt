--TEST--
SplObjectStorage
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

[$a, $b, $c] = array_map(fn($name) => (object) ['name' => $name], ['a', 'b', 'c']);
$set = new SplObjectStorage();
$set[$a] = 1;
$set[$b] = null;
$set[$c] = 3;
$set[$a] = 'one';
foreach ($set as $position => $member) {
    show(fn() => [$position, $member->name, $set->getInfo(), isset($set[$member]), empty($set[$member])]);
}
show(fn() => $set->current());
show(fn() => [$set->rewind(), $set->seek(2), $set->setInfo('three'), $set[$c], $set->key()]);
show(fn() => $set->seek(3));
show(fn() => $set[$set]);
show(fn() => $set['name']);
$other = clone $set;
show(fn() => $other == $set);
unset($other[$b]);
show(fn() => [$other == $set, (clone $set)->removeAll($other), (clone $set)->removeAllExcept($other), $other->addAll($set)]);
foreach ($other as $member) {
    echo $member->name;
    unset($other[$member]);
}
show(fn() => count($other));
foreach ($other = clone $set as $member) {
    echo $member->name;
    $other->offsetUnset($member);
}
show(fn() => count($other));
$byClass = new class extends SplObjectStorage {
    public function getHash(object $object): string { return $object::class; }
};
$byClass->addAll($set);
show(fn() => [count($byClass), $byClass[new stdClass()], iterator_to_array($byClass)]);
$set->removeAllExcept($other);
print_r($set);
--EXPECT--
[0,"a","one",true,false]
[1,"b",null,true,true]
[2,"c",3,true,false]
RuntimeException: Called current() on invalid iterator
[null,null,null,"three",2]
OutOfBoundsException: Seek position 3 is out of range
UnexpectedValueException: Object not found
TypeError: SplObjectStorage::offsetGet(): Argument #1 ($object) must be of type object, string given
true
[false,1,2,3]
ab1
ac1
[1,"three",[{"name":"a"}]]
SplObjectStorage Object
(
    [storage:SplObjectStorage:private] => Array
        (
            [0] => Array
                (
                    [obj] => stdClass Object
                        (
                            [name] => b
                        )

                    [inf] => 
                )

        )

)
