"""Simple Annotations, 2016: `<< expression >>` is any value, made when it is first asked for."""

from collections.abc import Callable

from minphp.dialects.base import NAMED_DECLARATIONS, Dialect
from minphp.dialects.entries import MemoizedEntry
from minphp.dialects.sites import items_of
from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Context, Metadata
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value
from minphp.syntax import nodes

_SCALAR_FILTERS = {"string": str, "int": int, "float": float, "bool": bool}


class Annotation(MemoizedEntry):
    def make(self, scope: PhpClass | None) -> Value:
        """Annotations are free of context: no variables, no `$this`, no `self`."""
        self.tell("evaluated")
        return Deferred(self.node, Context(self.unit), is_constant=False).evaluate(None)


class Annotations2016(Dialect[Annotation]):
    name = "annotations-2016"
    written = "<< expression >>"
    read_with = "getAnnotations"
    gives = "list of values, made on demand and kept"
    openers = ("<<",)
    places = (*NAMED_DECLARATIONS, "parameter", "closure", "anonymous class")
    has_names = has_groups = has_class_scope = False

    def accept_group(self, group: nodes.AttributeGroup) -> None:
        """Any expression will do."""

    def make_entries(self, metadata: Metadata) -> list[Annotation]:
        return [Annotation(metadata, node, "") for node in items_of(metadata.node)]

    def get_annotations(self, metadata: Metadata, scope: PhpClass | None, only: str | None) -> PhpArray:
        values = [entry.value(scope) for entry in self.entries(metadata)]
        return PhpArray(values if only is None else list(filter(_matcher(only), values)))


def _matcher(name: str) -> Callable[[Value], bool]:
    if scalar := _SCALAR_FILTERS.get(lower(name)):
        return lambda value: type(value) is scalar
    cls = current().find_class(name, autoload=False)
    return lambda value: cls is not None and isinstance(value, PhpObject) and value.cls.is_a(cls.key)


DIALECT = Annotations2016()
