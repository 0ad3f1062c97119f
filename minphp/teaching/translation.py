"""A program in another dialect, and what that dialect cannot say. The dialect itself is the judge of most of it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from minphp.dialects.base import Dialect
from minphp.dialects.entries import Entry
from minphp.dialects.reader import compile_tree
from minphp.dialects.sites import attributes_of
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError
from minphp.syntax.parser import parse
from minphp.teaching.classes import Classes, Unknowable, is_old_marker
from minphp.teaching.jobs import Failure, Program
from minphp.teaching.rewriting import Edit, Rewriter, apply_edits, name_and_arguments, plain_text, standard_marker
from minphp.teaching.subjects import Subject, class_scope_word, find_subjects, needed_variables, one_line

_IN_PLAIN_WORDS = {
    r"(?i)redeclare": "a repeated name",
    r"(?i)constant expression|compile-time constants": "a value that is not a constant expression",
}
_SHOWN_OF_AN_EXPRESSION = 30


class Refusal(NamedTuple):
    position: int  # of the declaration, among those with attributes
    line: int
    reason: str


class Candidate(NamedTuple):
    """One attribute of the rewritten program."""

    position: int
    line: int  # in the original
    group: nodes.AttributeGroup  # that holds it alone


class Translation:
    """`program` is the result. Its tree has compiled, and lacks the attributes that were refused."""

    def __init__(self, original: Program, target: Dialect[Entry]) -> None:
        self.original = original
        self.target = target
        self.refusals: list[Refusal] = []
        self.program = original
        self.subjects = find_subjects(original.tree)
        if target is not original.dialect:
            self._translate(self.subjects)
        self.refusals = sorted(set(self.refusals))

    def _translate(self, originals: list[Subject]) -> None:
        source = apply_edits(self.original.source, self._edits(originals))
        try:
            tree = parse(source)
        except CompileError as problem:
            place = f"{self.original.name}:{problem.line}"
            raise Failure(f"{place}: this would not parse in {self.target.name}: {problem.message}") from None
        tree.dialect = self.target.name
        self.program, self.subjects = Program(self.original.name, source, tree), find_subjects(tree)
        refused = {refusal.position for refusal in self.refusals}
        candidates = [
            Candidate(position, before.line, group)
            for position, (original, subject) in enumerate(zip(originals, self.subjects, strict=True))
            for before, group in zip(original.items, _one_by_one(subject.node), strict=True)
            if position not in refused
        ]
        self._compile(self._admit([], candidates))

    def _edits(self, subjects: list[Subject]) -> Iterator[Edit]:
        rewriter = Rewriter(self.original, self.target)
        yield from rewriter.directives()
        for position, subject in enumerate(subjects):
            reasons = [(item, self._objection(subject, item)) for item in subject.items]
            if refusals := [Refusal(position, item.line, reason) for item, reason in reasons if reason]:
                self.refusals += refusals
                continue
            for group in subject.node.attributes:
                yield from rewriter.group(group)
            for marker in filter(self._needs_renaming, attributes_of(subject.node)):
                if (flags := self._flags(subject, marker)) is not None:
                    yield standard_marker(marker, flags, subject.namespace)

    def _needs_renaming(self, item: nodes.Expression) -> bool:
        is_old = isinstance(item, nodes.Attribute) and is_old_marker(item, self.original.tree.dialect)
        return is_old and self.target.has_standard_attributes

    @cached_property
    def _classes(self) -> Classes:
        return Classes([self.original])

    def _flags(self, subject: Subject, marker: nodes.Attribute) -> int | None:
        with suppress(Unknowable):
            return self._classes.flags(marker, self._classes.by_node[subject.node])
        return None

    def _objection(self, subject: Subject, item: nodes.Expression) -> str | None:
        """What cannot be written down at all, or would compile and then mean something else."""
        target, lacks = self.target, f"{self.target.name} does not allow"
        if (parts := name_and_arguments(item)) is None:
            text = one_line(self.original.text_of(item), _SHOWN_OF_AN_EXPRESSION)
            return f"{lacks} a value with no name, such as {text}"
        values = [argument.value for argument in parts[1] if plain_text(argument.value, self.original) is None]
        if not target.keeps_trees and (names := [name for value in values for name in needed_variables(value)]):
            where = "in a constant expression" if target.has_names else "since an annotation has no scope"
            return f"{lacks} a variable, ${names[0]}, {where}"
        if not target.has_class_scope and (word := class_scope_word(item)):
            return f"{lacks} {word}, since an annotation has no scope"
        if self._needs_renaming(item) and isinstance(item, nodes.Attribute) and self._flags(subject, item) is None:
            return f"{lacks} PhpAttribute, and these flags cannot be translated"
        return self._list_objection(subject)

    def _list_objection(self, subject: Subject) -> str | None:
        is_list = isinstance(subject.node, nodes.Properties | nodes.ClassConstants) and len(subject.node.items) > 1
        differs = self.target.covers_whole_list != self.original.dialect.covers_whole_list
        if not (is_list and differs and subject.site.place in self.target.places):
            return None
        which = "each" if self.target.covers_whole_list else "only the first"
        return f"{self.target.name} would put it on {which} of {subject.name}; declare them apart"

    def _admit(self, admitted: list[Candidate], candidates: list[Candidate]) -> list[Candidate]:
        """The compiler stops at its first objection, so halving finds each attribute that it objects to."""
        try:
            self._compile(admitted + candidates)
            return admitted + candidates
        except CompileError as problem:
            if len(candidates) <= 1:
                self.refusals += [Refusal(each.position, each.line, self._reason(problem)) for each in candidates]
                return admitted
        half = len(candidates) // 2
        return self._admit(self._admit(admitted, candidates[:half]), candidates[half:])

    def _compile(self, candidates: list[Candidate]) -> None:
        for subject in self.subjects:
            subject.node.attributes = []
        for candidate in candidates:
            self.subjects[candidate.position].node.attributes.append(candidate.group)
        sites = [subject.site for subject in self.subjects if subject.node.attributes]
        compile_tree(self.program.tree, sites, None, self.program.name)

    def _reason(self, problem: CompileError) -> str:
        if problem.message.startswith(f"The dialect {self.target.name}"):
            return problem.message.removeprefix("The dialect ")
        words = next((words for sign, words in _IN_PLAIN_WORDS.items() if re.search(sign, problem.message)), "this")
        return f"{self.target.name} does not allow {words} ({problem.message})"


def _one_by_one(declaration: nodes.Declaration) -> Iterator[nodes.AttributeGroup]:
    """Each keeps the place of the brackets that it is written in."""
    for group in declaration.attributes:
        for item in group.items:
            single = nodes.AttributeGroup(group.opener, [item], False)
            single.line, single.start, single.end = group.line, group.start, group.end
            yield single
