--TEST--
Where a generator stands
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
function inner($word) {
    yield $word;
}
class Source {
    function outer() {
        yield from inner('deep');
    }
}
$generator = new Source()->outer();
$reflection = new ReflectionGenerator($generator);
show(fn() => [$reflection->getExecutingLine(), $reflection->getThis(), $reflection->getFunction(), $reflection->getExecutingGenerator() === $generator]);
$generator->current();
$leaf = new ReflectionGenerator($reflection->getExecutingGenerator());
show(fn() => [$reflection->getExecutingLine(), $leaf->getExecutingLine(), $leaf->getFunction(), $leaf->getExecutingFile() === __FILE__]);
show(fn() => array_map(fn($call) => array_diff_key($call, ['file' => 0]), $reflection->getTrace()));
show(fn() => $leaf->getTrace(DEBUG_BACKTRACE_IGNORE_ARGS));
$generator->next();
show(fn() => [$reflection->isClosed(), $reflection->getFunction()]);
show(fn() => $reflection->getExecutingLine());
--EXPECT--
[9,{},{"name":"outer","class":"Source"},true]
[10,6,{"name":"inner"},true]
[{"line":10,"function":"inner","args":["deep"]},{"function":"outer","class":"Source","object":{},"type":"->","args":[]}]
[{"function":"inner"}]
[true,{"name":"outer","class":"Source"}]
ReflectionException: Cannot fetch information from a closed Generator
