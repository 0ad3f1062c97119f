--TEST--
Names resolve through imports, and functions fall back
--FILE--
<?php
namespace Shop\Cart;
use ArrayObject as Bag;
use function strtoupper as shout;
const LIMIT = 3;
function strlen($s) { return 'own'; }
class Item { const NAME = self::class; function where() { return [__CLASS__, __METHOD__, __FUNCTION__, __NAMESPACE__]; } }
echo json_encode([Bag::class, shout('a'), strlen('a'), \strlen('a'), count([1]), LIMIT, namespace\LIMIT, Item::NAME, (new Item)->where()]);
--EXPECT--
["ArrayObject","A","own",1,1,3,3,"Shop\\Cart\\Item",["Shop\\Cart\\Item","Shop\\Cart\\Item::where","where","Shop\\Cart"]]
