--TEST--
Generators send, throw, delegate and clean up
--FILE--
<?php
function inner() { try { $got = yield 1; echo "got $got "; yield 'k' => 2; } catch (Exception $e) { yield 'caught'; } return 'done'; }
function outer() { $result = yield from inner(); yield from [10 => $result]; yield 'last'; }
$g = outer(); echo $g->current(), $g->send('x'), $g->key(), $g->throw(new Exception); $g->next(); echo $g->key(), $g->current(), "\n";
function guarded() { try { yield 1; yield 2; } finally { echo 'cleaned '; } }
foreach (guarded() as $v) break; echo "after\n";
function &slots(array &$a) { foreach ($a as &$v) yield $v; } $a = [1, 2]; foreach (slots($a) as &$v) $v *= 2; unset($v); echo json_encode($a);
try { $g->rewind(); } catch (Exception $e) { echo $e->getMessage(); }
--EXPECT--
1got x 2kcaught10done
cleaned after
[2,4]Cannot rewind a generator that was already run
