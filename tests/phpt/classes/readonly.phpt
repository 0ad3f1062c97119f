--TEST--
readonly, asymmetric visibility and clone with properties
--FILE--
<?php
class Point { public private(set) int $moves = 0; function __construct(public readonly int $x, public readonly array $tags = []) {}
    function with($x) { return clone($this, ['x' => $x, 'moves' => $this->moves + 1]); } function reset() { $this->x = 0; } }
readonly class Fixed { function __construct(public object $inner) {} function __clone() { $this->inner = clone $this->inner; } }
$p = new Point(1); echo json_encode($p->with(2)); $f = new Fixed(new stdClass); $f->inner->open = 1; var_dump((clone $f)->inner === $f->inner);
foreach ([fn() => $p->reset(), fn() => $p->tags[] = 1, fn() => $p->moves++, fn() => clone($p, ['x' => 3]), fn() => $f->more = 1, function () use ($p) { unset($p->x); }] as $write) {
    try { $write(); } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
--EXPECT--
{"moves":1,"x":2,"tags":[]}bool(false)
Cannot modify readonly property Point::$x
Cannot indirectly modify readonly property Point::$tags
Cannot modify private(set) property Point::$moves from global scope
Cannot modify protected(set) readonly property Point::$x from global scope
Cannot create dynamic property Fixed::$more
Cannot unset readonly property Point::$x
