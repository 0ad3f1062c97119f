--TEST--
Reading and writing properties whatever their visibility
--FILE--
<?php
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
class Box {
    /** The size. */ private int $size = 1;
    protected static $made = 0;
    public readonly string $label;
    public private(set) ?int $weight;
    function __construct(protected $promoted = 2) {}
    function __get($name) { return 42; }
}
class Crate extends Box { private $size = 'own'; }
foreach (new ReflectionClass('Box')->getProperties() as $p) {
    echo $p;
    show(fn() => [$p->getModifiers(), $p->getMangledName(), $p->isInitialized(new Box), $p->hasDefaultValue(), @$p->getDefaultValue(), $p->hasType(), $p->getDocComment()]);
    show(fn() => [$p->isStatic(), $p->isReadOnly(), $p->isPromoted(), $p->isPrivateSet(), $p->isProtectedSet(), $p->isFinal(), $p->isDefault()]);
}
$crate = new Crate;
$size = new ReflectionProperty('Box', 'size');
$size->setValue($crate, '5');
show(fn() => [$size->getValue($crate), new ReflectionProperty('Crate', 'size')->getValue($crate)]);
show(fn() => $size->setValue($crate, 'big'));
show(fn() => $size->setValue($crate));
show(fn() => $size->setValue(true, 1));
show(fn() => $size->getValue());
show(fn() => $size->getValue(new stdClass));
(function () { unset($this->size); })->bindTo($crate, Box::class)();
show(fn() => [$size->isInitialized($crate), $size->getValue($crate)]);
$label = new ReflectionProperty('Box', 'label');
show(fn() => [$label->setValue($crate, 'once'), $crate->label]);
show(fn() => $label->setValue($crate, 'twice'));
$made = new ReflectionProperty('Crate', 'made');
show(fn() => [$made->setValue(null, 7), $made->getValue(), $made->getDeclaringClass()]);
show(fn() => [$made->setValue(8), $made->setValue('Box', 9), $made->getValue()]);
--EXPECTF--
/** The size. */
Property [ private int $size = 1 ]
[4,"\u0000Box\u0000size",true,true,1,true,"\/** The size. *\/"]
[false,false,false,false,false,false,true]
Property [ protected static $made = 0 ]
[18,"\u0000*\u0000made",true,true,0,false,false]
[true,false,false,false,false,false,true]
Property [ public protected(set) readonly string $label ]
[2177,"label",false,false,null,true,false]
[false,true,false,false,true,false,true]
Property [ final public private(set) ?int $weight ]
[4129,"weight",false,false,null,true,false]
[false,false,false,true,false,true,true]
Property [ protected $promoted = NULL ]
[2,"\u0000*\u0000promoted",true,true,null,false,false]
[false,false,true,false,false,false,true]
[5,"own"]
TypeError: Cannot assign string to property Box::$size of type int
ArgumentCountError: ReflectionProperty::setValue() expects exactly 2 arguments, 1 given
TypeError: ReflectionProperty::setValue(): Argument #1 ($objectOrValue) must be of type object, true given
TypeError: ReflectionProperty::getValue(): Argument #1 ($object) must be provided for instance properties
ReflectionException: Given object is not an instance of the class this property was declared in
[false,42]
[null,"once"]
Error: Cannot modify readonly property Box::$label
[null,7,{"name":"Box"}]

Deprecated: Calling ReflectionProperty::setValue() with a single argument is deprecated in %s on line 35

Deprecated: Calling ReflectionProperty::setValue() with a 1st argument which is not null or an object is deprecated in %s on line 35
[null,null,9]
