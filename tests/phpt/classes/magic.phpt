--TEST--
Magic methods, and the interfaces that the language knows
--FILE--
<?php
class Magic implements ArrayAccess, IteratorAggregate { private $hidden;
    function __get($n) { echo "get $n "; return $n === 'loop' ? $this->loop : [1]; } function __set($n, $v) { echo "set $n "; }
    function __isset($n) { echo "isset $n "; return true; } function __unset($n) { echo "unset $n "; }
    function __call($n, $a) { echo $n, json_encode($a); } static function __callStatic($n, $a) { echo " static $n"; } function __invoke() { echo ' invoked '; }
    function offsetGet($k): mixed { echo "[$k]"; return 1; } function offsetSet($k, $v): void { echo "[$k]=$v "; }
    function offsetExists($k): bool { echo "[$k]? "; return true; } function offsetUnset($k): void { echo "[$k]x "; }
    function getIterator(): Iterator { yield 'k' => 'v'; } }
$m = new Magic; $m->hidden; $m->x = 1; empty($m->y); $m->z ?? 0; unset($m->x); $m->go(1, a: 2); Magic::go(); $m();
$m[] = 1; $m['a'] += 2; isset($m['b']); unset($m['c']); foreach ($m as $k => $v) echo $k, $v;
$m->list[] = 1; $m->loop;
--EXPECTF--
get hidden set x isset y get y isset z get z unset x go{"0":1,"a":2} static go invoked []=1 [a][a]=3 [b]? [c]x kvget list 
Notice: Indirect modification of overloaded property Magic::$list has no effect in %s on line 11
get loop 
Warning: Undefined property: Magic::$loop in %s on line 3
