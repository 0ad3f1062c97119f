"""What could come next in an entry, and what the call that is being typed takes. None of the program's code runs."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from minphp.dialects import NAMES as DIALECTS
from minphp.dialects import dialect_named
from minphp.runtime.classes import PhpClass
from minphp.runtime.functions import Function
from minphp.runtime.members import ClassConstant, Member, Property
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.text import from_bytes, lower, to_bytes
from minphp.shell.calls import OpenCall, expression_ending, open_call
from minphp.shell.commands import Command
from minphp.shell.commands.control import GUESS
from minphp.shell.entries import COMMAND
from minphp.shell.highlighting import ARROWS, Scan
from minphp.shell.inference import Known, infer
from minphp.shell.signatures import parameter_text, return_text
from minphp.shell.symbols import Symbols, dynamic_properties, label_of, members_of
from minphp.syntax.names import BUILT_IN_TYPES, last_part
from minphp.syntax.tokens import KEYWORDS, MAGIC_CONSTANTS

Candidate = tuple[str, str]  # the text, and a remark on it

_WORD = re.compile(r"(?:\$|(?<![\w\\\x80-\xff]))[\w\\\x80-\xff]*\Z", re.ASCII)
_WORDS = {word for word in KEYWORDS if not word.startswith("__")} | {
    *MAGIC_CONSTANTS,
    *BUILT_IN_TYPES,
    "self",
    "parent",
}
_BEFORE_A_CLASS = ("NEW", "EXTENDS", "IMPLEMENTS", "INSTANCEOF")
_BUILT_IN_ATTRIBUTES = (
    *("AllowDynamicProperties", "Attribute", "DelayedTargetValidation", "Deprecated", "NoDiscard", "Override"),
    *("ReturnTypeWillChange", "SensitiveParameter"),
)


class Completions:
    def __init__(self, symbols: Symbols, commands: Mapping[str, Command]) -> None:
        self.symbols = symbols
        self.commands = commands

    def at_end_of(self, text: str) -> tuple[str, list[Candidate]]:
        """The end of the text that is to be replaced, and what may replace it."""
        typed, candidates = self._in_command(text) or self._in_code(text)
        key = lower(typed)
        found: dict[str, str] = {}
        for candidate, remark in candidates:
            if lower(candidate).startswith(key) or lower(last_part(candidate)).startswith(key):
                found.setdefault(candidate, remark)
        as_typed = {candidate: remark for candidate, remark in found.items() if candidate.startswith(typed)}
        return typed, sorted((as_typed or found).items(), key=_order)

    def hint(self, text: str) -> tuple[str, str, str]:
        """A line on the command or the call that the text ends in: before, at and after the current parameter."""
        if (typed := COMMAND.match(text)) and (command := self.commands.get(typed[1])):
            if command.argument != "code" or not typed[2]:
                return f"{command.usage}  {command.summary}", "", ""
        if not (call := open_call(Scan.through(text), self.symbols)):
            return "", "", ""
        function, position = call.function, call.position
        parts = [parameter_text(parameter) for parameter in function.parameters]
        title = "function " if function.is_closure else function.title.removesuffix("::__construct")
        before = "".join(f"{part}, " for part in parts[:position]) if position < len(parts) else ", ".join(parts)
        after = "".join(f", {part}" for part in parts[position + 1 :])
        return f"{title}({before}", "".join(parts[position : position + 1]), f"{after}){return_text(function)}"

    def _in_command(self, text: str) -> tuple[str, Iterator[Candidate]] | None:
        if not (typed := COMMAND.match(text)):
            return None
        if typed.end(1) == len(text):
            return typed[1], self._command_names()
        command, argument = self.commands.get(typed[1]), typed[2]
        match command.argument.strip("[]") if command else "":
            case "command":
                return argument.removeprefix(":"), self._command_names()
            case "dialect":
                dialects = [(name, dialect_named(name).written) for name in DIALECTS]
                return argument, iter([*dialects, (GUESS, "guess for each entry")])
            case "file":
                return os.path.basename(argument), _files_in(os.path.dirname(argument))
            case "code":
                return self._in_code(argument)
            case "":
                return "", iter(())
        return self._in_code(argument, names_a_declaration=True)

    def _command_names(self) -> Iterator[Candidate]:
        return ((name, command.summary) for name, command in self.commands.items())

    def _in_code(self, text: str, names_a_declaration: bool = False) -> tuple[str, Iterator[Candidate]]:
        found = _WORD.search(text)
        word = found[0] if found else ""
        scan = Scan.through(text[: len(text) - len(word)])
        return word, self._after(scan, word, names_a_declaration)

    def _after(self, scan: Scan, word: str, names_a_declaration: bool) -> Iterator[Candidate]:
        previous = scan.tokens[-1].type if scan.tokens else ""
        if previous in (*ARROWS, "DOUBLE_COLON"):
            if receiver := expression_ending(scan, len(scan.tokens) - 1, is_class=previous == "DOUBLE_COLON"):
                known = infer(receiver, self.symbols)
                yield from self._members(known, previous == "DOUBLE_COLON", names_a_declaration)
        elif word.startswith("$"):
            yield from ((f"${name}", type_name(value)) for name, value in self.symbols.variables().items())
            yield from ((token.value, "") for token in scan.tokens if token.type == "VARIABLE")
        elif scan.is_in_text:
            return
        elif scan.open and scan.open[-1].is_attribute and previous in (scan.open[-1].type, ","):
            yield from self._spelled(self._attribute_names(scan.open[-1].type, word), "class", word)
        elif previous in _BEFORE_A_CLASS:
            yield from self._spelled(self.symbols.class_names(), "class", word)
        else:
            arguments = list(_named_arguments(open_call(scan, self.symbols))) if previous in ("(", ",") else []
            yield from arguments
            if word or not arguments:
                yield from self._global_names(word, with_keywords=not names_a_declaration)

    def _members(self, known: Known, is_static: bool, names_a_declaration: bool) -> Iterator[Candidate]:
        if (cls := known.cls) is None:
            return
        scope = self.symbols.scope
        for member in (*members_of(cls), *cls.hidden_methods.values()):
            if not (names_a_declaration or member.is_visible_from(scope)):
                continue
            is_of_class = member.is_static or isinstance(member, ClassConstant)
            is_own_method = isinstance(member, Function) and scope is not None and scope.is_a(cls.key)
            if is_static and (is_of_class or is_own_method or names_a_declaration):
                yield label_of(member), _remark(member)
            elif not is_static and not is_of_class:
                yield member.name, _remark(member)
        if is_static:
            yield "class", "keyword"
        elif isinstance(known.value, PhpObject):
            yield from ((name, "property") for name in dynamic_properties(known.value))

    def _attribute_names(self, opener: str, word: str) -> list[str]:
        """The attribute classes. If none starts so, any class of the program: not every dialect marks them."""
        classes = [cls for cls in self.symbols.machine.classes.values() if not (cls.is_internal or cls.is_anonymous)]
        names = [cls.name for cls in classes if _is_attribute_class(cls)]
        names += {"ATTRIBUTE": _BUILT_IN_ATTRIBUTES, "SL": (*_BUILT_IN_ATTRIBUTES, "PhpAttribute")}.get(opener, ())
        if opener == "SL" or not any(lower(last_part(name)).startswith(lower(last_part(word))) for name in names):
            names += [cls.name for cls in classes]
        return names

    def _global_names(self, word: str, with_keywords: bool) -> Iterator[Candidate]:
        if with_keywords:
            yield from ((keyword, "keyword") for keyword in _WORDS)
        yield from self._spelled(self.symbols.function_names(), "function", word)
        yield from self._spelled(self.symbols.class_names(), "class", word)
        yield from self._spelled(self.symbols.constant_names(), "const", word)

    def _spelled(self, names: list[str], kind: str, word: str) -> Iterator[Candidate]:
        """Each full name as it has to be written here."""
        imports = self.symbols.imports
        aliases = self.symbols.aliases(kind)
        for name in dict.fromkeys([*names, *aliases]):
            short = last_part(name)
            if "\\" in word:
                yield "\\" * (word.startswith("\\") or bool(imports.namespace)) + name, kind
            elif name in aliases:
                yield aliases[name], kind
            elif imports.qualify(short) == name or (short == name and kind != "class"):
                yield short, kind
            else:
                yield "\\" * bool(imports.namespace) + name, kind


def _order(candidate: Candidate) -> tuple[bool, bool, str]:
    """Named arguments come first, and magic methods and superglobals last."""
    text = candidate[0]
    return not text.endswith(": "), text.startswith(("__", "$_")), lower(text)


def _remark(member: Member) -> str:
    if isinstance(member, Function):
        return f"({'...' * bool(member.parameters)}){return_text(member)}"
    if isinstance(member, Property):
        return str(member.type or "property")
    return "case" if isinstance(member, ClassConstant) and member.is_case else "const"


def _is_attribute_class(cls: PhpClass) -> bool:
    entries = dialect_named(cls.metadata.dialect).entries(cls.metadata) if cls.metadata else []
    return cls.is_a("reflectionannotation") or any(getattr(entry, "is_marker", False) for entry in entries)


def _named_arguments(call: OpenCall | None) -> Iterator[Candidate]:
    for parameter in call.function.parameters[call.positional : call.function.arity] if call else ():
        if call and parameter.name not in call.named:
            yield f"{parameter.name}: ", str(parameter.type or "argument")


def _files_in(folder: str) -> Iterator[Candidate]:
    with suppress(OSError, ValueError):
        for entry in list(os.scandir(os.path.expanduser(to_bytes(folder or ".")))):
            yield from_bytes(entry.name) + os.sep * entry.is_dir(), ""
