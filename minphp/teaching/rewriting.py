"""Attributes in another dialect's notation. Only brackets, commas and `new` are touched, so comments stay."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from minphp.dialects import built_ins
from minphp.dialects.base import CLOSERS, Dialect
from minphp.dialects.entries import Entry
from minphp.dialects.trees.objects import whole_value
from minphp.runtime.text import WHITESPACE
from minphp.syntax import nodes
from minphp.syntax.lexer import tokenize
from minphp.syntax.names import RELATIVE_CLASSES
from minphp.syntax.printer.literals import literal
from minphp.teaching.jobs import Program


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def apply_edits(source: str, edits: Iterable[Edit]) -> str:
    """Insertions at one place keep their order."""
    pieces, position = [], 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        pieces += [source[position : edit.start], edit.text]
        position = edit.end
    return "".join(pieces) + source[position:]


def name_and_arguments(item: nodes.Expression) -> tuple[nodes.Name, list[nodes.Argument]] | None:
    """`new Name(1)` is to the dialects that have it what `Name(1)` is to the others."""
    match item:
        case nodes.Attribute(name, list(arguments)):
            return name, arguments
        case nodes.New(nodes.Name() as name, list(arguments)):
            return None if item.parenthesized or name.resolved in RELATIVE_CLASSES else (name, arguments)
    return None


def plain_text(value: nodes.Expression, program: Program) -> str | None:
    """What a double-quoted string says, in a dialect that leaves its `$names` as text."""
    if not (program.dialect.keeps_trees and isinstance(value, nodes.Interpolation)):
        return None
    text = whole_value(value, program.source)
    return text if isinstance(text, str) else None


def standard_marker(marker: nodes.Attribute, flags: int, namespace: str) -> Edit:
    """`PhpAttribute` as `Attribute`. Their constants differ, so the flags are spelled anew."""
    name = "\\Attribute" if namespace else "Attribute"
    words = [f"TARGET_{target.upper().replace(' ', '_')}" for target, bit in built_ins.TARGETS.items() if flags & bit]
    words = ["TARGET_ALL"] if len(words) == len(built_ins.TARGETS) else words
    words += ["IS_REPEATABLE"] if flags & built_ins.IS_REPEATABLE else []
    arguments = f"({' | '.join(f'{name}::{word}' for word in words)})" if marker.arguments else ""
    return Edit(marker.start, marker.end, name + arguments)


class Rewriter:
    def __init__(self, program: Program, target: Dialect[Entry]) -> None:
        self.program = program
        self.source = program.source
        self.origin = program.dialect
        self.target = target
        self.opener, self.closer = target.openers[0], CLOSERS[target.openers[0]]
        if not target.has_names:
            self.opener, self.closer = f"{self.opener} new ", f" {self.closer}"

    def directives(self) -> Iterator[Edit]:
        for statement in self.program.tree.body:
            for directive in statement.directives if isinstance(statement, nodes.Declare) else ():
                if directive.name.lower() == "dialect" and (value := directive.value):
                    quote = '"' if self.source[value.end - 1] == '"' else "'"
                    yield Edit(value.start, value.end, f"{quote}{self.target.name}{quote}")

    def group(self, group: nodes.AttributeGroup) -> Iterator[Edit]:
        first, last = group.items[0], group.items[-1]
        before = self.source[group.start + len(group.opener) : first.start]
        after = self.source[last.end : group.end - len(CLOSERS[group.opener])]
        if not self.target.has_trailing_comma:
            after = _without_comma(after)
        if not self.origin.has_names and "\n" not in before + after:
            before, after = before.strip(" "), after.strip(" ")
        if self.target.has_groups:
            yield Edit(group.start, first.start, self.opener + before)
            yield Edit(last.end, group.end, after + self.closer)
        else:
            yield Edit(group.start, first.start, before.lstrip(WHITESPACE) + self.opener)
            for left, right in zip(group.items, group.items[1:], strict=False):
                gap = _without_comma(self.source[left.end : right.start]) or " "
                yield Edit(left.end, right.start, self.closer + gap + self.opener)
            yield Edit(last.end, group.end, self.closer + (after if after.strip(WHITESPACE) else ""))
        for item in group.items:
            yield from self._item(item)

    def _item(self, item: nodes.Expression) -> Iterator[Edit]:
        parts = name_and_arguments(item)
        assert parts
        name, arguments = parts
        if isinstance(item, nodes.New):
            yield Edit(item.start, name.start, "")
        if self.target.keeps_trees and not arguments:
            yield Edit(name.end, item.end, "")  # no empty parentheses
        for argument in arguments:
            if not self.target.keeps_trees and (text := plain_text(argument.value, self.program)) is not None:
                yield Edit(argument.value.start, argument.value.end, literal(text))
            else:
                yield from self._value(argument.value)

    def _value(self, node: nodes.Expression) -> Iterator[Edit]:
        if isinstance(node, nodes.Array):
            if self.target.nests and not node.keyword:
                yield from (Edit(node.start, node.start + 1, "array("), Edit(node.end - 1, node.end, ")"))
            for element in filter(None, node.items):
                yield from self._value(element.value)
        elif parts := name_and_arguments(node):
            name, arguments = parts
            for argument in arguments:
                yield from self._value(argument.value)
            if self.origin.nests:
                yield from (Edit(node.start, name.start, "new "), Edit(node.end - 1, node.end, ""))
            elif self.target.nests:
                yield from (Edit(node.start, name.start, self.opener), Edit(node.end, node.end, self.closer))


def _without_comma(gap: str) -> str:
    """One in a comment stays."""
    return "".join(token.value for token in tokenize(gap, in_php=True) if token.type != ",")
