--TEST--
A fiber is suspended from any depth
--FILE--
<?php
function deep() { foreach ((function () { yield Fiber::suspend('in a generator'); })() as $v) return array_map(fn($x) => $v . Fiber::suspend($x), ['in a callback'])[0]; }
$f = new Fiber(deep(...)); echo $f->start(), ', ', $f->resume('a'), ', '; $f->resume('b'); echo $f->getReturn(), "\n";
$g = new Fiber(function () { try { Fiber::suspend(); } finally { echo "unwound\n"; } }); $g->start(); unset($g);
foreach ([fn() => $f->resume(), fn() => Fiber::suspend()] as $misuse) try { $misuse(); } catch (FiberError $e) { echo $e->getMessage(), "\n"; }
--EXPECT--

in a generator, in a callback, ab
unwound
Cannot resume a fiber that is not suspended
Cannot suspend outside of a fiber
