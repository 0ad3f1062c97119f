<?php
// Tables of tables: edit distance and a matrix product.
function distance(string $a, string $b): int
{
    $table = [range(0, strlen($b))];
    for ($i = 1; $i <= strlen($a); $i++) {
        $table[$i][0] = $i;
        for ($j = 1; $j <= strlen($b); $j++) {
            $cost = $a[$i - 1] === $b[$j - 1] ? 0 : 1;
            $table[$i][$j] = min($table[$i - 1][$j] + 1, $table[$i][$j - 1] + 1, $table[$i - 1][$j - 1] + $cost);
        }
    }
    return $table[strlen($a)][strlen($b)];
}
function square(array $m): array
{
    $result = [];
    foreach ($m as $i => $row) {
        foreach ($row as $j => $_) {
            $sum = 0.0;
            foreach ($row as $k => $value) $sum += $value * $m[$k][$j];
            $result[$i][$j] = $sum;
        }
    }
    return $result;
}
echo distance(str_repeat('kitten', 60), str_repeat('sitting', 50)), ' ', square(array_fill(0, 70, range(0.5, 69.5)))[3][4];
