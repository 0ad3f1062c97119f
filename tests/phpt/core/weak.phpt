--TEST--
Weak references, weak maps and the cycle collector
--FILE--
<?php
gc_collect_cycles();
$map = new WeakMap;
[$a, $b] = [new stdClass, new stdClass];
$reference = WeakReference::create($a);
$map[$a] = 1; $map[$a]++; $map[$b] = null;
echo json_encode([count($map), $map[$a], isset($map[$b]), $reference === WeakReference::create($a)]), "\n";
for ($iterator = $map->getIterator(); $iterator->valid(); $iterator->next()) echo json_encode($iterator->current()), "\n";
unset($iterator);
$copy = clone $map;
$a->self = $a;
unset($a, $b);
echo json_encode([count($map), gc_collect_cycles(), count($map), count($copy), $reference->get()]), "\n";
--EXPECT--
[2,2,false,true]
2
null
[1,1,0,0,null]
