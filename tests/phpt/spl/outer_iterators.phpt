--TEST--
The iterators that draw on another, and the calls that they make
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

class Spy extends ArrayIterator
{
    public function rewind(): void { echo 'R'; parent::rewind(); }
    public function valid(): bool { echo 'v'; return parent::valid(); }
    public function current(): mixed { echo 'c'; return parent::current(); }
    public function key(): string|int|null { echo 'k'; return parent::key(); }
    public function next(): void { echo 'N'; parent::next(); }
    public function seek(int $offset): void { echo 'S'; parent::seek($offset); }
}
$spy = fn() => new Spy([1, 2, 3]);
show(fn() => iterator_to_array(new IteratorIterator($spy())));
show(fn() => iterator_to_array(new LimitIterator($spy(), 1, 1)));
show(fn() => iterator_to_array(new LimitIterator(new InfiniteIterator($spy()), 2, 3), false));
show(fn() => iterator_to_array(new LimitIterator($spy(), 0, 0)));
show(fn() => iterator_to_array(new NoRewindIterator($spy())));
show(fn() => iterator_to_array(new CallbackFilterIterator($spy(), fn($value) => $value % 2)));
show(fn() => iterator_to_array(new CachingIterator($spy())));
show(fn() => [iterator_count($spy()), iterator_apply($spy(), fn($go) => $go, [false]), iterator_count([1, 2])]);
show(function () use ($spy) {
    $chain = new AppendIterator();
    array_map($chain->append(...), [new Spy([]), $spy(), new EmptyIterator(), new Spy(['x'])]);
    foreach ($chain as $value) {
        $seen[] = $chain->getIteratorIndex() . $value;
    }
    $chain->append(new Spy(['late']));
    return [$seen, $chain->current()];
});
$window = new LimitIterator(new IteratorIterator($spy()), 1, 2);
foreach ([2, 1, 0, 3] as $position) {
    show(fn() => [$window->seek($position), $window->current()]);
}
show(fn() => new LimitIterator($spy(), -1));
show(fn() => [(array) $window, $window->getArrayCopy(), (new ReflectionObject($window))->getProperties()]);
show(fn() => $window->unknown());
show(fn() => clone $window);
show(fn() => $window->__construct($spy()));
show(fn() => (new class extends LimitIterator { public function __construct() {} })->rewind());
show(fn() => (new EmptyIterator())->key());
$together = new MultipleIterator(MultipleIterator::MIT_NEED_ANY | MultipleIterator::MIT_KEYS_ASSOC);
$together->attachIterator($spy(), 'long');
$together->attachIterator(new ArrayIterator(['x']), 'short');
show(fn() => iterator_to_array($together, false));
show(fn() => $together->attachIterator($spy(), 'long'));
--EXPECT--
RvckNvckNvckNv[1,2,3]
RSvckN{"1":2}
RvckNvckNvckNvRvckNvckNvck[3,1,2]
ROutOfBoundsException: Cannot seek to 0 which is behind offset 0 plus count 0
vckNvckNvckNv[1,2,3]
RvckNvckNvckNv{"0":1,"2":3}
RvckNvckNvckNv[1,2,3]
RvNvNvNvRv[3,1,2]
RvRvckvvvvRvRvckvckvNvckvckvNvckvckvNvRvckvckvNvRvckvck[["11","12","13","3x"],"late"]
[0,null]
[0,null]
OutOfBoundsException: Cannot seek to 0 which is below the offset 1
OutOfBoundsException: Cannot seek to 3 which is behind offset 1 plus count 2
ValueError: LimitIterator::__construct(): Argument #2 ($offset) must be greater than or equal to 0
[[],[1,2,3],[]]
Error: Call to undefined method LimitIterator::unknown()
Error: Trying to clone an uncloneable object of class LimitIterator
BadMethodCallException: LimitIterator::getIterator() must be called exactly once per instance
Error: The object is in an invalid state as the parent constructor was not called
BadMethodCallException: Accessing the key of an EmptyIterator
RvvcNvvcNvvcNv[{"long":1,"short":"x"},{"long":2,"short":null},{"long":3,"short":null}]
InvalidArgumentException: Key duplication error
