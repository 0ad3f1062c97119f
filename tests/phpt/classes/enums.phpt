--TEST--
Enums
--FILE--
<?php
interface HasLabel { function label(): string; }
enum Level: int implements HasLabel { case Low = 1; case High = self::BASE * 2; const BASE = 5; const DEFAULT = self::Low;
    function label(): string { return "$this->name=$this->value"; } }
echo Level::from('10')->label(), json_encode(Level::cases()), Level::{'DEFAULT'}->name; var_dump(Level::tryFrom(3), Level::Low < Level::High, Level::Low instanceof UnitEnum);
foreach ([fn() => Level::from(3), fn() => new Level, fn() => clone Level::Low, function () { $l = Level::Low; $l->value = 2; }] as $f) {
    try { $f(); } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
--EXPECT--
High=10[1,10]LowNULL
bool(false)
bool(true)
3 is not a valid backing value for enum Level
Cannot instantiate enum Level
Trying to clone an uncloneable object of class Level
Cannot modify readonly property Level::$value
