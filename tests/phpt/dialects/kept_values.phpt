--TEST--
Whole strings stay text, nodes are fresh, and built-in names mean nothing
--DIALECT--
attributes-2016
--FILE--
<?php
<<Deprecated, text("{$a->b} $c[0]\t\$d", 'x' . "$e")>> function f() {}
f();
$read = fn() => (new ReflectionFunction('f'))->getAttributes()['text'];
[$text, $tree] = $read();
echo json_encode($text), "\n", ast\dump($tree), "\n";
$tree->children = [];
echo ast\to_source($read()[1]), "\n";
class C { <<a>> const X = 1, Y = 2; }
echo json_encode([(new ReflectionClassConstant('C', 'X'))->getAttributes(), (new ReflectionClassConstant('C', 'Y'))->getAttributes()]);
--EXPECT--
"{$a->b} $c[0]\t$d"
AST_BINARY_OP (BINARY_CONCAT)
    'x'
    AST_ENCAPS_LIST
        AST_VAR
            'e'
'x' . "$e"
[{"a":[]},[]]
