"""What is known while one function's tree is turned into closures."""

from collections.abc import Callable
from functools import partial
from itertools import repeat
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from minphp.evaluator.units import Context
from minphp.runtime.conversions import to_bool, to_string
from minphp.runtime.frames import HEADER, LINE, Frame
from minphp.runtime.functions import Function
from minphp.runtime.values import UNSET, Ref, Value
from minphp.syntax import nodes

Code = Callable[[Frame], Value]
Rule = TypeVar("Rule", bound=Callable[..., Any])

SUPERGLOBALS = frozenset({"_GET", "_POST", "_COOKIE", "_FILES", "_SERVER", "_ENV", "_REQUEST", "_SESSION"})
CALLS = (nodes.Call, nodes.MethodCall, nodes.StaticCall)
PLACES = (nodes.Variable, nodes.VariableVariable, nodes.Index, nodes.Property, nodes.StaticProperty)
_MAY_ASSIGN = (
    *(nodes.Assign, nodes.AssignReference, nodes.CompoundAssign, nodes.Increment),
    *(*CALLS, nodes.New, nodes.Include, nodes.Yield, nodes.YieldFrom),
)
_NEVER_ASSIGN = (nodes.Variable, nodes.Literal, nodes.Identifier, nodes.Name, nodes.Closure)
_LABELLESS = (nodes.Expression, nodes.Declaration)
_NOT_LOCAL = SUPERGLOBALS | {"this", "GLOBALS"}
_BOOLEAN_OPERATORS = frozenset({"==", "!=", "===", "!==", "<", "<=", ">", ">=", "&&", "||", "and", "or", "xor"})


class Rules(dict[type[nodes.Node], Callable[..., Any]]):
    """A function for each kind of node. Used as a decorator to add one."""

    def __call__(self, *kinds: type[nodes.Node]) -> Callable[[Rule], Rule]:
        def register(rule: Rule) -> Rule:
            self.update(dict.fromkeys(kinds, rule))
            return rule

        return register


expression = Rules()  # its code gives the value
folding = Rules()  # gives the value itself, if the text alone decides it, and else UNSET
statement = Rules()  # gives a Step


class Step(NamedTuple):
    """A statement's code. If it can jump, it gives None or a signal; if not, what it gives means nothing."""

    code: Code
    can_jump: bool = False


class Scope:
    def __init__(self, function: Function, context: Context, size: int = HEADER) -> None:
        self.function = function
        self.context = context
        self.unit = context.unit
        self.machine = context.unit.machine
        self.owner = function.owner
        self.slots = function.slots
        self.size = size  # of the frame
        self.hoisted: dict[nodes.Node, int] = {}  # the operands that are evaluated ahead, each into a slot
        self.preludes: dict[nodes.Node, Any] = {}  # for each chain that is read, the `Prelude` that fills those slots
        self.is_constant = False  # while in a constant expression, where a few rules differ
        self.may_defer = False  # all variables have their slots, and what is being walked runs once at most in a call
        self.labels: dict[str, None] = {}
        self._code: dict[nodes.Node, Code] = {}
        self._steps: dict[nodes.Node, Step] = {}

    def temporary(self) -> int:
        self.size += 1
        return self.size - 1

    def slot(self, name: str) -> int:
        if name not in self.slots:
            self.slots[name] = self.temporary()
        return self.slots[name]

    def slot_of(self, node: nodes.Node | None) -> int:
        """The slot, if the node is a plain local variable, and else 0."""
        if type(node) is not nodes.Variable or node.name in _NOT_LOCAL:
            return 0
        return self.slots.get(node.name) or self.slot(node.name)

    def hoist(self, node: nodes.Node) -> int:
        """From now on, the node's value is read from the slot that this returns."""
        slot = self.hoisted[node] = self.temporary()
        self._code[node] = lambda frame: stored.value if type(stored := frame[slot]) is Ref else stored
        return slot

    def constant(self, node: nodes.Node) -> Value:
        rule = folding.get(type(node))
        return rule(node, self) if rule else UNSET

    def value(self, node: nodes.Node) -> Code:
        code = self._code.get(node)
        if code is None:
            known = self.constant(node)
            code = expression[type(node)](node, self) if known is UNSET else always(known)
            self._code[node] = code
        return code

    def reference_or_value(self, node: nodes.Expression) -> Code:
        """Like `value`; but a call of what returns by reference gives the reference."""
        return expression[type(node)](node, self, keeps_reference=True) if type(node) in CALLS else self.value(node)

    def glance(self, node: nodes.Node) -> Code:
        """Like `value`, but with no call of Python code for a variable or a constant.

        For a variable it gives what is in the slot, which may be a reference or UNSET: then ask `value`.
        """
        if slot := self.slot_of(node) or self.hoisted.get(node):
            return itemgetter(slot)
        known = self.constant(node)
        return self.value(node) if known is UNSET else partial(next, repeat(known))

    def constant_expression(self, node: nodes.Expression) -> Code:
        self.is_constant = True
        code = self.value(node)
        self.is_constant = False
        return code

    def condition(self, node: nodes.Expression) -> Code:
        value, line = self.value(node), node.line
        if _is_boolean(node):
            return value

        def truth(frame: Frame) -> bool:
            result = value(frame)
            if result is True or result is False:
                return result
            if type(result) is int or result is None:
                return bool(result)
            frame[LINE] = line
            return to_bool(result)

        return truth

    def text(self, node: nodes.Expression) -> Code:
        value, line = self.value(node), node.line
        if type(node) in (nodes.Identifier, nodes.Interpolation) or type(self.constant(node)) is str:
            return value

        def text(frame: Frame) -> str:
            result = value(frame)
            if type(result) is str:
                return result
            frame[LINE] = line
            return to_string(result)

        return text

    def find_labels(self, statements: list[nodes.Statement]) -> None:
        if self.unit.may_have_labels:
            labels = (
                node.name for each in statements for node in each.walk(_LABELLESS) if isinstance(node, nodes.Label)
            )
            self.labels.update(dict.fromkeys(labels))

    def step(self, node: nodes.Statement) -> Step:
        step = self._steps.get(node)
        if step is None:
            step = self._steps[node] = statement[type(node)](node, self)
        return step


def always(value: Value) -> Code:
    return lambda frame: value


def is_local(name: str) -> bool:
    return name not in _NOT_LOCAL


def may_assign(node: nodes.Node) -> bool:
    """Whether evaluating an expression could change a variable. The node keeps the answer, for its parents' sake."""
    if isinstance(node, _NEVER_ASSIGN):
        return False
    if "may_assign" not in vars(node):
        vars(node)["may_assign"] = isinstance(node, _MAY_ASSIGN) or any(map(may_assign, node.children()))
    return vars(node)["may_assign"]


def last_line(node: nodes.Node) -> int:
    """The line of an expression's last operand, which is where PHP says that the expression itself is."""
    while node.line != node.end_line and not isinstance(node, nodes.Declaration) and (inner := node.children()):
        node = inner[-1]
    return node.end_line if isinstance(node, nodes.Declaration) else node.line


def _is_boolean(node: nodes.Expression) -> bool:
    match node:
        case nodes.Binary(operator):
            return operator in _BOOLEAN_OPERATORS
        case nodes.Isset() | nodes.Empty() | nodes.InstanceOf() | nodes.Unary("!"):
            return True
    return False
