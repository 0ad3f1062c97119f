"""Making, showing and running an `ast\\Node`."""

from collections.abc import Iterator
from contextlib import contextmanager

from minphp.dialects.trees import kinds
from minphp.dialects.trees.mapping import EXPRESSION, Child, Malformed, Tree
from minphp.dialects.trees.objects import from_objects, to_objects
from minphp.dialects.trees.source import parse_tree, tree_source
from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Context, Unit
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import error
from minphp.runtime.frames import location
from minphp.runtime.running import current
from minphp.runtime.values import Value
from minphp.syntax import nodes, printer
from minphp.syntax.checks import check
from minphp.syntax.errors import CompileError
from minphp.syntax.parser import parse
from minphp.syntax.printer.literals import literal

_NODE = "\\ast\\Node|string|int|float $node"


@contextmanager
def _blaming_the_node() -> Iterator[None]:
    try:
        yield
    except (Malformed, CompileError) as problem:
        raise BadArgument(1, f"must be a well-formed tree: {problem}") from None


@builtin("ast\\parse_code(string $code, ?int $version = null): \\ast\\Node|string|int|float")
def parse_code(code: str, version: int | None) -> Value:
    """The tree of one expression or, if the code has an opening tag, of a file. All versions give the same."""
    try:
        return to_objects(parse_tree(code))
    except CompileError as problem:
        thrown = error("ParseError", problem.message)
        thrown.value.props.update(file="string code", line=min(problem.line, code.count("\n") + 1))
    raise thrown


@builtin("ast\\get_kind_name(int $kind): string")
def get_kind_name(kind: int) -> str:
    """The name of the constant for a kind of node."""
    if kind not in kinds.KIND_NAMES:
        raise error("LogicException", f"Unknown kind {kind}")
    return f"AST_{kinds.KIND_NAMES[kind]}"


@builtin(f"ast\\dump({_NODE}): string")
def dump(node: Value) -> str:
    """A tree as indented text, with a line for each node and value."""
    with _blaming_the_node():
        return "\n".join(_lines(from_objects(node), ""))


def _lines(tree: Child, indent: str) -> list[str]:
    if not isinstance(tree, Tree):
        return [indent + ("null" if tree is None else literal(tree))]
    words = kinds.spellings(tree.kind, tree.flags)
    flags = str(tree.flags) if words is None else " | ".join(kinds.table_of(tree.kind)[word][0] for word in words)
    lines = [indent + " ".join(filter(None, (f"AST_{tree.kind}", tree.name, flags and f"({flags})")))]
    for child in tree.children:
        lines += _lines(child, indent + "    ")
    return lines


@builtin(f"ast\\to_source({_NODE}): string")
def to_source(node: Value) -> str:
    """Code that parses back to the same tree, with only the parentheses that it needs."""
    with _blaming_the_node():
        return tree_source(from_objects(node))


@builtin(f"ast\\evaluate({_NODE}, array $variables = []): mixed")
def evaluate(node: Value, variables: PhpArray) -> Value:
    """Run an expression's tree in a scope that has only the given variables. Its names are taken as global."""
    with _blaming_the_node():
        expression = _compile(from_objects(node))
    return expression.evaluate(None, {str(name): value for name, value in variables.items()})


def _compile(tree: Child) -> Deferred:
    """By way of its source, so that a tree made by hand passes the checks that all code does."""
    machine = current()
    source = f"return {printer.to_source(EXPRESSION.decode(tree))};"
    path = "{}({}) : ast\\evaluate()'d code".format(*location(machine.frame))
    file = parse(source, in_php=True, old_notations=False)
    check(file, path=path)
    [statement] = file.body
    assert isinstance(statement, nodes.Return) and statement.value
    return Deferred(statement.value, Context(Unit(machine, path, source, file)), is_constant=False)
