--TEST--
Where a fiber stands
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
function calls(ReflectionFiber $fiber) { return [$fiber->getExecutingLine(), array_column($fiber->getTrace(), 'function')]; }
function pause() { Fiber::suspend(); }
function work() {
    $outer = new ReflectionFiber(Fiber::getCurrent());
    echo json_encode(calls($outer)), "\n";
    (new Fiber(fn() => print json_encode(calls($outer)) . "\n"))->start();
    pause();
}
$fiber = new Fiber('work');
$reflection = new ReflectionFiber($fiber);
show(fn() => [$reflection->getFiber() === $fiber, $reflection->getCallable()]);
show(fn() => $reflection->getTrace());
$fiber->start();
show(fn() => [calls($reflection), $reflection->getExecutingFile() === __FILE__]);
$fiber->resume();
show(fn() => $reflection->getCallable());
--EXPECT--
[true,"work"]
Error: Cannot fetch information from a fiber that has not been started or is terminated
[5,["getTrace","calls","work"]]
[10,["start","work"]]
[[6,["suspend","pause","work"]],true]
Error: Cannot fetch the callable from a fiber that has terminated
