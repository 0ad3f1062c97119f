--TEST--
Mapping, filtering, folding and walking
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

$ages = ["ann" => 31, "bob" => 0, 7 => 12];
show(array_map(fn($v) => $v + 1, $ages), array_map(null, [1, 2], ["a"]), array_map(max(...), $ages, [5, 5, 50]));
show(array_filter($ages), array_filter($ages, is_int(...), ARRAY_FILTER_USE_KEY));
show(array_filter($ages, fn($v, $k) => $v && $k !== 7, ARRAY_FILTER_USE_BOTH));
show(array_reduce($ages, fn($carry, $v) => [$v, ...$carry], []));
$copy = $ages;
array_walk($ages, function (&$v, $k, $glue) { $v = "$k$glue$v"; }, "=");
$nested = [1, [2, [3]]];
array_walk_recursive($nested, function (&$v) { $v *= 2; });
show($ages, $copy, $nested);
$typed = new class { public int $count = 1; };
attempt(fn() => array_walk($typed, function (&$v) { $v = "many"; }));
--EXPECT--
[{"ann":32,"bob":1,"7":13},[[1,"a"],[2,null]],[31,5,50]]
[{"ann":31,"7":12},{"7":12}]
[{"ann":31}]
[[12,0,31]]
[{"ann":"ann=31","bob":"bob=0","7":"7=12"},{"ann":31,"bob":0,"7":12},[2,[4,[6]]]]
TypeError: Cannot assign string to reference held by property class@anonymous::$count of type int
