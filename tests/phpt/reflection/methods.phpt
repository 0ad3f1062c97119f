--TEST--
Calling methods, and finding their prototypes
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
interface Runs { function run(); }
abstract class Task {
    function run() { return 'task'; }
    private function secret($word = 'none') { return $word; }
    protected static function who() { return static::class; }
    abstract function plan();
    function __destruct() {}
}
class Job extends Task implements Runs { function plan() {} function __construct() {} }
class Chore extends Job { function run() { return 'chore'; } }
$secret = new ReflectionMethod('Task', 'secret');
show(fn() => [$secret->invoke(new Job), $secret->invokeArgs(new Job, ['word' => 'x']), $secret->getClosure(new Job)('y')]);
show(fn() => [$secret->isPrivate(), $secret->isProtected(), $secret->isPublic(), $secret->isFinal(), $secret->getModifiers()]);
show(fn() => [new ReflectionMethod('Task', 'run')->invoke(new Chore), new ReflectionMethod('Job', 'who')->invoke(new Chore)]);
show(fn() => new ReflectionMethod('Job', 'who')->getClosure()());
show(fn() => $secret->invoke(null));
show(fn() => $secret->invoke(new stdClass));
show(fn() => $secret->getClosure());
show(fn() => new ReflectionMethod('Task', 'plan')->invoke(new Job));
foreach ([['Task', 'run'], ['Job', 'run'], ['Chore', 'run'], ['Chore', 'plan'], ['Chore', '__construct']] as [$class, $name]) {
    $method = new ReflectionMethod($class, $name);
    show(fn() => [$method->getDeclaringClass(), $method->hasPrototype(), $method->getPrototype()]);
}
show(fn() => [$method->isConstructor(), $method->isDestructor(), $method->isAbstract(), $method->setAccessible(true)]);
$count = new ReflectionMethod('Countable', 'count');
show(fn() => [$count->hasReturnType(), $count->getReturnType(), $count->hasTentativeReturnType(), "{$count->getTentativeReturnType()}"]);
--EXPECTF--
["none","x","y"]
[true,false,false,false,4]
["task","Job"]
"Task"
ReflectionException: Trying to invoke non static method Task::secret() without an object
ReflectionException: Given object is not an instance of the class this method was declared in
ValueError: ReflectionMethod::getClosure(): Argument #1 ($object) cannot be null for non-static methods
ReflectionException: Trying to invoke abstract method Task::plan()
ReflectionException: Method Task::run does not have a prototype
[{"name":"Task"},true,{"name":"run","class":"Runs"}]
[{"name":"Chore"},true,{"name":"run","class":"Runs"}]
[{"name":"Job"},true,{"name":"plan","class":"Task"}]
ReflectionException: Method Chore::__construct does not have a prototype

Deprecated: Method ReflectionMethod::setAccessible() is deprecated since 8.5, as it has no effect since PHP 8.1 in %s on line 28
[true,false,false,null]
[false,null,true,"int"]
