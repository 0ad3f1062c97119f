--TEST--
Evaluating trees, and refusing malformed ones
--FILE--
<?php
const LIMIT = 3;
$tree = ast\parse_code('array_map(fn($n) => $n * $by, [1, LIMIT])');
echo json_encode([ast\evaluate($tree, ['by' => 2]), ast\evaluate('plain'), ast\parse_code('1.5')]), "\n";
echo ast\dump(ast\parse_code('<?php static function &(int ...$a) {};')), "\n";
$loop = new ast\Node(ast\AST_SILENCE);
$loop->children = [$loop];
foreach ([new ast\Node, new ast\Node(9999), $loop, new ast\Node(ast\AST_PRINT, 0, [true]), new ast\Node(ast\AST_CONST, 0, ['f()']),
        new ast\Node(ast\AST_BINARY_OP, 99, [1, 2]), new ast\Node(ast\AST_ASSIGN, 0, [1, 2]), ast\parse_code('$a[]'), ast\parse_code('<?php ')] as $node) {
    try { ast\evaluate($node); } catch (ValueError $e) { echo strstr($e->getMessage(), 'tree: '), "\n"; }
}
try { ast\parse_code('1 +'); } catch (ParseError $e) { echo $e->getMessage(), "\n"; }
try { ast\get_kind_name(-1); } catch (LogicException $e) { echo $e->getMessage(), "\n"; }
--EXPECT--
[[2,6],"plain",1.5]
AST_STMT_LIST
    AST_CLOSURE {closure} (MODIFIER_STATIC | RETURNS_REF)
        AST_PARAM_LIST
            AST_PARAM (PARAM_VARIADIC)
                'int'
                'a'
                null
        null
        AST_STMT_LIST
        null
tree: a node has no kind
tree: there is no kind 9999
tree: a node contains itself
tree: a value of type bool cannot be part of a tree
tree: 'f()' stands where a name belongs
tree: AST_BINARY_OP cannot have the flags 99
tree: syntax error, unexpected token "=", expecting ";"
tree: Cannot use [] for reading
tree: AST_STMT_LIST stands where an expression belongs
syntax error, unexpected token ";"
Unknown kind -1
