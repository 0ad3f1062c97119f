--TEST--
Templates: alternative syntax, short tags, and the line end after a closing tag
--FILE--
<?PHP foreach ([1, 2, 3] as $n): ?>
<?php if ($n == 1): ?>one<?php elseif ($n == 2): ?>two<?php else: ?>many<?php endif ?>, <?= $n, '!' ?>

<?php endforeach; // a comment ends here ?>
<? switch (2): ?>
<?php case 1: echo 'no'; default: echo "default\n"; endswitch;
for ($i = 0, $j = 2; $i++, $i < 3;): echo $i; endfor;
while ($j--): echo $j; endwhile;
declare(ticks=1): echo "\n"; enddeclare;
if (true) if (false) echo 'inner'; else echo "the nearest if\n";
--EXPECT--
one, 1!
two, 2!
many, 3!
default
1210
the nearest if
