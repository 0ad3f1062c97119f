"""The syntax tree. Text in it has one character for each byte of the source."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, cast, dataclass_transform

from minphp.syntax.errors import Diagnostic


class Positioned:
    """Where a node stands: the lines of its first and last token, and the offsets of its text."""

    line = end_line = start = end = 0
    parenthesized = False


@dataclass_transform(eq_default=False)
class Node(Positioned):
    """Annotated names are the fields, as in a dataclass; real ones would double the start-up time."""

    __match_args__ = ()

    def __init_subclass__(cls) -> None:
        cls.__match_args__ = (*cls.__match_args__, *cls.__annotations__)  # type: ignore[assignment, misc]
        if "__init__" not in vars(cls):
            cls.__init__ = Node.__init__  # type: ignore[method-assign]

    def __init__(self, *values: Any, **named: Any) -> None:
        """Runs once for each class, and puts a constructor that is several times faster in its own place."""
        cls = type(self)
        names: tuple[str, ...] = cls.__match_args__
        parameters = "".join(f", {name}=cls.{name}" if hasattr(cls, name) else f", {name}" for name in names)
        body = "; ".join(f"self.{name} = {name}" for name in names)
        scope: dict[str, Any] = {"cls": cls}
        exec(f"def __init__(self{parameters}): {body or 'pass'}", scope)
        cls.__init__ = scope["__init__"]  # type: ignore[method-assign]
        scope["__init__"](self, *values, **named)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(repr(value) for _, value in self.fields())})"

    def fields(self) -> Iterator[tuple[str, Any]]:
        names: tuple[str, ...] = self.__match_args__
        return ((name, getattr(self, name)) for name in names)

    def children(self) -> list[Node]:
        found = []
        names: tuple[str, ...] = self.__match_args__
        for name in names:
            if isinstance(value := getattr(self, name), Node):
                found.append(value)
            elif type(value) is list:
                found += [item for item in value if isinstance(item, Node)]
        return found

    def walk(self, skipping: type | tuple[type, ...] = ()) -> Iterator[Node]:
        """This node and all below it, parents first. It does not go into nodes of the kinds that it is to skip."""
        pending = [self]
        while pending:
            yield (node := pending.pop())
            if not isinstance(node, skipping):
                pending += node.children()[::-1]


class HasColdBody(Node):
    """Its `body` may well never run. So `packing.py` leaves that packed until it is asked for."""


class Expression(Node): ...


class Statement(Node): ...


# Names and types


class Name(Expression):
    """A class, function or constant name, as written. `names.py` fills in what it means."""

    text: str
    resolved = ""  # with no leading backslash; self, parent and static are in lower case
    fallback = ""  # the global name that an unqualified function or constant falls back to


class Identifier(Expression):
    """A member's name, where an expression could stand too."""

    text: str


class Type(Node): ...


class NamedType(Type):
    name: Name  # built-in types resolve to their lower-case name


class NullableType(Type):
    type: NamedType


class UnionType(Type):
    types: list[Type]


class IntersectionType(Type):
    types: list[NamedType]


# Attributes


class Attribute(Expression):
    """`Name(arguments)` between brackets. It is an expression where `<A(<B>)>` nests."""

    name: Name
    arguments: list[Argument] | None  # None for `(...)`
    has_parentheses: bool


class AttributeGroup(Node):
    """One pair of brackets. Between `<<` and `>>` any expression may stand, and the dialect says what it means."""

    opener: str  # "#[", "<<" or "<"
    items: list[Expression]
    trailing_comma: bool


# Expressions


class Literal(Expression):
    value: int | float | str


class Interpolation(Expression):
    parts: list[Expression]


class ShellCommand(Expression):
    parts: list[Expression]


class Variable(Expression):
    name: str


class VariableVariable(Expression):
    name: Expression


class Constant(Expression):
    name: Name


class MagicConstant(Expression):
    name: str  # in upper case: "__LINE__"
    namespace = ""  # filled in by `names.py`


class ArrayItem(Node):
    key: Expression | None
    value: Expression
    by_reference: bool = False
    unpack: bool = False


class Array(Expression):
    """An array literal, or the pattern on the left of a destructuring."""

    items: list[ArrayItem | None]  # None is a skipped place
    keyword: str  # "array", "list", or "" for square brackets


class Index(Expression):
    base: Expression
    index: Expression | None


class Property(Expression):
    base: Expression
    name: Expression
    nullsafe: bool = False


class StaticProperty(Expression):
    class_: Expression
    name: Expression  # `A::$b` has Identifier("b"), and `A::$$b` has Variable("b")


class ClassConstant(Expression):
    class_: Expression
    name: Expression  # `A::class` has Identifier("class"), in the case it was written in


class Argument(Node):
    value: Expression
    name: str | None = None
    unpack: bool = False


class Call(Expression):
    """`exit`, `die` and `clone(…)` with a list of arguments are calls too, of `\\exit` and `\\clone`."""

    callee: Expression
    arguments: list[Argument] | None  # None for `(...)`, here and below


class MethodCall(Expression):
    base: Expression
    name: Expression
    arguments: list[Argument] | None
    nullsafe: bool = False


class StaticCall(Expression):
    class_: Expression
    name: Expression
    arguments: list[Argument] | None


class New(Expression):
    class_: Expression | Class
    arguments: list[Argument] | None


class Assign(Expression):
    target: Expression
    value: Expression


class AssignReference(Expression):
    target: Expression
    value: Expression


class CompoundAssign(Expression):
    operator: str  # without its "=": "+", ".", "??"…
    target: Expression
    value: Expression


class Increment(Expression):
    operator: str  # "++" or "--"
    target: Expression
    prefix: bool


class Binary(Expression):
    operator: str  # all of them, with "&&", "and", "xor", "??" and "|>"; in lower case, and "<>" is "!="
    left: Expression
    right: Expression


class Unary(Expression):
    operator: str  # "!", "~", "+", "-" or "@"
    operand: Expression


class Cast(Expression):
    type: str  # "int", "float", "string", "bool", "array", "object", "unset" or "void"
    operand: Expression


class Ternary(Expression):
    test: Expression
    then: Expression | None
    otherwise: Expression


class InstanceOf(Expression):
    operand: Expression
    class_: Expression


class Isset(Expression):
    operands: list[Expression]


class Empty(Expression):
    operand: Expression


class Print(Expression):
    operand: Expression


class Throw(Expression):
    operand: Expression


class Clone(Expression):
    operand: Expression


class Include(Expression):
    keyword: str  # "include", "include_once", "require", "require_once" or "eval"
    operand: Expression


class Yield(Expression):
    key: Expression | None
    value: Expression | None


class YieldFrom(Expression):
    operand: Expression


class MatchArm(Node):
    tests: list[Expression] | None  # None is `default`
    result: Expression


class Match(Expression):
    subject: Expression
    arms: list[MatchArm]


# Declarations


class Declaration(Node):
    """What attributes stand on. Its `start` is that of its first attribute; its `line` is the one that PHP reports."""

    attributes: list[AttributeGroup]
    modifiers: list[str]  # in lower case: "public", "static", "private(set)", "var"…
    doc_comment: str | None


class Parameter(Declaration):
    type: Type | None
    by_reference: bool
    variadic: bool
    name: str
    default: Expression | None
    hooks: list[Hook] | None

    @property
    def is_promoted(self) -> bool:
        return bool(self.modifiers) or self.hooks is not None


class Routine(Declaration, HasColdBody):
    by_reference: bool
    name: str
    parameters: list[Parameter]
    return_type: Type | None
    body: list[Statement] | None  # `=> x` is one Return, or in a `set` hook one ExpressionStatement, of x
    is_arrow: bool
    is_generator = False  # filled in by the checks, here and below
    variables = cast("tuple[str, ...]", ())  # all that it names, in order


class Function(Routine, Statement):
    resolved = ""  # filled in by `names.py`, here and below


class Method(Routine): ...


class Hook(Routine):
    has_parameter_list: bool


class ClosureUse(Node):
    name: str
    by_reference: bool


class Closure(Routine, Expression):
    """`function () {}` and `fn () => x`. Its name is empty."""

    uses: list[ClosureUse]
    namespace = ""


class Initializer(Node):
    """`name = value`, in a list of properties, constants, static variables or directives."""

    name: str
    value: Expression | None
    doc_comment: str | None = None  # for the first of a list, see the declaration's
    resolved = ""  # for a global constant


class Properties(Declaration):
    type: Type | None
    items: list[Initializer]
    hooks: list[Hook] | None


class ClassConstants(Declaration):
    type: Type | None
    items: list[Initializer]


class Constants(Declaration, Statement):
    items: list[Initializer]


class EnumCase(Declaration):
    name: str
    value: Expression | None


class TraitPrecedence(Node):
    trait: Name
    method: str
    instead_of: list[Name]


class TraitAlias(Node):
    trait: Name | None
    method: str
    modifier: str | None
    alias: str | None


class TraitUse(Node):
    traits: list[Name]
    rules: list[TraitPrecedence | TraitAlias]


class Class(Declaration, Statement):
    kind: str  # "class", "interface", "trait" or "enum"
    name: str | None  # None when anonymous
    backing_type: Type | None
    parent: Name | None
    interfaces: list[Name]  # also those that an interface extends
    members: list[Method | Properties | ClassConstants | EnumCase | TraitUse]
    resolved = ""

    @property
    def anonymous_name(self) -> str:
        model = self.parent or next(iter(self.interfaces), None)
        return f"{model.resolved if model else 'class'}@anonymous"


# Statements. A body is a flat list, with or without braces; a lone `;` leaves no node.


class ExpressionStatement(Statement):
    expression: Expression


class Echo(Statement):
    """`echo` and `<?=`."""

    values: list[Expression]


class InlineHtml(Statement):
    text: str


class Block(Statement):
    body: list[Statement]


class Branch(HasColdBody):
    test: Expression
    body: list[Statement]


class If(Statement):
    branches: list[Branch]  # the `if`, then each `elseif`
    otherwise: list[Statement] | None
    can_jump = False  # filled in by the checks: it has a `return`, `break`, `continue` or `goto` in it


class While(Statement):
    test: Expression
    body: list[Statement]


class DoWhile(Statement):
    body: list[Statement]
    test: Expression


class For(Statement):
    initial: list[Expression]
    tests: list[Expression]
    steps: list[Expression]
    body: list[Statement]


class Foreach(Statement):
    subject: Expression
    key: Expression | None
    value: Expression
    by_reference: bool
    body: list[Statement]


class SwitchCase(HasColdBody):
    test: Expression | None  # None is `default`
    body: list[Statement]


class Switch(Statement):
    subject: Expression
    cases: list[SwitchCase]


class Break(Statement):
    keyword: str  # "break" or "continue"
    levels: Expression | None


class Return(Statement):
    value: Expression | None


class Catch(HasColdBody):
    classes: list[Name]
    variable: Variable | None
    body: list[Statement]


class Try(Statement):
    body: list[Statement]
    catches: list[Catch]
    finally_: list[Statement] | None


class Global(Statement):
    variables: list[Variable | VariableVariable]


class Static(Statement):
    variables: list[Initializer]


class Unset(Statement):
    targets: list[Expression]


class Goto(Statement):
    label: str


class Label(Statement):
    name: str


class Declare(Statement):
    directives: list[Initializer]
    body: list[Statement] | None


class Namespace(Statement):
    name: str | None
    body: list[Statement] | None  # None for `namespace A;`, whose statements follow it as siblings


class UseItem(Node):
    kind: str  # "class", "function" or "const"
    name: str
    alias: str | None


class Use(Statement):
    prefix: str | None  # `use A\{B, C}` has "A"
    items: list[UseItem]


class HaltCompiler(Statement):
    """Its `end` is where the data begins."""


class File(Node):
    body: list[Statement]
    diagnostics: list[Diagnostic]
    strict_types = False  # filled in by the checks
    dialect = "php8"  # filled in when the dialect is chosen, here and below
    is_guessed = False  # neither a `declare` nor an option named the dialect
    has_standard_attributes = True  # PHP 8's rules for arguments, and its built-in attributes, apply
