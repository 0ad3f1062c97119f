--TEST--
Groups, names, offsets and marks in matches
--FILE--
<?php
function show(...$values) { echo json_encode($values), "\n"; }
foreach ([0, PREG_OFFSET_CAPTURE, PREG_UNMATCHED_AS_NULL] as $flags) {
    show(preg_match('/(x)?(?<word>\w+)(!)?/', '- hi', $match, $flags), $match);
    show(preg_match_all('/(a)|(b)/', 'ab', $match, $flags), $match);
}
show(preg_match_all('/(*:one)a|b|c(*MARK:three)/', 'abc', $match, PREG_SET_ORDER), $match);
show(preg_match('/(?<n>a)|(?<n>b)/J', 'a', $match, PREG_UNMATCHED_AS_NULL), $match);
show(preg_match('/a$/D', "a\n"), preg_match('/b/A', 'ab', offset: -1), preg_match('/k/iur', "\u{212a}"));
show(preg_split('//u', 'né', flags: PREG_SPLIT_NO_EMPTY), preg_split('/(,) */', 'a, b,c', 2, PREG_SPLIT_DELIM_CAPTURE));
show(preg_grep('/^\d+$/', ['x' => 'a', 12, '3b'], PREG_GREP_INVERT), preg_quote('a.b#c~', '~'));
--EXPECT--
[1,{"0":"hi","1":"","word":"hi","2":"hi"}]
[2,[["a","b"],["a",""],["","b"]]]
[1,{"0":["hi",2],"1":["",-1],"word":["hi",2],"2":["hi",2]}]
[2,[[["a",0],["b",1]],[["a",0],["",-1]],[["",-1],["b",1]]]]
[1,{"0":"hi","1":null,"word":"hi","2":"hi","3":null}]
[2,[["a","b"],["a",null],[null,"b"]]]
[3,[{"0":"a","MARK":"one"},["b"],{"0":"c","MARK":"three"}]]
[1,{"0":"a","n":"a","1":"a","2":null}]
[0,1,0]
[["n","\u00e9"],["a",",","b,c"]]
[{"x":"a","1":"3b"},"a\\.b\\#c\\~"]
