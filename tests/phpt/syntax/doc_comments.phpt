--TEST--
Which declaration a doc comment belongs to
--FILE--
<?php
/** lost at a closing brace */
{}
function bare() {}
/** early */ /** latest */ #[A] function marked() {}
/** kept past a statement */ $a = 1;
class Holder {
    /** first */ public $a, $b, /** third */ $c;
    /** constant */ const D = 1;
    /**no space*/ function e() {}
    public /** inside */ static function f() {}
}
$class = new ReflectionClass('Holder');
$all = [new ReflectionFunction('bare'), new ReflectionFunction('marked'), $class];
foreach ([...$all, ...$class->getProperties(), ...$class->getReflectionConstants(), ...$class->getMethods()] as $each) {
    echo $each->name, ': ', $each->getDocComment(), "|\n";
}
--EXPECT--
bare: |
marked: /** latest */|
Holder: /** kept past a statement */|
a: /** first */|
b: |
c: /** third */|
D: /** constant */|
e: |
f: /** inside */|
