--TEST--
Walking and drawing a tree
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

$tree = fn() => new RecursiveArrayIterator(['a' => 1, 'b' => ['c' => 2, 'd' => ['e' => 3], 'f' => []], 'g' => 4]);
class Narrator extends RecursiveIteratorIterator
{
    public function beginIteration(): void { echo '^'; }
    public function endIteration(): void { echo "$\n"; }
    public function beginChildren(): void { echo '(', $this->getDepth(); }
    public function endChildren(): void { echo $this->getDepth(), ')'; }
    public function nextElement(): void { echo '.'; }
}
foreach ([0, 1, 2, 7] as $mode) {
    foreach ([-1, 1] as $maxDepth) {
        $walk = new Narrator($tree(), $mode);
        $walk->setMaxDepth($maxDepth);
        foreach ($walk as $key => $_) {
            echo $key;
        }
    }
}
$walk = new Narrator($tree());
show(fn() => [$walk->rewind(), $walk->next(), $walk->next(), $walk->getSubIterator(1)->key(), $walk->getSubIterator(3), $walk->count()]);
show(fn() => [$walk->rewind(), $walk->getMaxDepth(), (array) $walk]);
show(fn() => $walk->setMaxDepth(-2));
class Locked extends RecursiveArrayIterator
{
    public function getChildren(): never { throw new Exception('locked'); }
}
foreach ([0, RecursiveIteratorIterator::CATCH_GET_CHILD] as $flags) {
    show(fn() => iterator_to_array(new RecursiveIteratorIterator(new Locked([1, [2], 3]), 0, $flags)));
}
show(fn() => new RecursiveIteratorIterator(new ArrayObject()));
show(fn() => array_keys(iterator_to_array(new RecursiveIteratorIterator(new ParentIterator($tree()), 1))));
$notD = new RecursiveCallbackFilterIterator($tree(), fn($value, $key) => $key !== 'd');
show(fn() => iterator_to_array(new RecursiveIteratorIterator($notD)));
$drawing = new RecursiveTreeIterator($tree(), 0);
$drawing->setPrefixPart(RecursiveTreeIterator::PREFIX_RIGHT, ' ');
$drawing->setPostfix(';');
foreach ($drawing as $key => $line) {
    echo str_pad($key, 12), $line, "\n";
}
show(fn() => $drawing->setPrefixPart(6, ''));
--EXPECT--
^.a(1.c(2.e2)(22)1).g$
^.a(1.c1).g$
^.a.b(1.c.d(2.e2).f(22)1).g$
^.a.b(1.c.d.f1).g$
^.a(1.c(2.e2).d(22).f1).b.g$
^.a(1.c.d.f1).b.g$
^.a.b.g$
^.a.b.g$
^.(1.(2.[null,null,null,"d",null,1]
1)0).[null,false,[]]
ValueError: RecursiveIteratorIterator::setMaxDepth(): Argument #1 ($maxDepth) must be greater than or equal to -1
Exception: locked
{"0":1,"2":3}
InvalidArgumentException: An instance of RecursiveIterator or IteratorAggregate creating it is required
["b","d","f"]
{"a":1,"c":2,"g":4}
|- a;       |- 1;
|- b;       |- Array;
| |- c;     | |- 2;
| |- d;     | |- Array;
| | \- e;   | | \- 3;
| \- f;     | \- Array;
\- g;       \- 4;
ValueError: RecursiveTreeIterator::setPrefixPart(): Argument #1 ($part) must be a RecursiveTreeIterator::PREFIX_* constant
