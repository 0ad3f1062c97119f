--TEST--
Templates, limits, arrays and callbacks in replacements
--FILE--
<?php
function show(...$values) { echo json_encode($values), "\n"; }
foreach ([-1, 1] as $limit) {
    show(preg_replace('/(\d)(x)?/', '${1}0\\2$9\\$1\\\\', '1 2x', $limit, $count), $count);
}
show(preg_replace('/a*/', '-', 'baac'), preg_replace('/a|/A', '-', 'aba'));
show(preg_replace(['/a/', '/b/'], ['b'], ['k' => 'ab c', 5]), preg_filter('/a/', 'x', ['b', 'a']));
show(preg_replace_callback('/(?<d>\d)/', fn($match) => $match['d'] * 2, 'a1b7'));
show(preg_replace_callback_array(['/a/' => fn() => 'b', '/b+/' => fn($match) => strlen($match[0])], 'ab', -1, $count), $count);
show(preg_replace('/(?:(a)|b)+/', 'x', str_repeat('a', 5000)));
--EXPECT--
["10$1\\ 20x$1\\",2]
["10$1\\ 2x",1]
["-b--c-","--b--"]
[{"k":" c","0":"5"},{"1":"x"}]
["a2b14"]
["2",2]
["x"]
