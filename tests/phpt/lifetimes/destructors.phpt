--TEST--
A destructor runs when the last holder lets go
--FILE--
<?php
class Noisy { function __construct(public $name, public $part = null) {} function __destruct() { echo "[$this->name]"; } }
new Noisy('temporary'); echo "1\n";
$a = new Noisy('whole', new Noisy('part')); $a = null; echo "2\n";
function scope($argument) { $first = new Noisy('first'); $second = new Noisy('second'); unset($argument); echo 'end'; }
scope(new Noisy('argument')); echo "3\n";
function inner() { $x = new Noisy('inner'); throw new Exception; }
function outer() { $x = new Noisy('outer'); inner(); }
try { outer(); } catch (Exception) { echo "4\n"; }
$list = [new Noisy('a'), new Noisy('b')]; unset($list); echo "5\n";
$cycle = new Noisy('cycle'); $cycle->part = $cycle; unset($cycle); echo 'kept'; gc_collect_cycles(); echo "6\n";
class Fails extends Noisy { function __construct() { throw new Exception; } }
try { new Fails; } catch (Exception) { echo "7\n"; }
$early = new Noisy('early'); $shared = $also = new Noisy('shared'); $late = new Noisy('late');
register_shutdown_function(fn() => print 'shutdown');
--EXPECT--
[temporary]1
[whole][part]2
[argument]end[first][second]3
[inner][outer]4
[a][b]5
kept[cycle]6
7
shutdown[late][early][shared]
