--TEST--
Reflectors cannot be renamed, cloned, serialized or used unconstructed
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
class Careless extends ReflectionMethod { function __construct() {} }
$class = new ReflectionClass('stdClass');
$method = new ReflectionMethod('Exception', 'getLine');
show(fn() => $class->name = 'Other');
show(fn() => $method->class = 'Other');
show(fn() => clone $class);
show(fn() => serialize($method));
show(fn() => new Careless()->getName());
show(fn() => new Careless()->invoke(null));
show(fn() => new ReflectionClass('Missing'));
show(fn() => new ReflectionFunction('missing'));
show(fn() => new ReflectionMethod($class, null));
show(fn() => new ReflectionMethod('Exception::getLine'));
show(fn() => ReflectionMethod::createFromMethodName('getLine'));
show(fn() => Careless::createFromMethodName('Exception::GETLINE')::class);
show(fn() => new ReflectionProperty('Exception', 'missing'));
show(fn() => new ReflectionClassConstant('Exception', 'MISSING'));
show(fn() => new ReflectionConstant('MISSING'));
show(fn() => new ReflectionExtension('missing'));
--EXPECTF--
ReflectionException: Cannot set read-only property ReflectionClass::$name
ReflectionException: Cannot set read-only property ReflectionMethod::$class
Error: Trying to clone an uncloneable object of class ReflectionClass
Exception: Serialization of 'ReflectionMethod' is not allowed
Error: Internal error: Failed to retrieve the reflection object
Error: Internal error: Failed to retrieve the reflection object
ReflectionException: Class "Missing" does not exist
ReflectionException: Function missing() does not exist
ValueError: ReflectionMethod::__construct(): Argument #2 ($method) cannot be null when argument #1 ($objectOrMethod) is an object

Deprecated: Calling ReflectionMethod::__construct() with 1 argument is deprecated, use ReflectionMethod::createFromMethodName() instead in %s on line 17
{"name":"getLine","class":"Exception"}
ReflectionException: ReflectionMethod::createFromMethodName(): Argument #1 ($method) must be a valid method name
"Careless"
ReflectionException: Property Exception::$missing does not exist
ReflectionException: Constant Exception::MISSING does not exist
ReflectionException: Constant "MISSING" does not exist
ReflectionException: Extension "missing" does not exist
