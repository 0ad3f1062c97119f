--TEST--
Loops, switch, match and goto
--FILE--
<?php
for ($i = 0, $j = 9; $i < 3; $i++, $j--) foreach ([1, 2, 3] as $k) { if ($k == 2) continue 2; if ($i == 2) break 2; echo "$i$j$k "; }
do echo 'once '; while (false);
foreach ([1, '2', 3, 'x', 9] as $v) switch ($v) { case 1: echo 'a'; case 2: echo 'b'; break; default: echo 'd'; case 3: echo 'c'; continue 2; }
echo match (true) { 0, 1 => 'no', true => ' yes ' };
try { match ('long text that is cut short') { 1 => 1 }; } catch (UnhandledMatchError $e) { echo $e->getMessage(); }
$n = 0; again: if (++$n < 3) goto again; goto inside; if (false) { inside: echo " inside $n"; }
switch (1) { case 1: goto other; case 2: echo 'no'; other: echo ' other'; }
function jump() { try { goto out; } finally { echo ' finally'; } echo 'no'; out: echo ' out'; } jump();
--EXPECT--
091 181 once abbcdcdc yes Unhandled match case 'long text that ...' inside 3 other finally out
