--TEST--
What ReflectionClass says of each kind of class
--FILE--
<?php
interface Marker {}
interface Shape extends Countable { function area(); }
trait Greets { function hi() {} }
enum Suit { case Hearts; }
abstract class Base implements IteratorAggregate {}
final readonly class Point {}
class Hidden { private function __construct() {} protected function __clone() {} }
class Bag extends Base { function getIterator(): Iterator { yield; } }
$questions = ['isInterface', 'isTrait', 'isEnum', 'isAbstract', 'isFinal', 'isReadOnly', 'isInstantiable',
    'isCloneable', 'isIterable', 'isInternal', 'isUserDefined', 'isAnonymous'];
foreach (['Marker', 'Shape', 'Greets', 'Suit', 'Base', 'Point', 'Hidden', 'Bag', 'Exception', 'Generator', 'Closure', new class {}] as $target) {
    $class = new ReflectionClass($target);
    echo $class->isAnonymous() ? 'anonymous' : $class->name, ' ', $class->getModifiers(), ':';
    foreach ($questions as $question) echo $class->$question() ? " $question" : '';
    echo "\n";
}
echo json_encode(Reflection::getModifierNames(2 | 16 | 32 | 64 | 128 | 512 | 4096)), "\n";
--EXPECT--
Marker 0: isInterface isUserDefined
Shape 0: isInterface isAbstract isUserDefined
Greets 0: isTrait isUserDefined
Suit 32: isEnum isFinal isUserDefined
Base 64: isAbstract isUserDefined
Point 65568: isFinal isReadOnly isInstantiable isCloneable isUserDefined
Hidden 0: isUserDefined
Bag 0: isInstantiable isCloneable isIterable isUserDefined
Exception 0: isInstantiable isInternal
Generator 32: isFinal isInstantiable isIterable isInternal
Closure 32: isFinal isCloneable isInternal
anonymous 0: isInstantiable isCloneable isUserDefined isAnonymous
["abstract","final","virtual","protected","private(set)","static","readonly"]
