"""What a name means, given the namespace that it stands in and the `use` statements above it."""

from __future__ import annotations

from minphp.syntax.errors import CompileError
from minphp.syntax.nodes import Closure, Name

RELATIVE_CLASSES = frozenset({"self", "parent", "static"})
KEYWORD_VALUES = {"true": True, "false": False, "null": None}
KEYWORD_CONSTANTS = frozenset(KEYWORD_VALUES)
SIMPLE_TYPES = KEYWORD_CONSTANTS | {"bool", "float", "int", "iterable", "mixed", "never", "object", "string", "void"}
BUILT_IN_TYPES = SIMPLE_TYPES | {"array", "callable"}
RESERVED_CLASS_NAMES = BUILT_IN_TYPES | RELATIVE_CLASSES


def lower(text: str) -> str:
    """Lower case as PHP knows it: the bytes beyond ASCII stay as they are."""
    return text.lower() if text.isascii() else text.encode("latin-1").lower().decode("latin-1")


def last_part(name: str) -> str:
    return name.rpartition("\\")[2]


def _key(kind: str, name: str) -> tuple[str, str]:
    """Only the names of constants are case-sensitive."""
    return kind, name if kind == "const" else lower(name)


class Imports:
    """The current namespace and its aliases, each of a kind: "class", "function" or "const".

    One instance may serve many sources in turn, as at a prompt. Only names within one source can clash.
    """

    def __init__(self) -> None:
        self.namespace = ""
        self._aliases: dict[tuple[str, str], str] = {}
        self._imported_here: set[tuple[str, str]] = set()
        self._declared_here: set[tuple[str, str]] = set()

    def begin_source(self) -> None:
        self._imported_here.clear()
        self._declared_here.clear()

    def enter_namespace(self, namespace: str) -> None:
        self.namespace = namespace
        self._aliases.clear()
        self.begin_source()

    def qualify(self, name: str) -> str:
        return f"{self.namespace}\\{name}" if self.namespace else name

    def imported(self, kind: str, alias: str) -> str | None:
        return self._aliases.get(_key(kind, alias))

    def add(self, kind: str, name: str, alias: str, line: int) -> None:
        """Make `alias` stand for `name`."""
        if kind == "class" and lower(alias) in RESERVED_CLASS_NAMES:
            raise CompileError(f"Cannot use {name} as {alias} because '{alias}' is a special class name", line)
        key = _key(kind, alias)
        hides_declaration = key in self._declared_here and lower(name) != lower(self.qualify(alias))
        if hides_declaration or key in self._imported_here:
            subject = name if kind == "class" else f"{kind} {name}"
            raise CompileError(f"Cannot use {subject} as {alias} because the name is already in use", line)
        self._aliases[key] = name
        self._imported_here.add(key)

    def declare(self, kind: str, name: str, line: int) -> str:
        """Note a declaration, and give its full name."""
        full_name = self.qualify(name)
        imported = self.imported(kind, name)
        if imported is not None and _key(kind, imported) != _key(kind, full_name):
            if kind == "const":
                raise CompileError(f"Cannot declare const {full_name} because the name is already in use", line)
            subject = f"{full_name}()" if kind == "function" else full_name
            raise CompileError(f"Cannot redeclare {kind} {subject} (previously declared as local import)", line)
        self._declared_here.add(_key(kind, name))
        return full_name

    def resolve_class(self, name: Name) -> str:
        text = name.text
        lowered = lower(text)
        if lowered.removeprefix("namespace\\") in RELATIVE_CLASSES:
            name.resolved = last_part(lowered)
        elif text[0] == "\\" and lowered[1:] in RELATIVE_CLASSES:
            raise CompileError(f"'{text}' is an invalid class name", name.line)
        elif "\\" in text:
            name.resolved = self._resolve_qualified(text)
        else:
            name.resolved = self._aliases.get(("class", lowered)) or self.qualify(text)
        return name.resolved

    def resolve_function(self, name: Name) -> None:
        self._resolve_with_fallback("function", name)

    def resolve_constant(self, name: Name) -> None:
        self._resolve_with_fallback("const", name)
        if (keyword := (name.fallback or name.resolved).lower()) in KEYWORD_CONSTANTS:
            name.resolved, name.fallback = keyword, ""

    def _resolve_with_fallback(self, kind: str, name: Name) -> None:
        text = name.text
        if "\\" in text:
            name.resolved = self._resolve_qualified(text)
        elif imported := self.imported(kind, text):
            name.resolved = imported
        else:
            name.resolved = self.qualify(text)
            name.fallback = text if self.namespace else ""

    def _resolve_qualified(self, text: str) -> str:
        first, _, rest = text.partition("\\")
        if not first:
            return rest
        if first.lower() == "namespace":
            return self.qualify(rest)
        imported = self.imported("class", first)
        return f"{imported}\\{rest}" if imported else self.qualify(text)


def taken_variables(closure: Closure) -> list[str]:
    """Those that a checked closure takes from around it."""
    if not closure.is_arrow:
        return [use.name for use in closure.uses]
    parameters = {parameter.name for parameter in closure.parameters}
    return [name for name in closure.variables if name not in parameters]
