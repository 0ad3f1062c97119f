--TEST--
round() takes a float as it reads, in every mode
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

show(round(1.005, 2), round(0.285, 2), round(0.49999999999999994), round(1250, -2), round(3), round(1e-30, 30));
foreach (RoundingMode::cases() as $mode) {
    show($mode->name, array_map(fn($number) => round($number, 1, $mode), [0.25, 0.35, -0.25, 0.21, -0.29, 0.3]));
}
show(round(2.5, 0, PHP_ROUND_HALF_EVEN));
attempt(fn() => round(1, 0, 99));
--EXPECT--
[1.01,0.29,0.0,1300.0,3.0,1.0e-30]
["HalfAwayFromZero",[0.3,0.4,-0.3,0.2,-0.3,0.3]]
["HalfTowardsZero",[0.2,0.3,-0.2,0.2,-0.3,0.3]]
["HalfEven",[0.2,0.4,-0.2,0.2,-0.3,0.3]]
["HalfOdd",[0.3,0.3,-0.3,0.2,-0.3,0.3]]
["TowardsZero",[0.2,0.3,-0.2,0.2,-0.2,0.3]]
["AwayFromZero",[0.3,0.4,-0.3,0.3,-0.3,0.3]]
["NegativeInfinity",[0.2,0.3,-0.3,0.2,-0.3,0.3]]
["PositiveInfinity",[0.3,0.4,-0.2,0.3,-0.2,0.3]]
[2.0]
ValueError: round(): Argument #3 ($mode) must be a valid rounding mode (RoundingMode::*)
