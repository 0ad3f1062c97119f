--TEST--
An uncaught exception shows its causes and its trace
--FILE--
<?php
class Service { function run($text, $number, $list) { array_map(fn() => throw new LogicException('inner'), [1]); } }
function main(#[SensitiveParameter] $password) {
    try { (new Service)
        ->run('a string that is rather long', 1.0, []);
    } catch (Exception $e) { throw new RuntimeException('outer', 0, $e); }
}
main('secret');
--EXPECTF--
Fatal error: Uncaught LogicException: inner in %s:2
Stack trace:
#0 [internal function]: Service->{closure:Service::run():2}(1)
#1 %s(2): array_map(Object(Closure), Array)
#2 %s(5): Service->run('a string that i...', 1.0, Array)
#3 %s(8): main(Object(SensitiveParameterValue))
#4 {main}

Next RuntimeException: outer in %s:6
Stack trace:
#0 %s(8): main(Object(SensitiveParameterValue))
#1 {main}
  thrown in %s on line 6
