"""Class Metadata, 2010: `<Name(1)>` is an object, made when it is first asked for."""

from minphp.dialects.base import NAMED_DECLARATIONS, Dialect
from minphp.dialects.entries import MemoizedEntry
from minphp.dialects.sites import Site, attributes_of
from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.units import Metadata
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.classes import PhpClass
from minphp.runtime.conversions import to_key
from minphp.runtime.errors import Fatal
from minphp.runtime.frames import FUNCTION
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import lower
from minphp.runtime.values import Value
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError


class Annotation(MemoizedEntry):
    node: nodes.Attribute

    def make(self, scope: PhpClass | None) -> PhpObject:
        cls = self._class_of(self.node)
        self.tell("resolved")
        self.tell("evaluated")
        return self._instantiate(cls, self.node, scope)

    def _class_of(self, annotation: nodes.Attribute) -> PhpClass:
        machine, name = self.unit.machine, annotation.name.resolved
        cls = machine.find_class(name)
        if cls is None:
            raise Fatal(f"Class '{name}' not found")
        if not cls.is_a("reflectionannotation"):
            caller = machine.frame[FUNCTION].title
            raise Fatal(f"{caller}(): '{cls.name}' must implement 'ReflectionAnnotation' to act as an annotation")
        return cls

    def _instantiate(self, cls: PhpClass, annotation: nodes.Attribute, scope: PhpClass | None) -> PhpObject:
        arguments = [self._evaluate(argument.value, scope) for argument in annotation.arguments or ()]
        return self.construct(cls, annotation.line, arguments, {})

    def _evaluate(self, node: nodes.Expression, scope: PhpClass | None) -> Value:
        if isinstance(node, nodes.Attribute):
            return self._instantiate(self._class_of(node), node, scope)
        if not isinstance(node, nodes.Array):
            return Deferred(node, self.metadata.context).evaluate(scope)
        array = PhpArray([])
        for item in filter(None, node.items):
            if item.key is None:
                array.append(self._evaluate(item.value, scope))
            else:
                array.put(to_key(self._evaluate(item.key, scope)), self._evaluate(item.value, scope))
        return array


class Metadata2010(Dialect[Annotation]):
    name = "metadata-2010"
    written = "<Name(1)>"
    read_with = "getAnnotations"
    gives = "class name => instance, made on demand and kept"
    other_methods = ("getAnnotation", "hasAnnotation")
    openers = ("<",)
    places = (*NAMED_DECLARATIONS, "parameter")
    covers_whole_list = has_groups = False
    nests = True
    required_interface = "ReflectionAnnotation"

    def accept_group(self, group: nodes.AttributeGroup) -> None:
        self._accept_value(group.items[0])

    def _accept_value(self, node: nodes.Expression) -> None:
        match node:
            case nodes.Attribute():
                for value in self.plain_arguments(node):
                    self._accept_value(value)
            case nodes.Array(items, "array"):
                for item in items:
                    if item is None or item.by_reference or item.unpack or (item.key and not _is_constant(item.key)):
                        self.lacks("an array element that is not a value, or a constant key with a value", node)
                    self._accept_value(item.value)
            case _ if not _is_constant(node):
                self.lacks("a value that is not a constant, an array(...) or an annotation", node)

    def validate(self, file: nodes.File, sites: list[Site]) -> None:
        for site in sites:
            seen = set()
            for annotation in attributes_of(site.node):
                if (key := lower(annotation.name.resolved)) in seen:
                    raise CompileError(f"Cannot redeclare annotation '{annotation.name.resolved}'", annotation.line)
                seen.add(key)

    def make_entries(self, metadata: Metadata) -> list[Annotation]:
        return [Annotation(metadata, node, node.name.resolved) for node in attributes_of(metadata.node)]

    def get_annotations(self, metadata: Metadata, scope: PhpClass | None, only: str | None) -> PhpArray:
        if only is not None:
            self.refuse_call(metadata, " with no argument, or getAnnotation() with a name")
        return array_by_name([(entry.name, entry.value(scope)) for entry in self.entries(metadata)])

    def get_annotation(self, metadata: Metadata, scope: PhpClass | None, name: str) -> Value:
        entry = self._find(metadata, name)
        return entry and entry.value(scope)

    def has_annotation(self, metadata: Metadata, name: str) -> bool:
        if entry := self._find(metadata, name):
            entry.tell("read")
        return entry is not None

    def _find(self, metadata: Metadata, name: str) -> Annotation | None:
        key = lower(name).removeprefix("\\")
        found = next((entry for entry in self.entries(metadata) if lower(entry.name) == key), None)
        if found is None:
            self.tell_all(metadata, "passed over", name)
        return found


def _is_constant(node: nodes.Expression) -> bool:
    match node:
        case nodes.Literal() | nodes.Constant() | nodes.MagicConstant():
            return True
        case nodes.Unary("+" | "-", nodes.Literal(int() | float())):
            return True
        case nodes.ClassConstant(nodes.Name(class_name), nodes.Identifier()):
            return lower(class_name) != "static"
    return False


DIALECT = Metadata2010()
