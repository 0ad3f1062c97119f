"""What PHP works out while it compiles. Reflection shows the difference: the rest is still source, or not yet set."""

from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Context
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import Throw
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes

_OPERATIONS = (nodes.Array, nodes.ArrayItem, nodes.Index, nodes.Unary, nodes.Binary, nodes.Ternary, nodes.Cast)


def _may_move(context: Context) -> bool:
    """Whether code may run in another class than it is written in: it is a trait's or a closure's."""
    return bool(context.trait_name) or context.function_name.startswith("{closure")


def knows_class_name(context: Context) -> bool:
    """PHP fills in `__CLASS__` even in a closure, if that is written in a class."""
    return not context.trait_name if context.class_name else not _may_move(context)


class Folder:
    """In defaults of parameters PHP leaves constants alone; elsewhere it fills in those that it knows already."""

    def __init__(self, context: Context, with_constants: bool) -> None:
        self.context = context
        self.with_constants = with_constants
        self.scope = None if _may_move(context) else current().classes.get(lower(context.class_name))

    def value(self, node: nodes.Expression) -> Value:
        """UNSET if it is left for run time, as is whatever fails."""
        try:
            return Deferred(node, self.context).evaluate(self.scope) if self._is_known(node) else UNSET
        except Throw:
            return UNSET

    def _is_known(self, node: nodes.Node) -> bool:
        match node:
            case nodes.Literal():
                return True
            case nodes.MagicConstant(name):
                return name != "__CLASS__" or knows_class_name(self.context)
            case nodes.Constant(name):
                return name.resolved in ("true", "false", "null") or (self.with_constants and _is_built_in(name))
            case nodes.ClassConstant(nodes.Name(resolved=cls), nodes.Identifier(name)) if lower(name) == "class":
                return cls != "static" and (cls not in ("self", "parent") or self.scope is not None)
            case nodes.ClassConstant(nodes.Name(resolved=cls), nodes.Identifier(name)) if self.scope:
                is_own = self.with_constants and cls in ("self", self.scope.name)
                return is_own and self._is_known_before(self.scope, name, node)
        return isinstance(node, _OPERATIONS) and all(map(self._is_known, node.children()))

    def _is_known_before(self, cls: PhpClass, name: str, use: nodes.Node) -> bool:
        constant = cls.constants.get(name)
        if constant is None or constant.owner is not cls or constant.is_case or constant.deprecation:
            return False
        assert constant.expression
        return constant.expression.node.end <= use.start and self._is_known(constant.expression.node)


def _is_built_in(name: nodes.Name) -> bool:
    constant = current().find_constant(name.resolved)
    return constant is not None and constant.is_internal and not constant.deprecation
