--TEST--
Tick functions run after the statements that declare(ticks) covers
--FILE--
<?php
function tick($mark) { echo $mark; }
register_tick_function('tick', '.');
echo 'a';
declare(ticks=2) { echo 'b'; echo 'c'; function inside() { echo 'd'; echo 'e'; } }
inside();
declare(ticks=1);
if (true) { echo 'f'; }
unregister_tick_function('tick');
echo 'g';
--EXPECTF--
abc.d.e.f.g
