--TEST--
The three kinds of type
--FILE--
<?php
function parts(ReflectionType $type): string {
    $parts = $type instanceof ReflectionNamedType
        ? $type->getName() . ($type->isBuiltin() ? '*' : '')
        : implode(', ', array_map('parts', $type->getTypes()));
    return substr($type::class, 10, -4) . "($parts)";
}
class Sample {
    function all(int $a, ?Sample $b, mixed $c, iterable $d, ?iterable $e, iterable|bool $f, null $g, ?false $h,
        string|int|null $i, Countable&Traversable $j, (Countable&Traversable)|null $k, self $l, Sample|null $m): ?static {}
}
$method = new ReflectionMethod('Sample', 'all');
foreach ([...array_map(fn($each) => $each->getType(), $method->getParameters()), $method->getReturnType()] as $type) {
    echo $type, $type->allowsNull() ? ' allows null: ' : ': ', parts($type), "\n";
}
--EXPECT--
int: Named(int*)
?Sample allows null: Named(Sample)
mixed allows null: Named(mixed*)
iterable: Named(iterable*)
?iterable allows null: Named(iterable*)
Traversable|array|bool: Union(Named(Traversable), Named(array*), Named(bool*))
null allows null: Named(null*)
?false allows null: Named(false*)
string|int|null allows null: Union(Named(string*), Named(int*), Named(null*))
Countable&Traversable: Intersection(Named(Countable), Named(Traversable))
(Countable&Traversable)|null allows null: Union(Intersection(Named(Countable), Named(Traversable)), Named(null*))
Sample: Named(Sample)
?Sample allows null: Named(Sample)
?static allows null: Named(static)
