--TEST--
Each annotation is made alone, once, and only when asked for
--DIALECT--
metadata-2010
--FILE--
<?php
namespace App;
use App\Tag as Label;
class Tag implements \ReflectionAnnotation { public $all; function __construct(...$all) { $this->all = $all; echo "new\n"; } }
class Again implements \ReflectionAnnotation { function __construct() { (new \ReflectionFunction('App\loop'))->getAnnotations(); } }
spl_autoload_register(function ($name) { echo "load $name\n"; });
trait T { <Tag> function m() {} }
<Missing> <Label(self::K, -1.5, array('3' => 1, 2, C::K => <Tag>))>
class C { use T; private const OWN = 0; const K = 'k'; <Tag(self::OWN)> public $a, $b; }
class D extends C {}
$c = new \ReflectionClass(C::class);
var_dump($c->hasAnnotation('\app\missing'), $c->hasAnnotation('Label'));
echo json_encode($c->getAnnotation(Tag::class)), "\n";
echo json_encode([(new \ReflectionProperty(D::class, 'a'))->getAnnotations(), $c->getProperty('b')->getAnnotations(), $c->getProperty('b')->getAttributes()]), "\n";
var_dump($c->getMethod('m')->getAnnotations() === (new \ReflectionMethod(T::class, 'm'))->getAnnotations());
<Again> function loop() {}
try { (new \ReflectionFunction('App\loop'))->getAnnotations(); } catch (\Error $e) { echo $e->getMessage(), "\n"; }
--EXPECT--
bool(true)
bool(false)
new
new
{"all":["k",-1.5,{"3":1,"4":2,"k":{"all":[]}}]}
new
[{"App\\Tag":{"all":[0]}},[],[]]
new
bool(true)
Annotation App\Again asks for itself while it is being evaluated
