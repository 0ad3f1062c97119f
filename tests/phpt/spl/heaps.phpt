--TEST--
Heaps and priority queues, with the order of equal elements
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

$queue = new SplPriorityQueue();
foreach (str_split('abcdefghijklm') as $index => $letter) {
    $queue->insert($letter, $index % 3);
}
show(fn() => [implode(iterator_to_array(clone $queue)), count($queue), $queue->key()]);
foreach ([SplPriorityQueue::EXTR_BOTH, SplPriorityQueue::EXTR_PRIORITY, 0] as $flags) {
    show(fn() => [$queue->setExtractFlags($flags), $queue->extract()]);
}
foreach ([new SplMinHeap(), new SplMaxHeap()] as $heap) {
    array_map($heap->insert(...), [3, '10', 2.5, 7, -1, 7.0, '7']);
    echo serialize($heap), "\n";
    show(fn() => [iterator_to_array($heap), $heap->isEmpty(), $heap->current()]);
    show(fn() => $heap->top());
    show(fn() => $heap->extract());
}
class Fragile extends SplMinHeap
{
    public $interference;

    protected function compare($a, $b): int
    {
        $this->interference?->__invoke($this);
        return parent::compare($a, $b);
    }
}
foreach ([fn() => throw new Exception('no order'), fn($heap) => $heap->extract()] as $interference) {
    $heap = new Fragile();
    $heap->insert(2);
    $heap->interference = $interference;
    show(fn() => $heap->insert(1));
    show(fn() => $heap->top());
    show(fn() => [$heap->isCorrupted(), $heap->recoverFromCorruption(), count($heap), $heap->top()]);
}
$queue = new SplPriorityQueue();
$queue->insert('task', [1, 2]);
print_r(unserialize(serialize($queue)));
--EXPECT--
["ciflehkbamjgd",13,12]
[3,{"data":"c","priority":2}]
[2,2]
RuntimeException: Must specify at least one extract flag
O:10:"SplMinHeap":2:{i:0;a:0:{}i:1;a:2:{s:5:"flags";i:0;s:13:"heap_elements";a:7:{i:0;i:-1;i:1;d:2.5;i:2;i:3;i:3;s:2:"10";i:4;i:7;i:5;d:7;i:6;s:1:"7";}}}
[{"6":-1,"5":2.5,"4":3,"3":7,"2":"7","1":7,"0":"10"},true,null]
RuntimeException: Can't peek at an empty heap
RuntimeException: Can't extract from an empty heap
O:10:"SplMaxHeap":2:{i:0;a:0:{}i:1;a:2:{s:5:"flags";i:0;s:13:"heap_elements";a:7:{i:0;s:2:"10";i:1;i:7;i:2;d:7;i:3;i:3;i:4;i:-1;i:5;d:2.5;i:6;s:1:"7";}}}
[{"6":"10","5":"7","4":7,"3":7,"2":3,"1":2.5,"0":-1},true,null]
RuntimeException: Can't peek at an empty heap
RuntimeException: Can't extract from an empty heap
Exception: no order
RuntimeException: Heap is corrupted, heap properties are no longer ensured.
[true,true,2,2]
RuntimeException: Heap cannot be changed when it is already being modified.
RuntimeException: Heap is corrupted, heap properties are no longer ensured.
[true,true,2,2]
SplPriorityQueue Object
(
    [flags:SplPriorityQueue:private] => 1
    [isCorrupted:SplPriorityQueue:private] => 
    [heap:SplPriorityQueue:private] => Array
        (
            [0] => Array
                (
                    [data] => task
                    [priority] => Array
                        (
                            [0] => 1
                            [1] => 2
                        )

                )

        )

)
