--TEST--
?-> skips the rest of its chain
--FILE--
<?php
class Link { public $next = null; public $list = [1]; function self($x = 0) { return $this; } }
$l = new Link; $none = null;
var_dump($none?->a->b(print 'unreached')['c'], $l?->self()->list[0], $l->next?->next->next, isset($none?->a), $l?->missing ?? 'default', empty($l?->list));
--EXPECT--
NULL
int(1)
NULL
bool(false)
string(7) "default"
bool(false)
