<?php
declare(dialect='attributes-2016');

<<requires($a <= $b + $c, $b <= $a + $c, $c <= $a + $b)>>
<<ensures(RET >= 0)>>
function triangleArea($a, $b, $c)
{
    $half = ($a + $b + $c) / 2;
    return sqrt($half * ($half - $a) * ($half - $b) * ($half - $c));
}

try {
    echo triangleArea(3, 4, 5), "\n";
    echo triangleArea(1, 1, 5), "\n";
} catch (minphp\ContractViolation $violation) {
    echo $violation->getMessage(), "\n";
}
