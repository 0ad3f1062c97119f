--TEST--
Annotations have the file's names, no class, and one set of values for each declaration
--DIALECT--
annotations-2016
--FILE--
<?php
namespace App;
use stdClass as Plain;
function make() { return << new Plain >> function () {}; }
$read = fn($function) => (new \ReflectionFunction($function))->getAnnotations();
var_dump($read(make()) === $read(make()));
class C { << [__CLASS__, __NAMESPACE__, $x = 1] >> << isset($x) >> public $a, $b; }
echo json_encode((new \ReflectionProperty(C::class, 'b'))->getAnnotations()), "\n";
<< (new \ReflectionFunction('App\loop'))->getAnnotations() >> function loop() {}
try { $read('App\loop'); } catch (\Error $e) { echo $e->getMessage(), "\n"; }
<< print "all run\n" >> << 'text' >> function f() {}
echo json_encode((new \ReflectionFunction('App\f'))->getAnnotations('string')), "\n";
$c = new C;
$c->dynamic = 1;
--EXPECT--
bool(true)
[["","App",1],false]
Annotation (new \ReflectionFunction('App\loop'))->getAnnotations() asks for itself while it is being evaluated
all run
["text"]
