--TEST--
What a destructor throws comes out of the statement that freed it
--FILE--
<?php
class Bomb { function __destruct() { throw new Exception('bomb'); } }
try { $b = new Bomb; $b = null; echo 'unreached'; } catch (Exception $e) { echo $e->getMessage(), "\n"; }
function f() { $b = new Bomb; throw new LogicException('first'); }
try { f(); } catch (Exception $e) { echo $e->getMessage(), ' after ', $e->getPrevious()->getMessage(); }
--EXPECT--
bomb
bomb after first
