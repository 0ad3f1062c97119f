<?php
// The trees that attributes-2016 and its draft hand out.

namespace ast;

/** One node of a kept expression. A child is a node, a number, a string or null. */
#[\AllowDynamicProperties]
class Node
{
    public $kind;
    public $flags;
    public $lineno;
    public $children;

    public function __construct(?int $kind = null, int $flags = 0, array $children = [], int $lineno = 0)
    {
        $this->kind = $kind;
        $this->flags = $flags;
        $this->lineno = $lineno;
        $this->children = $children;
    }
}

namespace ast\Node;

/** The node of a closure, a function, a method or a class. */
class Decl extends \ast\Node
{
    public $endLineno;
    public $name;
    public $docComment;
}
