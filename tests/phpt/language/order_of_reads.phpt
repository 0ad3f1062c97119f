--TEST--
Operands are evaluated before a chain is followed, also for arguments and patterns
--FILE--
<?php
class Cache {
    public $items = [];
    static $shared = [];
    function add() { $this->items[] = self::$shared[] = 7; return count($this->items) - 1; }
    function all() { return [$this->items[$this->add()], self::$shared[$this->add()], $this->items[$this->add()] ?? 0, isset($this->items[$this->add()])]; }
}
function at($x) { echo $x; return $x; }
function set(&$x) { $x = 1; }
function &table() { static $table = []; return $table; }
echo json_encode((new Cache)->all()), $list[$list = [5] and 0] ?? '-', "\n";
set($a[at(1)][at(2)]); [$a[at(3)][at(4)]] = [1]; foreach ([1] as $a[at(5)][at(6)]); set(table()[at(7)]);
table()[8] ??= 2; table()[8] ??= 3;
echo json_encode(table()), "\n";
foreach ([new Cache, null] as $cache) @set($cache?->add());
class Counter {
    function __construct(public $n) {}
    function __get($name) { return $this->n; }
    function __set($name, $value) { if ($value < 3) bump(new Counter($value)); }
}
function bump($counter) { echo $counter->x++; }
bump(new Counter(0));
--EXPECTF--
[7,7,7,true]5
1234567{"7":1,"8":2}
210
