<?php
declare(dialect='attributes-2016');

// One condition, used twice: translated to SQL, and run on rows in memory.
// That works because the attribute's value is kept as a tree.

interface Books
{
    <<where($year < 1900 && ($pages > 500 || $author == 'Austen'))>>
    public function classics();

    <<where(!($pages >= 300)), limit(1)>>
    public function quickRead();
}

function sql($node): string
{
    if (!$node instanceof ast\Node) {
        return is_string($node) ? "'" . str_replace("'", "''", $node) . "'" : (string) $node;
    }
    [$left, $right] = $node->children + [1 => null];
    $between = fn($operator) => sql($left) . " $operator " . sql($right);
    return match ([$node->kind, $node->flags]) {
        [ast\AST_VAR, 0] => $left,
        [ast\AST_AND, 0] => "({$between('AND')})",
        [ast\AST_OR, 0] => "({$between('OR')})",
        [ast\AST_GREATER, 0] => $between('>'),
        [ast\AST_GREATER_EQUAL, 0] => $between('>='),
        [ast\AST_BINARY_OP, ast\flags\BINARY_IS_SMALLER] => $between('<'),
        [ast\AST_BINARY_OP, ast\flags\BINARY_IS_EQUAL] => $between('='),
        [ast\AST_UNARY_OP, ast\flags\UNARY_BOOL_NOT] => 'NOT ' . sql($left),
    };
}

$rows = [
    ['title' => 'Persuasion', 'author' => 'Austen', 'year' => 1817, 'pages' => 250],
    ['title' => 'Middlemarch', 'author' => 'Eliot', 'year' => 1871, 'pages' => 880],
    ['title' => 'Orlando', 'author' => 'Woolf', 'year' => 1928, 'pages' => 230],
];

foreach ((new ReflectionClass(Books::class))->getMethods() as $method) {
    $attributes = $method->getAttributes();
    [$condition] = $attributes['where'];
    $limit = $attributes['limit'][0] ?? null;
    $found = array_slice(array_filter($rows, fn($row) => ast\evaluate($condition, $row)), 0, $limit);

    echo "$method->name: ", ast\to_source($condition), "\n";
    echo '  SELECT * FROM books WHERE ', sql($condition), $limit ? " LIMIT $limit" : '', "\n";
    echo '  ', implode(', ', array_column($found, 'title')), "\n";
}
