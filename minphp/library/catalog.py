"""One interpreter's built-ins. Each is made from its signature, by the real parser, when a script first names it."""

import importlib
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from minphp.evaluator.classes import declare_class
from minphp.evaluator.scripts import top_level
from minphp.evaluator.signatures import function_from
from minphp.evaluator.units import Context, Unit
from minphp.library import registry
from minphp.library.binding import bind
from minphp.library.extensions import extension_of, left_out
from minphp.library.index import index, read_stdlib
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import deprecated
from minphp.runtime.functions import Function
from minphp.runtime.machine import Machine
from minphp.runtime.members import GlobalConstant
from minphp.runtime.objects import PhpObject
from minphp.runtime.text import lower
from minphp.syntax import nodes
from minphp.syntax.front_end import check, parse
from minphp.syntax.tree_cache import cached_tree


class _ConstantDeprecation(NamedTuple):
    details: str

    def report(self, subject: str, scope: PhpClass | None) -> None:
        deprecated(f"{subject} is deprecated {self.details}")


class Catalog:
    def __init__(self, machine: Machine, uses_cache: bool) -> None:
        self.uses_cache = uses_cache
        self.machine = machine
        self.index = index()
        self._stdlib: dict[str, Unit] = {}
        self._explained: set[str] = set()

    def function(self, key: str) -> Function | None:
        if key not in self.index.functions:
            return None
        importlib.import_module(self.index.functions[key][1])
        spec = registry.FUNCTIONS[key]
        # Under a plain name, since its own may be a keyword or have a namespace.
        unit = self._unit(
            registry.FUNCTION_NAME.sub(lambda found: f"{found[1] or ''}function f", spec.signature, 1) + " {}"
        )
        node = unit.tree.body[0]
        assert isinstance(node, nodes.Function)
        function = function_from(node, spec.name, Context(unit), None, bind(spec.implementation))
        function.is_native = True
        return function

    def class_(self, key: str) -> PhpClass | None:
        if key not in self.index.classes:
            return None
        name, origin = self.index.classes[key]
        if origin.endswith(".php"):
            if origin not in self._stdlib:
                self._stdlib[origin] = self._unit(read_stdlib(origin), in_php=False)
            unit = self._stdlib[origin]
            node = next(each for each in top_level(unit.tree.body) if getattr(each, "resolved", "") == name)
            assert isinstance(node, nodes.Class)
            return declare_class(node, name, unit)
        importlib.import_module(origin)
        return self._native_class(registry.CLASSES[key])

    def _native_class(self, spec: registry.ClassSpec) -> PhpClass:
        methods = list(_methods(spec.native))
        is_interface = "interface " in spec.header
        declarations = (text + (";" if is_interface or "abstract " in text else " {}") for text, _ in methods)
        header = spec.header.replace(spec.name, spec.name.rpartition("\\")[2], 1)
        unit = self._unit(f"{header} {{{spec.members}\n{' '.join(declarations)}}}")
        node = unit.tree.body[0]
        assert isinstance(node, nodes.Class)
        declared = [member for member in node.members if isinstance(member, nodes.Method)]
        declared = declared[len(declared) - len(methods) :]
        natives = {lower(each.name): bind(python) for each, (_, python) in zip(declared, methods, strict=True)}
        return declare_class(node, spec.name, unit, native=PhpObject if is_interface else spec.native, natives=natives)

    def _unit(self, source: str, in_php: bool = True) -> Unit:
        def read() -> nodes.File:
            tree = parse(source, in_php=in_php, old_notations=False)
            check(tree)
            return tree

        tree = cached_tree(source, "built in", read) if self.uses_cache else read()
        return Unit(self.machine, "", source, tree, is_internal=True)

    def constant(self, name: str) -> GlobalConstant | None:
        if name not in self.index.constants:
            return None
        importlib.import_module(self.index.constants[name][1])
        spec = registry.CONSTANTS[name]
        constant = GlobalConstant(name, spec.value() if callable(spec.value) else spec.value)
        constant.is_internal = True
        constant.deprecation = _ConstantDeprecation(spec.deprecation) if spec.deprecation else None
        return constant

    def function_names(self) -> list[str]:
        return [name for name, _ in self.index.functions.values()]

    def class_names(self) -> list[str]:
        return [name for name, _ in self.index.classes.values()]

    def constant_names(self) -> list[str]:
        return list(self.index.constants)

    def extension_of(self, name: str) -> str:
        entries = self.index.functions.get(lower(name)) or self.index.classes.get(lower(name))
        return extension_of(name, (entries or self.index.constants.get(name) or ("", ""))[1])

    def gives_way(self, key: str) -> bool:
        origin = (self.index.classes.get(key) or self.index.functions.get(key) or ("", ""))[1]
        return origin.startswith("dialects/") or key.startswith(("ast\\", "minphp\\"))

    def read_url(self, url: str) -> str:
        from minphp.library.files.opening import open_or_fail

        return open_or_fail(url, "rb").read_all()

    def explain_absence(self, name: str) -> None:
        if (topic := left_out(name)) and name not in self._explained:
            self._explained.add(name)
            self.machine.output.hint(f"{name} is outside minphp, which has no support for {topic}")


def _methods(native: type[PhpObject]) -> Iterator[tuple[str, Callable[..., Any]]]:
    """The methods that a class declares: its own, and those of the Python bases that its PHP parent lacks."""
    built_in = {spec.native for spec in registry.CLASSES.values()}
    inherited = {base for parent in native.__mro__[1:] if parent in built_in for base in parent.__mro__}
    seen: set[str] = set()
    for base in native.__mro__:
        for name, member in vars(base).items() if base not in inherited else ():
            python = getattr(member, "__func__", member)
            if name not in seen and hasattr(python, "signatures"):
                seen.add(name)
                yield from ((signature, python) for signature in python.signatures)
