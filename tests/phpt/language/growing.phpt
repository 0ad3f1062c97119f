--TEST--
Appending scalars to a string, and spreading lists
--FILE--
<?php
$text = 'a';
foreach ([1, 1.5, null, true, false] as $scalar) $text .= $scalar;
$list = [1, 2];
$first = &$list[0];
$spread = [0, ...$list, 'k' => 3, ...$list];
$first = 9;
echo $text, json_encode($spread);
--EXPECT--
a11.51{"0":0,"1":9,"2":2,"k":3,"3":9,"4":2}
