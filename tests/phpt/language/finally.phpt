--TEST--
finally runs on every way out, and may overrule
--FILE--
<?php
function a() { try { return 'try'; } finally { echo 'cleanup '; } }
function b() { try { throw new Exception; } finally { return 'overruled'; } }
function c() { foreach ([1, 2] as $n) try { continue; } finally { echo $n; } }
function d() { try { throw new Exception('first'); } finally { throw new Error('second'); } }
echo a(), ' ', b(), ' '; c();
try { d(); } catch (TypeError | Error $e) { echo ' ', $e->getMessage(), ' ', $e->getPrevious()->getMessage(); }
--EXPECT--
cleanup try overruled 12 second first
