--TEST--
SplDoublyLinkedList, SplQueue and SplStack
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

function filled(string $class, int $mode = -1): SplDoublyLinkedList
{
    $list = new $class();
    array_map($list->push(...), ['a', 'b', 'c', 'd']);
    $mode < 0 || $list->setIteratorMode($mode);
    return $list;
}
foreach ([0, 1, 2, 3] as $mode) {
    $list = filled('SplDoublyLinkedList', $mode);
    $list->add(1, 'new');
    show(fn() => [$list[0], iterator_to_array($list), count($list)]);
}
$stack = filled('SplStack');
unset($stack[0]);
$stack[0] = 'C';
show(fn() => [$stack->top(), $stack->bottom(), isset($stack[2]), isset($stack['3']), $stack->getIteratorMode()]);
show(fn() => $stack[3]);
show(fn() => $stack['x']);
show(fn() => $stack->setIteratorMode(0));
foreach (['pop', 'shift', 'top', 'dequeue'] as $method) {
    show(fn() => (new SplQueue())->$method());
}
foreach (['shift' => [], 'pop' => [], 'offsetUnset' => [1], 'unshift' => ['z']] as $method => $arguments) {
    $queue = filled('SplQueue');
    foreach ($queue as $key => $value) {
        echo "$key$value ";
        $value === 'b' && $queue->$method(...$arguments);
    }
    echo "\n";
}
$queue = filled('SplQueue');
show(fn() => [$queue->valid(), $queue->rewind(), $queue->next(), $queue->prev(), $queue->current(), $queue->prev(), $queue->key()]);
$copy = clone $queue;
$copy->enqueue('e');
show(fn() => [count($queue), count($copy), $copy->current(), $copy->isEmpty()]);
print_r($stack);
--EXPECT--
["a",["a","new","b","c","d"],5]
["a",["d"],0]
["d",{"4":"d","3":"c","2":"new","1":"b","0":"a"},5]
["d",{"4":"d","3":"c","2":"new","1":"b","0":"a"},0]
["C","a",true,false,6]
OutOfRangeException: SplDoublyLinkedList::offsetGet(): Argument #1 ($index) is out of range
TypeError: SplDoublyLinkedList::offsetGet(): Argument #1 ($index) must be of type int, string given
RuntimeException: Iterators' LIFO/FIFO modes for SplStack/SplQueue objects are frozen
RuntimeException: Can't pop from an empty datastructure
RuntimeException: Can't shift from an empty datastructure
RuntimeException: Can't peek at an empty datastructure
RuntimeException: Can't shift from an empty datastructure
0a 1b 2c 3d 
0a 1b 2c 
0a 1b 
0a 1b 2c 3d 
[false,null,null,null,"a",null,-1]
[4,5,"a",false]
SplStack Object
(
    [flags:SplDoublyLinkedList:private] => 6
    [dllist:SplDoublyLinkedList:private] => Array
        (
            [0] => a
            [1] => b
            [2] => C
        )

)
