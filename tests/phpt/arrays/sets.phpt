--TEST--
Differences, intersections and repeats
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

$left = ["a" => "x", "B" => "y", "c" => "Z", 0 => 1];
$right = ["a" => "x", "b" => "y", "c" => "z", 1 => "1"];
foreach (["diff", "intersect"] as $name) {
    show("array_$name"($left, $right), "array_{$name}_key"($left, $right), "array_{$name}_assoc"($left, $right));
    foreach (["array_u$name", "array_{$name}_ukey", "array_{$name}_uassoc", "array_u{$name}_assoc"] as $function) {
        show($function($left, $right, "strcasecmp"));
    }
    show("array_u{$name}_uassoc"($left, $right, "strcasecmp", "strcasecmp"));
}
enum Suit: int { case Hearts = 1; case Spades = 2; }
show(array_unique([1, "1", 1.0, "01"]), array_unique([1, "1", "01", 2], SORT_REGULAR));
show(array_unique([Suit::Spades, Suit::Hearts, Suit::Spades, Suit::Hearts], SORT_REGULAR));
attempt(fn() => array_udiff([], []));
attempt(fn() => array_udiff([], 1, "strcmp"));
--EXPECT--
[{"c":"Z"},{"B":"y","0":1},{"B":"y","c":"Z","0":1}]
[[]]
[[1]]
[{"c":"Z","0":1}]
[{"B":"y","0":1}]
[[1]]
[{"a":"x","B":"y","0":1},{"a":"x","c":"Z"},{"a":"x"}]
[{"a":"x","B":"y","c":"Z","0":1}]
[{"a":"x","B":"y","c":"Z"}]
[{"a":"x","B":"y"}]
[{"a":"x","c":"Z"}]
[{"a":"x","B":"y","c":"Z"}]
[{"0":1,"3":"01"},{"0":1,"3":2}]
[[2,1]]
TypeError: array_udiff(): Argument #2 must be a valid callback, array callback must have exactly two members
TypeError: array_udiff(): Argument #2 must be of type array, int given
