<?php
declare(dialect='attributes-2016');

// Design by contract in plain PHP: what `minphp --contracts` does, for the functions that are called through checked().

class Breach extends LogicException {}

<<requires($a >= 0, $b >= 0, $c >= 0, $a <= $b + $c, $b <= $a + $c, $c <= $a + $b)>>
<<ensures(RET >= 0)>>
function triangleArea($a, $b, $c)
{
    $half = ($a + $b + $c) / 2;
    return sqrt($half * ($half - $a) * ($half - $b) * ($half - $c));
}

<<ensures(RET >= $a && RET >= $b)>>
function larger($a, $b = 0)
{
    return $a < $b ? $a : $b;
}

/** A tree is data, so the constant RET can be turned into a variable. */
function withResultAsVariable($node)
{
    if (!$node instanceof ast\Node) {
        return $node;
    }
    if ($node->kind === ast\AST_CONST && $node->children === ['RET']) {
        return new ast\Node(ast\AST_VAR, 0, ['RET']);
    }
    return new ast\Node($node->kind, $node->flags, array_map(withResultAsVariable(...), $node->children));
}

function demand(ReflectionFunction $function, string $clause, array $variables): void
{
    foreach ($function->getAttributes()[$clause] ?? [] as $condition) {
        if (!ast\evaluate(withResultAsVariable($condition), $variables)) {
            $source = ast\to_source($condition);
            throw new Breach("$function->name() $clause $source, but has " . json_encode($variables));
        }
    }
}

function checked(string $name, ...$arguments)
{
    $function = new ReflectionFunction($name);
    $variables = [];
    foreach ($function->getParameters() as $position => $parameter) {
        $isGiven = $position < count($arguments);
        $variables[$parameter->name] = $isGiven ? $arguments[$position] : $parameter->getDefaultValue();
    }
    demand($function, 'requires', $variables);
    $result = $name(...$arguments);
    demand($function, 'ensures', $variables + ['RET' => $result]);
    return $result;
}

foreach ([['triangleArea', 3, 4, 5], ['triangleArea', 1, 1, 5], ['larger', 7]] as $call) {
    try {
        echo checked(...$call), "\n";
    } catch (Breach $breach) {
        echo $breach->getMessage(), "\n";
    }
}
