--TEST--
Parameters and their defaults
--FILE--
<?php
namespace App;
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (\Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
const LIMIT = 5;
class Query {
    const SIZE = 10;
    function __construct(int $first, public ?array $rows = null, $a = LIMIT, $b = self::SIZE, $c = \PHP_INT_SIZE,
        $d = LIMIT + 1, $e = new \stdClass, $f = Query::class, $g = true, self|int &...$rest) {}
}
foreach (new \ReflectionMethod(Query::class, '__construct')->getParameters() as $p) {
    echo $p, "\n";
    show(fn() => [$p->getPosition(), $p->isOptional(), $p->isPromoted(), $p->allowsNull(), $p->hasType(), $p->isVariadic(), $p->isPassedByReference(), $p->canBePassedByValue(), $p->isDefaultValueAvailable()]);
    show(fn() => [$p->getDefaultValue(), $p->isDefaultValueConstant(), $p->getDefaultValueConstantName()]);
}
show(fn() => [$p->getDeclaringClass(), $p->getDeclaringFunction(), @$p->getClass(), @$p->isArray(), @$p->isCallable()]);
show(fn() => [new \ReflectionParameter('strlen', 0), new \ReflectionParameter(fn($x) => 1, 'x'), new \ReflectionParameter([Query::class, '__construct'], 1)]);
foreach ([['strlen', 1], ['strlen', 'text'], ['strlen', -1], [1.5, 0], [[Query::class], 0], [new \stdClass, 0]] as $arguments) {
    show(fn() => new \ReflectionParameter(...$arguments));
}
echo new \ReflectionParameter('array_keys', 1), "\n", new \ReflectionParameter('trim', 1), "\n";
--EXPECT--
Parameter #0 [ <required> int $first ]
[0,false,false,false,true,false,false,true,false]
ReflectionException: Internal error: Failed to retrieve the default value
Parameter #1 [ <optional> ?array $rows = NULL ]
[1,true,true,true,true,false,false,true,true]
[null,false,null]
Parameter #2 [ <optional> $a = App\LIMIT ]
[2,true,false,true,false,false,false,true,true]
[5,true,"App\\LIMIT"]
Parameter #3 [ <optional> $b = self::SIZE ]
[3,true,false,true,false,false,false,true,true]
[10,true,"self::SIZE"]
Parameter #4 [ <optional> $c = PHP_INT_SIZE ]
[4,true,false,true,false,false,false,true,true]
[8,true,"PHP_INT_SIZE"]
Parameter #5 [ <optional> $d = App\LIMIT + 1 ]
[5,true,false,true,false,false,false,true,true]
[6,false,null]
Parameter #6 [ <optional> $e = new \stdClass() ]
[6,true,false,true,false,false,false,true,true]
[{},false,null]
Parameter #7 [ <optional> $f = 'App\\Query' ]
[7,true,false,true,false,false,false,true,true]
["App\\Query",false,null]
Parameter #8 [ <optional> $g = true ]
[8,true,false,true,false,false,false,true,true]
[true,false,null]
Parameter #9 [ <optional> App\Query|int &...$rest ]
[9,true,false,false,true,true,true,false,false]
ReflectionException: Internal error: Failed to retrieve the default value
[{"name":"App\\Query"},{"name":"__construct","class":"App\\Query"},{"name":"App\\Query"},false,false]
[{"name":"string"},{"name":"x"},{"name":"rows"}]
ReflectionException: The parameter specified by its offset could not be found
ReflectionException: The parameter specified by its name could not be found
ValueError: ReflectionParameter::__construct(): Argument #2 ($param) must be greater than or equal to 0
ReflectionException: ReflectionParameter::__construct(): Argument #1 ($function) must be a string, an array(class, method), or a callable object, float given
ReflectionException: Expected array($object, $method) or array($classname, $method)
ReflectionException: Method stdClass::__invoke() does not exist
Parameter #1 [ <optional> mixed $filter_value = <default> ]
Parameter #1 [ <optional> string $characters = " \n\r\t\v\x00" ]
