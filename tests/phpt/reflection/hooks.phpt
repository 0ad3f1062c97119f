--TEST--
Hooks, virtual properties and raw values
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
class Temperature {
    public float $degrees = 20 { final set(float|string $value) => (float) $value + 1; get => $this->degrees * 2; }
    public int $virtual { get => 1; }
    public $sink { set {} }
    public int $plain = 0;
    static $shared;
}
class Warmer extends Temperature { public int $plain = 3 { get => $this->plain + 100; } }
$object = new Warmer;
foreach (new ReflectionClass('Temperature')->getProperties() as $p) {
    echo $p;
    show(fn() => [$p->isVirtual(), $p->isAbstract(), $p->hasHooks(), $p->getHooks(), $p->hasHook(PropertyHookType::Set), $p->getHook(PropertyHookType::Get), "{$p->getSettableType()}"]);
    show(fn() => $p->getRawValue($object));
    show(fn() => [$p->setRawValue($object, '5'), $p->getValue($object)]);
}
$setter = new ReflectionProperty('Temperature', 'degrees')->getHook(PropertyHookType::from('set'));
show(fn() => [$setter->invoke($object, '9'), $object->degrees, $setter->isFinal(), "{$setter->getReturnType()}"]);
--EXPECT--
Property [ public float $degrees = 20.0 { get; final set; } ]
[false,false,true,{"get":{"name":"$degrees::get","class":"Temperature"},"set":{"name":"$degrees::set","class":"Temperature"}},true,{"name":"$degrees::get","class":"Temperature"},"string|float"]
20
[null,10]
Property [ public virtual int $virtual { get; } ]
[true,false,true,{"get":{"name":"$virtual::get","class":"Temperature"}},false,{"name":"$virtual::get","class":"Temperature"},"never"]
Error: Must not read from virtual property Warmer::$virtual
Error: Property Warmer::$virtual is read-only
Property [ public virtual $sink { set; } ]
[true,false,true,{"set":{"name":"$sink::set","class":"Temperature"}},true,null,""]
Error: Property Warmer::$sink is write-only
Error: Must not write to virtual property Warmer::$sink
Property [ public int $plain = 0 ]
[false,false,false,[],false,null,"int"]
3
[null,105]
Property [ public static $shared = NULL ]
[false,false,false,[],false,null,""]
ReflectionException: May not use getRawValue on static properties
ReflectionException: May not use setRawValue on static properties
[null,20,true,"void"]
