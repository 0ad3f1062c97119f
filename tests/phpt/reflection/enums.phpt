--TEST--
Enums, their cases, and constants
--FILE--
<?php
namespace Cards;
function show($question) {
    try { echo json_encode($question()), "\n"; } catch (\Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; }
}
enum Suit: string { /** Red. */ case Hearts = 'H'; #[\Deprecated] case Cups = 'C'; const ?self Best = self::Hearts; }
enum Side { case Up; }
const DECK = 52;
$suit = new \ReflectionEnum(Suit::Hearts);
show(fn() => [$suit->isBacked(), "{$suit->getBackingType()}", $suit->getCases(), $suit->hasCase('Best'), $suit->getConstants()]);
$hearts = $suit->getCase('Hearts');
show(fn() => [$hearts::class, $hearts->getBackingValue(), $hearts->getValue() === Suit::Hearts, $hearts->getEnum()::class, $hearts->getDocComment()]);
foreach ($suit->getReflectionConstants() as $c) show(fn() => [$c->isEnumCase(), $c->isDeprecated(), $c->hasType(), "{$c->getType()}", "$c"]);
show(fn() => $suit->getCase('Best'));
show(fn() => $suit->getCase('Coins'));
show(fn() => [new \ReflectionEnum(Side::class)->getBackingType(), new \ReflectionEnum(Side::class)->getCases()[0]::class]);
show(fn() => new \ReflectionEnum('stdClass'));
show(fn() => new \ReflectionEnumUnitCase(Suit::class, 'Best'));
show(fn() => new \ReflectionEnumBackedCase(Side::class, 'Up'));
foreach (['cards\DECK', 'JSON_HEX_TAG'] as $name) {
    $c = new \ReflectionConstant($name);
    show(fn() => [$c->getName(), $c->getNamespaceName(), $c->getShortName(), $c->getValue(), $c->isDeprecated(), $c->getFileName() === __FILE__, $c->getExtensionName(), "$c"]);
}
--EXPECT--
[true,"string",[{"name":"Hearts","class":"Cards\\Suit"},{"name":"Cups","class":"Cards\\Suit"}],false,{"Hearts":"H","Cups":"C","Best":"H"}]
["ReflectionEnumBackedCase","H",true,"ReflectionEnum","\/** Red. *\/"]
[true,false,false,"","\/** Red. *\/\nConstant [ public Cards\\Suit Hearts ] { Object }\n"]
[true,true,false,"","Constant [ public Cards\\Suit Cups ] { Object }\n"]
[false,false,true,"?Cards\\Suit","Constant [ public ?Cards\\Suit Best ] { Object }\n"]
ReflectionException: Cards\Suit::Best is not a case
ReflectionException: Case Cards\Suit::Coins does not exist
[null,"ReflectionEnumUnitCase"]
ReflectionException: Class "stdClass" is not an enum
ReflectionException: Constant Cards\Suit::Best is not a case
ReflectionException: Enum case Cards\Side::Up is not a backed case
["Cards\\DECK","Cards","DECK",52,false,true,false,"Constant [ int Cards\\DECK ] { 52 }\n"]
["JSON_HEX_TAG","","JSON_HEX_TAG",1,false,false,"json","Constant [ <persistent> int JSON_HEX_TAG ] { 1 }\n"]
