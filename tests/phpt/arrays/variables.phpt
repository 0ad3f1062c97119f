--TEST--
compact() and extract()
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

function packed() {
    [$a, $b] = [1, null];
    return compact("a", ["b", ["missing"]], 5);
}
function unpacked(int $flags) {
    $known = "old";
    $count = extract(["known" => "new", "fresh" => 1, "not valid" => 2, 3], $flags, "p");
    unset($flags);
    return get_defined_vars();
}
show(packed());
foreach (range(EXTR_OVERWRITE, EXTR_IF_EXISTS) as $flags) {
    $variables = unpacked($flags);
    ksort($variables);
    show($variables);
}
$source = ["bound" => 1];
extract($source, EXTR_REFS);
$bound++;
show($source);
attempt(fn() => extract([], EXTR_PREFIX_ALL));
--EXPECT--
(compact(): Undefined variable $missing)
(compact(): Argument #3 must be string or array of strings, int given)
[{"a":1,"b":null}]
[{"count":2,"fresh":1,"known":"new"}]
[{"count":1,"fresh":1,"known":"old"}]
[{"count":2,"fresh":1,"known":"old","p_known":"new"}]
[{"count":3,"known":"old","p_0":3,"p_fresh":1,"p_known":"new"}]
[{"count":3,"fresh":1,"known":"new","p_0":3}]
[{"count":1,"known":"old","p_known":"new"}]
[{"count":1,"known":"new"}]
[{"bound":2}]
ValueError: extract(): Argument #3 ($prefix) is required when using this extract type
