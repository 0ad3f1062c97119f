--TEST--
Promoted parameters share out the built-in attributes, and delayed checks wait for newInstance()
--FILE--
<?php
class P { public $a; }
class C extends P {
    function __construct(#[Override, SensitiveParameter, Other] public $a) {}
    public $h { #[DelayedTargetValidation, NoDiscard] get => 1; }
}
foreach ([new ReflectionProperty('C', 'a'), new ReflectionParameter(['C', '__construct'], 0)] as $r) {
    foreach ($r->getAttributes() as $attribute) echo $attribute->name, ' ', $attribute->getTarget(), "\n";
}
#[DelayedTargetValidation, Attribute, Deprecated, AllowDynamicProperties, Override] interface I {}
foreach ([new ReflectionClass('I'), new ReflectionProperty('C', 'h')->getHook(PropertyHookType::Get)] as $r) {
    foreach ($r->getAttributes() as $attribute) {
        try { echo get_class($attribute->newInstance()), "\n"; } catch (Error $e) { echo $e->getMessage(), "\n"; }
    }
}
try { $o = new Override; $o->x = 1; } catch (Error $e) { echo $e->getMessage(), "\n"; }
--EXPECT--
Override 8
Other 8
SensitiveParameter 32
Other 32
DelayedTargetValidation
Cannot apply #[\Attribute] to interface I
Cannot apply #[\Deprecated] to interface I
Cannot apply #[\AllowDynamicProperties] to interface I
Attribute "Override" cannot target class (allowed targets: method, property)
DelayedTargetValidation
#[\NoDiscard] is not supported for property hooks
Cannot create dynamic property Override::$x
