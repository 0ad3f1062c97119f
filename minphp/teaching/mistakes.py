"""The mistakes in one file's attributes. Where the answer lies outside the known files, nothing is reported."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from minphp.dialects import built_ins
from minphp.dialects.sites import attributes_of
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.syntax import nodes
from minphp.syntax.lexer import tokenize
from minphp.syntax.names import RELATIVE_CLASSES, last_part
from minphp.syntax.tokens import TRIVIA
from minphp.teaching.arguments import argument_mistakes
from minphp.teaching.classes import Classes, KnownClass, Unknowable, is_marker, is_old_marker
from minphp.teaching.contracts import ENSURES, REQUIRES
from minphp.teaching.jobs import Program
from minphp.teaching.spelling import did_you_mean, nearest
from minphp.teaching.subjects import Subject, class_scope_word, find_subjects, needed_variables, outside_bodies

RULES = (
    *("parse-error", "compile-error", "only-a-comment"),
    *("unknown-class", "not-an-attribute", "not-instantiable", "wrong-target", "repeated", "invalid-flags"),
    *("missing-argument", "surplus-argument", "misnamed-argument", "wrong-type"),
    *("unknown-constant", "unknown-function", "unknown-variable", "no-scope"),
)

_NAME = r"\\?[A-Za-z_][\w\\]*"
_ITEM = rf"{_NAME}\s*(?:\(.*\)\s*)?"
_DECLARES = r"(?i:abstract|final|readonly|public|protected|private|static|var|function|class|enum|const|case)\b"
_SPACED_ATTRIBUTE = rf"#\s+\[\s*({_NAME})\s*(?:\(.*|(?:,\s*{_ITEM})*(?:,\s*|\]\s*(?:(?:#|//|{_DECLARES}).*)?))"
_STARTS_A_DECLARATION = rf"{_DECLARES}|(?i:interface|trait|fn)$|#\[|<"

Mistakes = Iterator[tuple[nodes.Node, str, str]]  # where, the rule and the message


class Finding(NamedTuple):
    file: str
    line: int
    rule: str
    message: str


class Inspection:
    def __init__(self, program: Program, classes: Classes) -> None:
        self.program = program
        self.dialect = program.dialect
        self.classes = classes

    def findings(self) -> Iterator[Finding]:
        yield from self._comments()
        for subject in find_subjects(self.program.tree):
            for item in subject.items:
                for node, rule, message in self._mistakes(subject, item):
                    yield Finding(self.program.name, node.line, rule, message)

    def _comments(self) -> Iterator[Finding]:
        """`# [Name]` where an attribute could stand: before a declaration or a parameter, or with one in its line."""
        if not re.search(r"#\s+\[", self.program.source):
            return
        tokens = [token for token in tokenize(self.program.source) if token.type != "WHITESPACE"]
        starts = {node.start for node in self.program.tree.walk() if isinstance(node, nodes.Parameter)}
        for position, token in enumerate(tokens):
            if token.type == "COMMENT" and (found := re.fullmatch(_SPACED_ATTRIBUTE, token.value.rstrip("\r\n"))):
                following = next((each for each in tokens[position:] if each.type not in TRIVIA), token)
                is_before_one = re.match(_STARTS_A_DECLARATION, following.value) or following.index in starts
                if is_before_one or re.search(rf"\]\s*{_DECLARES}.*[;{{]", token.value):
                    advice = "remove the space" if "#[" in self.dialect.openers else f"write {self.dialect.written}"
                    message = f"# [{found[1]}] is only a comment; {advice}"
                    yield Finding(self.program.name, token.lineno, "only-a-comment", message)

    def _mistakes(self, subject: Subject, item: nodes.Expression) -> Mistakes:
        if self.dialect.keeps_trees:  # a name stands for no class here, and a value for nothing yet
            yield from _contract(subject, item)
            return
        if not self.dialect.has_class_scope:
            yield from _without_scope(item)
        for node in outside_bodies(item):
            with suppress(Unknowable):
                yield from self._part(subject, item, node)

    def _part(self, subject: Subject, item: nodes.Expression, node: nodes.Node) -> Mistakes:
        match node:
            case nodes.Attribute(name) | nodes.New(nodes.Name() as name) if name.resolved not in RELATIVE_CLASSES:
                if cls := self.classes.find(name.resolved, self.program):
                    yield from self._construction(subject, node, cls)
                elif message := self._unknown_class(name, subject.namespace):
                    yield node, "unknown-class", message
            case nodes.ClassConstant(nodes.Name() as name, nodes.Identifier(constant)) if lower(constant) != "class":
                is_lenient = isinstance(item, nodes.Attribute) and is_old_marker(item, self.dialect.name)
                scope = self.classes.by_node.get(subject.scope) if self.dialect.has_class_scope else None
                if name.resolved in RELATIVE_CLASSES or self.classes.find(name.resolved, self.program):
                    if not (is_lenient and name.resolved == "self"):
                        yield from self._constant(node, self.classes.require(name, self.program, scope), constant)
                elif message := self._unknown_class(name, subject.namespace, needs_advice=True):
                    yield node, "unknown-class", message
            case nodes.Call(nodes.Name() as name) if not self.dialect.has_names:
                yield from self._function(node, name)
            case nodes.Constant(name) if node is item:
                yield from self._lacks_new(node, name, "unknown-constant", f"there is no constant {name.text}")

    def _construction(self, subject: Subject, node: nodes.Attribute | nodes.New, cls: KnownClass) -> Mistakes:
        if isinstance(node, nodes.Attribute):
            if problem := self.unfitness(cls.name):
                yield node, "not-an-attribute", problem
                return
            if self.dialect.has_standard_attributes:
                with suppress(Unknowable):
                    yield from self._placement(subject, node, cls)
        name = last_part(cls.name)
        if cls.node.kind != "class" or "abstract" in cls.node.modifiers:
            kind = cls.node.kind.replace("class", "abstract class")
            yield node, "not-instantiable", f"cannot instantiate {kind} {name}"
            return
        constructor, owner = self.classes.constructor(cls) or (None, cls)
        if constructor and {"private", "protected"} & {*constructor.modifiers}:
            if isinstance(node, nodes.Attribute) or subject.scope is None:
                yield node, "not-instantiable", f"the constructor of {name} is not public"
        for rule, message in argument_mistakes(name, node.arguments, constructor, self.program, owner.program is None):
            yield node, rule, message

    def unfitness(self, name: str) -> str | None:
        """Why a class is not one that this dialect makes attributes of."""
        with suppress(Unknowable):
            cls, interface = self.classes.find(name, self.program), self.dialect.required_interface
            if cls and interface and not self.classes.implements(cls, interface):
                return f"{cls.name} does not implement {interface}"
            if cls and self.dialect.has_standard_attributes and not self.classes.marker(cls):
                marker = "#[Attribute]" if self.dialect.openers[0] == "#[" else "<<Attribute>>"
                return f"{cls.name} is not marked with {marker}"
        return None

    def _placement(self, subject: Subject, attribute: nodes.Attribute, cls: KnownClass) -> Mistakes:
        name, key = attribute.name.text, lower(attribute.name.resolved)
        own = self.classes.by_node.get(subject.node)
        if own and is_marker(attribute, self.dialect.name) and self.classes.flags(attribute, own) is None:
            yield attribute, "invalid-flags", f"these are not flags of {last_part(name)}"
        marker = self.classes.marker(cls)
        if marker is None or (flags := self.classes.flags(marker, cls)) is None:
            return
        # A promoted parameter is a property too, and is read as whichever of the two suits.
        problems = [built_ins.wrong_target(name, target, flags) for target in built_ins.targets_of(subject.site)]
        if problem := problems[0] if all(problems) else built_ins.wrong_kind(key, subject.node):
            yield attribute, "wrong-target", problem.removeprefix("Attribute ").replace('"', "")
        first = next(each for each in attributes_of(subject.node) if lower(each.name.resolved) == key)
        if built_ins.wrong_repeat(name, first is not attribute, flags):
            yield attribute, "repeated", f"{name} is repeated, but is not IS_REPEATABLE"

    def _unknown_class(self, name: nodes.Name, namespace: str, needs_advice: bool = False) -> str | None:
        """A name that is imported or written in full may well be some library's, and so needs a sign of a slip."""
        is_deliberate = name.text.startswith("\\") or lower(name.text.partition("\\")[0]) in self._aliases
        advice = self._neighbour(name) if is_deliberate else self._missing_use(name) or self._near_name(name, namespace)
        if advice:
            return f"class {name.resolved} not found; {advice}"
        return None if is_deliberate or needs_advice else f"class {name.resolved} not found"

    def _neighbour(self, name: nodes.Name) -> str | None:
        home, _, short = name.resolved.rpartition("\\")
        names = (each for each in self._candidates if lower(each) in self.classes.declared or _is_built_in(each))
        near = nearest(
            short, (last_part(each) for each in names if lower(each.rpartition("\\")[0]) == lower(home)), 0.8
        )
        return near and f"did you mean {near}?"

    def _missing_use(self, name: nodes.Name) -> str | None:
        for candidate in self._candidates:
            if lower(f"\\{candidate}").endswith(lower(f"\\{name.text}")):
                imported = candidate.rsplit("\\", name.text.count("\\"))[0]
                return f'add "use {imported};"'
        return None

    def _near_name(self, name: nodes.Name, namespace: str) -> str | None:
        by_short_name = {last_part(each): each.removeprefix(f"{namespace}\\") for each in reversed(self._candidates)}
        near = nearest(last_part(name.text), by_short_name, 0.75)
        return near and f"did you mean {by_short_name[near]}?"

    @cached_property
    def _candidates(self) -> list[str]:
        """All the names of classes. Those of attributes come first, and then the file's own."""

        def unlikeliness(name: str) -> tuple[bool, ...]:
            declared = self.classes.declared.get(lower(name), ())
            is_marked = _is_built_in(name) or any(map(self.classes.marker, declared))
            return not is_marked, all(cls.program is not self.program for cls in declared)

        return sorted(self.classes.names(), key=unlikeliness)

    @cached_property
    def _aliases(self) -> set[str]:
        imports = (node for node in self.program.tree.walk() if isinstance(node, nodes.UseItem))
        return {lower(item.alias or last_part(item.name)) for item in imports if item.kind == "class"}

    def _constant(self, node: nodes.Node, cls: KnownClass, name: str) -> Mistakes:
        if cls.node.kind != "trait" and name not in (names := [each.name for each, _ in self.classes.constants(cls)]):
            yield node, "unknown-constant", f"{last_part(cls.name)} has no constant {name}{did_you_mean(name, names)}"

    def _function(self, node: nodes.Node, name: nodes.Name) -> Mistakes:
        keys = [lower(each) for each in (name.resolved, name.fallback) if each]
        if not any(key in self.classes.functions or current().find_function(key) for key in keys):
            yield from self._lacks_new(node, name, "unknown-function", f"there is no function {name.text}()")

    def _lacks_new(self, node: nodes.Node, name: nodes.Name, rule: str, problem: str) -> Mistakes:
        """Functions and constants come from anywhere, so only one that has a class's name is surely a slip."""
        if any(last_part(key) == lower(last_part(name.text)) for key in self.classes.declared):
            yield node, rule, f"{problem}; did you mean new {name.text}?"


def _is_built_in(name: str) -> bool:
    return lower(name) in built_ins.BUILT_INS


def _without_scope(item: nodes.Expression) -> Mistakes:
    for name in needed_variables(item):
        yield item, "no-scope", f"${name} is undefined: an annotation's scope is empty"
    if (word := class_scope_word(item)) in RELATIVE_CLASSES:
        yield item, "no-scope", f"{word} means nothing: an annotation has no class scope"


def _contract(subject: Subject, item: nodes.Expression) -> Mistakes:
    """The one use of kept trees that minphp knows the meaning of."""
    if not isinstance(item, nodes.Attribute) or item.name.text not in (REQUIRES, ENSURES):
        return
    if isinstance(routine := subject.node, nodes.Routine):
        known = [f"${each.name}" for each in routine.parameters] + ["$this"] * isinstance(routine, nodes.Method)
        for argument in item.arguments or ():
            for name in (f"${name}" for name in needed_variables(argument) if f"${name}" not in known):
                yield argument, "unknown-variable", f"{subject.name} has no parameter {name}{did_you_mean(name, known)}"
