"""Expressions that stand outside any function: defaults, constants and the arguments of attributes."""

from minphp.evaluator.scope import Code, Scope
from minphp.evaluator.units import Context
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_string
from minphp.runtime.frames import HEADER
from minphp.runtime.functions import Function
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes
from minphp.syntax.names import KEYWORD_VALUES

_SHOWN_OF_A_STRING = 10
_SCALARS = (int, float, str, bool, type(None))


class Deferred:
    """Any expression, to be evaluated on demand in an empty scope of its own."""

    def __init__(self, node: nodes.Expression, context: Context, is_constant: bool = True) -> None:
        self.is_constant = is_constant
        self.node = node
        self.context = context
        self._known: dict[PhpClass | None, Value] = {}
        self._prepared: dict[PhpClass | None, tuple[Function, Code, int]] = {}

    def evaluate(
        self,
        scope: PhpClass | None,
        variables: dict[str, Value] | None = None,
        this: Value = None,
        static: PhpClass | None = None,
    ) -> Value:
        if scope in self._known:
            return self._known[scope]
        if type(self.node) is nodes.Literal:
            return self.node.value
        if type(self.node) is nodes.Constant and self.node.name.resolved in KEYWORD_VALUES:
            return KEYWORD_VALUES[self.node.name.resolved]
        function, code, size = self._prepared.get(scope) or self._prepare(scope)
        machine = self.context.unit.machine
        caller = machine.frame
        frame = [function, this, static or scope, None, caller, 0, self.node.line, None] + [UNSET] * (size - HEADER)
        for name, value in (variables or {}).items():
            if name in function.slots:
                frame[function.slots[name]] = value
        machine.frame, remarks = frame, machine.errors.count
        try:
            value = code(frame)
        finally:
            machine.frame = caller
        if self.is_constant and type(value) in _SCALARS and machine.errors.count == remarks:
            self._known[scope] = value  # to evaluate it again would give the same, and say nothing
        return value

    def _prepare(self, owner: PhpClass | None) -> tuple[Function, Code, int]:
        scope = Scope(self.context.unit.stand_in(owner), self.context)
        code = scope.constant_expression(self.node) if self.is_constant else scope.value(self.node)
        self._prepared[owner] = scope.function, code, scope.size
        return self._prepared[owner]

    def folded(self) -> Value:
        """The value, if the text alone gives it, and else UNSET."""
        return Scope(self.context.unit.stand_in(None), self.context).constant(self.node)

    def summary(self) -> str:
        node, unit = self.node, self.context.unit
        if unit.is_internal:
            return unit.text_of(node).replace("UNKNOWN", "<default>")
        match value := self.folded():
            case None | bool():
                return {None: "null", True: "true", False: "false"}[value]
            case str():
                return f"'{value[:_SHOWN_OF_A_STRING]}{'...' * (len(value) > _SHOWN_OF_A_STRING)}'"
            case PhpArray():
                return "[...]" if value else "[]"
            case int() | float():
                return to_string(value)
        match node:
            case nodes.Constant(name):
                return name.resolved
            case nodes.ClassConstant(nodes.Name() as cls, nodes.Identifier(name)):
                return f"{cls.resolved}::{name}"
        return "<expression>"
