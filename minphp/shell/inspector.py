"""What `:ls`, `:doc`, `:show` and `:attributes` print. They evaluate no attribute, constant or default."""

import re
import textwrap
from collections.abc import Iterator

from minphp.dialects import dialect_named
from minphp.dialects.base import CLOSERS
from minphp.dialects.entries import Entry, MemoizedEntry
from minphp.evaluator.scope import SUPERGLOBALS
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function
from minphp.runtime.members import Declared, GlobalConstant, Member, Property
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import Value, is_vacant
from minphp.shell import theme
from minphp.shell.commands import Refusal
from minphp.shell.documentation import description_of
from minphp.shell.lookup import find_class, find_declaration
from minphp.shell.screen import width_of
from minphp.shell.session import Session
from minphp.shell.signatures import heading, parameter_text
from minphp.shell.symbols import dynamic_properties, members_of, of_the_program
from minphp.shell.values import ValuePrinter
from minphp.syntax.printer import to_source

_ALWAYS_THERE = SUPERGLOBALS | {"argv", "argc"}


class Inspector:
    def __init__(self, session: Session) -> None:
        self.screen = session.screen
        self.symbols = session.symbols
        self.units = session.engine.units

    def list_definitions(self) -> None:
        machine, variables = self.symbols.machine, self.symbols.variables()
        sections = {
            "Variables": [
                self._with_value(f"${name}", variables[name]) for name in variables if name not in _ALWAYS_THERE
            ],
            "Constants": [self._heading(constant) for constant in of_the_program(machine.constants)],
            "Functions": [self._heading(function) for function in of_the_program(machine.functions)],
            "Classes": [self._heading(cls) for cls in of_the_program(machine.classes)],
        }
        for title, lines in sections.items():
            if lines:
                self.screen.say(title, theme.HEADING)
                self.screen.say(_indented("\n".join(lines)))
        if not any(sections.values()):
            self.screen.note("Nothing is defined yet.")

    def list_members(self, name: str) -> None:
        cls, known = find_class(name, self.symbols)
        self.screen.say(self._attributed(cls))
        for member in members_of(cls):
            text = self._attributed(member, known.value)
            origin = "" if member.owner is cls else f"  // from {member.owner.display_name}"
            self.screen.say(_indented(text) + self.screen.paint(origin, theme.QUIET))
        for key in dynamic_properties(known.value) if known.value is not None else ():
            self.screen.say(_indented(self._with_value(f"public ${key}", known.value.get(key))))

    def document(self, name: str) -> None:
        declared = find_declaration(name, self.symbols)
        self._say_origin(declared)
        if declared.doc_comment:
            self.screen.say(self.screen.code(re.sub(r"\n[ \t]*", "\n ", declared.doc_comment)))
        self.screen.say(self._attributed(declared))
        if declared.is_internal and (description := description_of(declared)):
            self.screen.say(_indented(textwrap.fill(description, self.screen.width - 2)))

    def show_source(self, name: str) -> None:
        declared = find_declaration(name, self.symbols)
        if declared.is_internal or declared.node is None:
            reason = "is built in" if declared.is_internal else "has no source"
            raise Refusal(f"{declared.name} {reason}. Try :doc {name}")
        self._say_origin(declared)
        self.screen.say(self.screen.code(self._source_of(declared)))

    def _source_of(self, declared: Declared) -> str:
        node = declared.node
        unit = declared.unit if isinstance(declared, Function) else self.units.get(declared.file)
        if unit is None or node not in unit.tree.walk():  # its file has been loaded again since
            return to_source(node)
        start, comment = node.start, node.doc_comment
        if comment and comment not in unit.text_of(node):
            start = unit.source.rindex(comment, 0, start)
        line = unit.source[unit.source.rfind("\n", 0, start) + 1 : start]
        margin = line[: len(line) - len(line.lstrip(" \t"))]
        return unit.source[start : node.end].replace("\r\n", "\n").replace(f"\n{margin}", "\n")

    def list_attributes(self, name: str) -> None:
        parts = [(title, part) for title, part in _parts(find_declaration(name, self.symbols)) if _entries(part)]
        for title, part in parts:
            self.screen.say(
                f"{self.screen.code(title)}  {self.screen.paint(f'({part.metadata.dialect})', theme.QUIET)}"
            )
            rows = [(self.screen.code(_bracketed(entry)), _state(entry)) for entry in _entries(part)]
            width = min(max(width_of(text) for text, _ in rows), self.screen.width // 2)
            for text, state in rows:
                gap = " " * (2 + max(width - width_of(text), 0))
                self.screen.say(_indented(text) + gap + self.screen.paint(state, theme.QUIET))
        if not parts:
            self.screen.note(f"{name} has no attributes.")

    def _say_origin(self, declared: Declared) -> None:
        place = "built in" if declared.is_internal else declared.file and f"{declared.file}, line {declared.line}"
        owner = declared.owner if isinstance(declared, Member) else None
        if origin := ", ".join(filter(None, [f"{owner.kind} {owner.display_name}" if owner else "", place])):
            self.screen.note(f"// {origin}")

    def _attributed(self, declared: Declared, instance: PhpObject | None = None) -> str:
        """The heading below its attributes; for a property of an object, with the value."""
        lines = [self.screen.code(_bracketed(entry)) for entry in _entries(declared)]
        if instance and isinstance(declared, Property) and declared.key in instance.props:
            if not is_vacant(instance.props[declared.key]):
                text = heading(declared).partition(" = ")[0]
                return "\n".join([*lines, self._with_value(text, instance.get(declared.name))])
        return "\n".join([*lines, self._heading(declared)])

    def _heading(self, declared: Declared) -> str:
        text = heading(declared)
        if isinstance(declared, GlobalConstant):
            return self._with_value(text, declared.value)
        if isinstance(declared, Function):
            plain = [parameter_text(each) for each in declared.parameters]
            attributed = [
                " ".join([*map(_bracketed, _entries(each)), parameter_text(each)]) for each in declared.parameters
            ]
            listed = f"({', '.join(attributed)})"
            if len(text) + len(listed) - len(", ".join(plain)) > self.screen.width and plain:
                listed = "(\n" + "".join(f"    {each},\n" for each in attributed) + ")"
            text = text.replace(f"({', '.join(plain)})", listed, 1)
        return self.screen.code(text)

    def _with_value(self, code: str, value: Value) -> str:
        """On one line: in full if that fits, and else in outline."""
        room = self.screen.width - len(code) - len("   = ")
        would_run_code = isinstance(value, PhpObject) and "__debuginfo" in value.cls.methods
        text = ValuePrinter(self.screen, depth=0 if would_run_code else 1, characters=max(room // 2, 20)).show(
            value, room
        )
        if "\n" in text:
            text = ValuePrinter(self.screen, depth=0).show(value, room)
        return f"{self.screen.code(code)} = {text}"


def _indented(text: str) -> str:
    return "  " + text.replace("\n", "\n  ")


def _entries(declared: Declared) -> list[Entry]:
    return dialect_named(declared.metadata.dialect).entries(declared.metadata) if declared.metadata else []


def _bracketed(entry: Entry) -> str:
    opener = next(group.opener for group in entry.metadata.node.attributes if entry.node in group.items)
    if entry.source.startswith(opener):  # the older notation's brackets may be part of the node
        return entry.source
    gap = "" if entry.name else " "
    return f"{opener}{gap}{entry.source}{gap}{CLOSERS[opener]}"


def _state(entry: Entry) -> str:
    if entry.is_evaluated:
        return "evaluated, and kept" if isinstance(entry, MemoizedEntry) else "evaluated, and not kept"
    is_never_run = entry.metadata.dialect.startswith("attributes-2016")
    return "not evaluated: this dialect never does" if is_never_run else "not evaluated yet"


def _parts(declared: Declared) -> Iterator[tuple[str, Declared]]:
    """A declaration and those within it, each with a title."""
    if isinstance(declared, PhpClass):
        yield f"{declared.kind} {declared.display_name}", declared
        for member in members_of(declared):
            yield from _parts(member)
    elif isinstance(declared, Function):
        title = "function ()" if declared.is_closure else f"{declared.title}()"
        yield title, declared
        yield from ((f"{title[:-1]}${parameter.name})", parameter) for parameter in declared.parameters)
    else:
        yield getattr(declared, "title", declared.name), declared
