--TEST--
Listing, filtering and finding the members of a class
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
class Account {
    const RATE = 2; private const SECRET = self::RATE * 21; final protected const KIND = 'a';
    public $id = self::RATE; private $pin; protected static $count = 3; static int $unset; public int $late;
    private function audit() {} static function open() {} function __construct() {}
}
#[AllowDynamicProperties]
class Savings extends Account { private $bonus = [1]; final protected function grow() {} }
$class = new ReflectionClass('Savings');
show(fn() => [$class->getMethods(), $class->getMethods(ReflectionMethod::IS_STATIC | ReflectionMethod::IS_FINAL)]);
show(fn() => [$class->getProperties(), $class->getProperties(ReflectionProperty::IS_PRIVATE)]);
show(fn() => [$class->getConstants(), $class->getReflectionConstants(ReflectionClassConstant::IS_FINAL)]);
show(fn() => [$class->hasMethod('AUDIT'), $class->hasProperty('pin'), $class->hasConstant('SECRET'), $class->getConstructor()]);
show(fn() => [$class->getParentClass()->getConstant('SECRET'), $class->getReflectionConstant('none')]);
show(fn() => $class->getConstant('none'));
show(fn() => $class->getProperty('Account::pin'));
show(fn() => $class->getProperty('pin'));
show(fn() => $class->getProperty('stdClass::pin'));
show(fn() => $class->getProperty('Nowhere::pin'));
show(fn() => $class->getMethod('Close'));
$class->setStaticPropertyValue('count', 4);
show(fn() => [$class->getDefaultProperties(), $class->getStaticProperties(), $class->getStaticPropertyValue('id', 'none')]);
show(fn() => $class->getStaticPropertyValue('unset'));
show(fn() => $class->getStaticPropertyValue('id'));
show(fn() => $class->setStaticPropertyValue('id', 1));
show(fn() => $class->setStaticPropertyValue('unset', 'many'));
show(fn() => [$class->setStaticPropertyValue('unset', '7'), Account::$unset]);
$savings = new Savings;
$savings->note = 'x';
$object = new ReflectionObject($savings);
show(fn() => [$object->getProperties(ReflectionProperty::IS_PUBLIC), $object->hasProperty('note'), $class->hasProperty('note')]);
show(fn() => [$object->getProperty('note')->isDynamic(), $object->getProperty('note')->getValue($savings)]);
--EXPECTF--
[[{"name":"grow","class":"Savings"},{"name":"open","class":"Account"},{"name":"__construct","class":"Account"}],[{"name":"grow","class":"Savings"},{"name":"open","class":"Account"}]]
[[{"name":"bonus","class":"Savings"},{"name":"id","class":"Account"},{"name":"count","class":"Account"},{"name":"unset","class":"Account"},{"name":"late","class":"Account"}],[{"name":"bonus","class":"Savings"}]]
[{"RATE":2,"KIND":"a"},[{"name":"KIND","class":"Account"}]]
[true,false,false,{"name":"__construct","class":"Account"}]
[42,false]

Deprecated: ReflectionClass::getConstant() for a non-existent constant is deprecated, use ReflectionClass::hasConstant() to check if the constant exists in %s on line 18
false
{"name":"pin","class":"Account"}
ReflectionException: Property Savings::$pin does not exist
ReflectionException: Fully qualified property name stdClass::$pin does not specify a base class of Savings
ReflectionException: Class "Nowhere" does not exist
ReflectionException: Method Savings::Close() does not exist
[{"count":3,"bonus":[1],"id":2},{"count":4},"none"]
Error: Typed property Savings::$unset must not be accessed before initialization
ReflectionException: Property Savings::$id does not exist
ReflectionException: Class Savings does not have a property named id
TypeError: Cannot assign string to property Account::$unset of type int
[null,7]
[[{"name":"id","class":"Account"},{"name":"unset","class":"Account"},{"name":"late","class":"Account"},{"name":"note","class":"Savings"}],true,false]
[true,"x"]
