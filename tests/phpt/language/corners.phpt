--TEST--
Corners of references, constant expressions, generators and $this
--FILE--
<?php
function attempt($f) { try { echo json_encode($f()), "\n"; } catch (Throwable $e) { echo $e::class, ': ', $e->getMessage(), "\n"; } }
enum Suit: string { case Odd = NUMBER; }
define('NUMBER', 1);
class Base {
    public int $n = 1;
    public array $list = [];
    function defaults($f = static function () { return static::class; }, $g = self::name(...)) { return [$f(), $g()]; }
    static function name() { return static::class; }
    static function probe() { return isset($this->n); }
}
class Child extends Base {}
class Late { public $x = MISSING; static $y = 1; }
class Once { public public(set) readonly int $b; public $a { set { $this->b = $value; } } }
function text(string &$text) {}
function &none(): array { return null; }
function offset($x = new ArrayObject([1])[0]) {}
function one() { yield 1; return 2; }
$base = new Base;
attempt(function () use ($base) { try { text($base->n); } catch (TypeError) { return 'refused'; } });
attempt(fn() => $base->list = true);
attempt(fn() => (new Child)->defaults());
attempt(Base::probe(...));
attempt(fn() => Late::$y);
attempt(fn() => Suit::from('1'));
attempt(fn() => clone(new Once, ['a' => 1, 'b' => 2]));
attempt(none(...));
attempt(offset(...));
attempt(fn() => text($GLOBALS));
attempt(fn() => [][[]] ?? 1);
attempt(fn() => Base::{$base->n});
attempt(fn() => (fn() => __CLASS__)->call($base));
attempt(fn() => Closure::fromCallable('nothing'));
attempt(function () { iterator_to_array($done = one()); return (fn() => yield from $done)()->current(); });
attempt(function () { try { strlen($GLOBALS); } catch (TypeError $e) { return $e->getTrace()[0]['function'] === 'strlen'; } });
attempt(function () { try { call_user_func_array('offset', ['y' => 1]); } catch (Error $e) { return count($e->getTrace()); } });
#[NoDiscard] function result($x) { return $x; }
1 |> result(...);
--EXPECTF--
"refused"
TypeError: Cannot assign true to property Base::$list of type array
["Base","Base"]
Error: Using $this when not in object context
Error: Undefined constant "MISSING"
TypeError: Enum case type int does not match enum backing type string
Error: Cannot modify readonly property Once::$b
TypeError: none(): Return value must be of type array, null returned
Error: Cannot use [] on objects in constant expression
Error: text(): Argument #1 ($text) could not be passed by reference
TypeError: Cannot access offset of type array on array
TypeError: Cannot use value of type int as class constant name
""
TypeError: Failed to create closure from callable: function "nothing" not found or invalid function name
Error: Generator passed to yield from was aborted without proper return and is unable to continue
false
2

Warning: The return value of function result() should either be used or intentionally ignored by casting it as (void) in %s on line 38
