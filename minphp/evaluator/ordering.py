"""The order in which PHP evaluates a chain of elements and properties.

In `$a[f()][g()] = h()` it calls f, g and h, and only then goes into `$a`; reading is no different. So operands that
may have effects are evaluated ahead, each into a slot of its own, and the chain reads them from there.
"""

from collections.abc import Callable, Iterator

from minphp.evaluator.scope import PLACES, Code, Scope, may_assign
from minphp.runtime.frames import Frame
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes

_TRIVIAL = (nodes.Literal, nodes.Identifier, nodes.Variable, nodes.Name, nodes.MagicConstant)
_WITHOUT_EFFECTS = (*_TRIVIAL, nodes.Constant, nodes.ClassConstant, nodes.Binary, nodes.Unary, nodes.Interpolation)


class Prelude:
    """What is evaluated ahead of one chain. Make it before any code for that chain."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.steps: list[tuple[Code, int, bool]] = []

    def add(self, node: nodes.Expression, code: Code, stops_at_null: bool = False) -> None:
        self.steps.append((code, self.scope.hoist(node), stops_at_null))

    def add_operands(self, chain: nodes.Expression) -> None:
        for node, is_array in list(_operands(chain, self.scope)):
            self.add(node, self.scope.reference_or_value(node) if is_array else self.scope.value(node))

    def then(self, code: Callable[..., Value]) -> Callable[..., Value]:
        """Code that runs the steps, and then that of the chain, which may take a value to store."""
        for step in reversed(self.steps):
            code = _after(*step, code)
        return code


def _after(operand: Code, slot: int, stops_at_null: bool, rest: Callable[..., Value]) -> Callable[..., Value]:
    def run(frame: Frame, value: Value = UNSET) -> Value:
        frame[slot] = operand(frame)
        try:
            if stops_at_null and frame[slot] is None:
                return None
            return rest(frame) if value is UNSET else rest(frame, value)
        finally:
            frame[slot] = None

    return run


def before_writing(
    place: nodes.Expression, scope: Scope, value: nodes.Expression | None = None, is_read_twice: bool = False
) -> Prelude:
    prelude = Prelude(scope)
    operands = [] if has_no_operands(place) else [node for node, _ in _operands(place, scope)]
    if operands and (is_read_twice or not _may_wait(operands, value)):
        prelude.add_operands(place)
    return prelude


def has_no_operands(chain: nodes.Expression) -> bool:
    """A quick look, for the commonest chains: `$a->b` and `$a->b[$c]`."""
    while (type(chain) is nodes.Property and type(chain.name) is nodes.Identifier) or (
        type(chain) is nodes.Index and type(chain.index) in _TRIVIAL
    ):
        chain = chain.base
    return type(chain) is nodes.Variable


def is_order_visible(chain: nodes.Expression, scope: Scope) -> bool:
    """Whether reading a chain step by step would differ: an operand might change what came before it."""
    operands = [node for node, _ in _operands(chain, scope)]
    if len(operands) == 1 and _comes_first(operands[0], chain, scope):
        return False
    return any(map(may_assign, operands))


def _comes_first(operand: nodes.Expression, chain: nodes.Expression, scope: Scope) -> bool:
    """As the call does in `f()->x`; and in `$array[f()]`, which looks at its variable afterwards."""
    match chain:
        case nodes.Index(base, index) if index is operand:
            return bool(scope.slot_of(base))
        case nodes.Index(base) | nodes.Property(base):
            return base is operand or _comes_first(operand, base, scope)
    return isinstance(chain, nodes.VariableVariable) and chain.name is operand


def _operands(node: nodes.Expression, scope: Scope) -> Iterator[tuple[nodes.Expression, bool]]:
    """What a chain is computed from, left to right; and for each, whether the next step takes it for an array."""
    parts: tuple[nodes.Expression | None, ...] = ()
    match node:
        case nodes.Index(base, name) | nodes.Property(base, name):
            if base not in scope.hoisted:
                yield from _operands(base, scope) if isinstance(base, PLACES) else [(base, type(node) is nodes.Index)]
            parts = (name,)
        case nodes.StaticProperty(class_, name):
            parts = (class_, name)
        case nodes.VariableVariable(name):
            parts = (name,)
    for part in parts:
        if part and not isinstance(part, _TRIVIAL) and part not in scope.hoisted:
            yield part, False


def _may_wait(operands: list[nodes.Expression], value: nodes.Expression | None) -> bool:
    """Whether nobody could tell if the operands were evaluated only as the write needs them."""
    if len(operands) == 1 and (value is None or isinstance(value, _TRIVIAL)):
        return _consists_of(operands[0], (*_WITHOUT_EFFECTS, nodes.Index, nodes.Property))
    return all(_consists_of(node, _WITHOUT_EFFECTS) for node in (*operands, value) if node)


def _consists_of(node: nodes.Expression, kinds: tuple[type, ...]) -> bool:
    return all(isinstance(each, kinds) and getattr(each, "operator", "") != "|>" for each in node.walk())
