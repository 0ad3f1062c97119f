--TEST--
Parents, interfaces, traits and namespaces
--FILE--
<?php
namespace Zoo\Animals;
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (\Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
interface Alive {}
interface Moves extends Alive {}
trait Swims { function go() {} }
trait Walks { function go() {} }
class Animal implements Moves, \Countable { function count(): int { return 1; } }
/** Quacks. */
class Duck extends Animal {
    use Swims, Walks { Swims::go insteadof Walks; Walks::go as protected waddle; }
}
$duck = new \ReflectionClass('\zoo\animals\DUCK');
show(fn() => [$duck->getName(), $duck->getShortName(), $duck->getNamespaceName(), $duck->inNamespace()]);
show(fn() => [$duck->getDocComment(), $duck->getEndLine() - $duck->getStartLine(), $duck->getFileName() === __FILE__]);
show(fn() => [$duck->getParentClass(), $duck->getParentClass()->getParentClass()]);
show(fn() => [$duck->getInterfaceNames(), $duck->getParentClass()->getInterfaces()]);
show(fn() => [$duck->getTraitNames(), $duck->getTraits(), $duck->getTraitAliases(), $duck->getMethod('WADDLE')]);
show(fn() => [$duck->isSubclassOf(Alive::class), $duck->isSubclassOf($duck), $duck->isInstance(new Animal)]);
show(fn() => $duck->implementsInterface(new \ReflectionClass(Moves::class)));
show(fn() => $duck->implementsInterface(Animal::class));
show(fn() => $duck->implementsInterface('Flies'));
show(fn() => $duck->isSubclassOf('Bird'));
show(fn() => [$duck->getExtension(), $duck->getExtensionName()]);
show(fn() => [$duck->getParentClass()->getMethod('count')->getPrototype()->getExtensionName()]);
--EXPECT--
["Zoo\\Animals\\Duck","Duck","Zoo\\Animals",true]
["\/** Quacks. *\/",2,true]
[{"name":"Zoo\\Animals\\Animal"},false]
[["Zoo\\Animals\\Alive","Countable","Zoo\\Animals\\Moves"],{"Zoo\\Animals\\Moves":{"name":"Zoo\\Animals\\Moves"},"Countable":{"name":"Countable"},"Zoo\\Animals\\Alive":{"name":"Zoo\\Animals\\Alive"}}]
[["Zoo\\Animals\\Swims","Zoo\\Animals\\Walks"],{"Zoo\\Animals\\Swims":{"name":"Zoo\\Animals\\Swims"},"Zoo\\Animals\\Walks":{"name":"Zoo\\Animals\\Walks"}},{"waddle":"Zoo\\Animals\\Walks::go"},{"name":"waddle","class":"Zoo\\Animals\\Duck"}]
[true,false,false]
true
ReflectionException: Zoo\Animals\Animal is not an interface
ReflectionException: Interface "Flies" does not exist
ReflectionException: Class "Bird" does not exist
[null,false]
["Core"]
