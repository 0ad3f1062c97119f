--TEST--
A branch that is first entered late finds its variables and temporaries, in any frame
--FILE--
<?php
function id($value) { return $value; }

function order($take) {
    if ($take) { $early = 1; } else { $other = 2; }
    $late = 3;
    $early = $other = 0;
    return implode(',', array_keys(get_defined_vars()));
}
echo order(false), ' ', order(true), "\n";

function amongNewVariables(array $names, $text) {
    extract($names);
    if ($text) {
        $text = $text . id('-');
        ${'made' . count($names)} = 1;
        if ($names) { $text = $text . id('+'); }
    }
    return json_encode(get_defined_vars());
}
foreach ([[], ['a' => 1], ['a' => 1, 'b' => 2], []] as $names) {
    echo amongNewVariables($names, 't'), "\n";
}

function unwinding($n) {
    $sum = $n ? unwinding($n - 1) : 0;
    if ($n % 2) { return $sum + id($n); } else { return $sum * id(2); }
}
echo unwinding(5), "\n";

function suspended($text) {
    yield;
    switch ($text) {
        case 'a': $text = $text . (yield 1);
        default: try { throw new Exception('!'); } catch (Exception $e) { yield $text . $e->getMessage(); }
    }
}
[$one, $two] = [suspended('a'), suspended('b')];
$one->next();
$two->next();
echo $one->send('x'), $two->current(), "\n";

function captured($n) {
    if ($n) { return (fn() => fn($k) => $k . $n . ($unknown ?? '?'))()('k'); }
}
echo captured(7), "\n";
--EXPECT--
take,early,other,late take,early,other,late
{"names":[],"text":"t-","made0":1}
{"names":{"a":1},"text":"t-+","a":1,"made1":1}
{"names":{"a":1,"b":2},"text":"t-+","a":1,"b":2,"made2":1}
{"names":[],"text":"t-","made0":1}
15
ax!b!
k7?
