--TEST--
Arguments are evaluated afresh, and go to the constructor as in a call
--FILE--
<?php
#[Attribute] class Bare {}
#[Attribute] class Takes { function __construct(public $a = 0, public $b = 0) {} }
class Noisy { function __construct() { echo "new\n"; } }
foreach ([#[Bare(1)] fn() => 1, #[Bare(a: 1)] fn() => 1, #[Takes(b: new Noisy)] fn() => 1, #[Takes(1, a: 2)] fn() => 1, #[Noisy] fn() => 1] as $f) {
    [$attribute] = (new ReflectionFunction($f))->getAttributes();
    echo json_encode($attribute->getArguments()), "\n";
    try { echo json_encode($attribute->newInstance()), "\n"; } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
echo (new ReflectionFunction(#[Takes(1.0, [1, 'a' => null], X, b: new Noisy(2 * 3))] fn() => 1))->getAttributes('takes')[0];
--EXPECT--
[1]
{}
{"a":1}
Unknown named parameter $a
new
{"b":{}}
new
{"a":0,"b":{}}
{"0":1,"a":2}
Named parameter $a overwrites previous argument
[]
Attempting to use non-attribute class "Noisy" as attribute
Attribute [ Takes ] {
  - Arguments [4] {
    Argument #0 [ 1.0 ]
    Argument #1 [ [0 => 1, 'a' => NULL] ]
    Argument #2 [ X ]
    Argument #3 [ b = new \Noisy(6) ]
  }
}
