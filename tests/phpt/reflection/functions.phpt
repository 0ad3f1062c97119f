--TEST--
Reflecting and calling functions and closures
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
function &tally(int $step, &$total = null, ...$rest): int { static $calls = 2 * 5, $last; $calls++; $total += $step; return $calls; }
$tally = new ReflectionFunction('\TALLY');
show(fn() => [$tally->name, $tally->getNumberOfParameters(), $tally->getNumberOfRequiredParameters(), $tally->getParameters()]);
show(fn() => [$tally->returnsReference(), $tally->isVariadic(), $tally->isGenerator(), $tally->isClosure(), $tally->getStaticVariables()]);
$sum = 1;
show(fn() => [$tally->invoke(step: 1), $tally->invokeArgs([4, &$sum]), $sum, $tally->getClosure()(1), $tally->getStaticVariables()]);
class Maker {
    function make($first) { $second = 2; return function () use ($first, &$second) { static $third = 3; }; }
    static function build() {}
    function __call($name, $arguments) { return $name; }
}
class Child extends Maker {}
foreach ([new Child()->make(1), Child::build(...), new Child()->absent(...), strlen(...), static fn() => $sum + $undefined] as $closure) {
    $function = new ReflectionFunction($closure);
    show(fn() => [$function->isAnonymous(), $function->isClosure(), $function->isStatic(), $function->isInternal(), $function->isGenerator(),
        $function->getClosureThis(), $function->getClosureScopeClass(), $function->getClosureCalledClass(),
        $function->getClosureUsedVariables(), $function->getStaticVariables(), $function->getClosure() === $closure]);
}
$double = fn(int $number = 4): int => $number * 2;
$invoke = new ReflectionMethod($double, '__invoke');
show(fn() => [$invoke, $invoke->getParameters(), "{$invoke->getReturnType()}", $invoke->invoke($double, 21), $invoke->getClosure($double) === $double]);
show(fn() => [$invoke->isClosure(), $invoke->getClosureThis(), new ReflectionObject($double)->getMethod('__invoke')->getNumberOfParameters()]);
show(fn() => new ReflectionMethod('Closure', '__invoke'));
--EXPECT--
["tally",3,1,[{"name":"step"},{"name":"total"},{"name":"rest"}]]
[true,true,false,false,{"calls":10,"last":null}]
[11,12,5,13,{"calls":13,"last":null}]
[true,true,false,false,false,{},{"name":"Maker"},{"name":"Child"},{"first":1,"second":2},{"first":1,"second":2,"third":3},true]
[false,true,true,false,false,null,{"name":"Maker"},{"name":"Child"},[],[],true]
[false,true,false,true,false,{},{"name":"Maker"},{"name":"Child"},[],[],true]
[false,true,false,true,false,null,null,null,[],[],true]
[true,true,true,false,false,null,null,null,{"sum":1},{"sum":1},true]
[{"name":"__invoke","class":"Closure"},[{"name":"number"}],"int",42,true]
[false,null,1]
ReflectionException: Method Closure::__invoke() does not exist
