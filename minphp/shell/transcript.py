"""Entries as one script. What the prompt allows and a file does not, such as declaring twice, is put right."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from minphp.dialects import STANDARD
from minphp.evaluator.scripts import top_level
from minphp.evaluator.units import Unit
from minphp.runtime.text import lower
from minphp.shell.entries import has_attributes
from minphp.shell.session import Entry
from minphp.syntax import nodes
from minphp.syntax.names import Imports, last_part
from minphp.syntax.printer import to_source
from minphp.syntax.printer.literals import literal

_ALLOWANCE = "\\minphp\\allow_redeclaring()"


class Use(NamedTuple):
    kind: str
    name: str
    alias: str

    def __str__(self) -> str:
        alias = "" if self.alias == last_part(self.name) else f" as {self.alias}"
        return f"use {'' if self.kind == 'class' else f'{self.kind} '}{self.name}{alias};"


class Setting(NamedTuple):
    """The namespace and the imports that a statement stands among."""

    namespace: str = ""
    uses: tuple[Use, ...] = ()

    def after(self, node: nodes.Use) -> Setting:
        uses = {(use.kind, lower(use.alias)): use for use in self.uses}
        for item in node.items:
            name = "\\".join(filter(None, [node.prefix, item.name])).removeprefix("\\")
            alias = item.alias or last_part(name)
            if alias != name or self.namespace:
                uses[item.kind, lower(alias)] = Use(item.kind, name, alias)
        return Setting(self.namespace, tuple(uses.values()))

    def extends(self, other: Setting) -> bool:
        return self.namespace == other.namespace and self.uses[: len(other.uses)] == other.uses


class Piece(NamedTuple):
    text: str
    setting: Setting
    node: nodes.Statement | None = None
    dialect: str | None = None  # if it has attributes
    is_strict: bool = True
    entry: int = -1  # the position of the one that it is from
    replaces: tuple[str, ...] = ()  # the names that this entry replaced


def _in_settings(statements: list[nodes.Statement], setting: Setting) -> Iterator[tuple[nodes.Statement, Setting]]:
    """Each statement, with the setting that holds once it is passed."""
    for node in statements:
        if isinstance(node, nodes.Namespace):
            setting = Setting(node.name or "")
            if node.body is not None:
                yield from _in_settings(node.body, setting)
                setting = Setting()
        elif isinstance(node, nodes.Use):
            setting = setting.after(node)
        yield node, setting


def imports_at(tree: nodes.File, line: int) -> Imports:
    """Those that hold on a line of a file."""
    here = next((setting for node, setting in _in_settings(tree.body, Setting()) if node.end_line >= line), Setting())
    imports = Imports()
    imports.enter_namespace(here.namespace)
    for use in here.uses:
        imports.add(*use, line)
    return imports


class Script(NamedTuple):
    text: str
    remark: str  # on what became of the names that were declared again


def script_of(entries: list[Entry]) -> Script:
    """Plain PHP with the last version of each declaration, unless an entry may have used an earlier version."""
    pieces = list(_pieces(entries))
    names = ", ".join(dict.fromkeys(name for piece in pieces for name in piece.replaces))
    if _needs_former_versions(pieces):
        text = _joined([Piece(f"{_ALLOWANCE};", pieces[0].setting), *_declared_in_turn(pieces)], entries)
        return Script(text, f"It keeps each version of {names}, so it calls {_ALLOWANCE}, which only minphp has.")
    return Script(_joined(_declared_once(pieces), entries), names and f"It has only the last version of {names}.")


def outline_of(entries: list[Entry]) -> str:
    """For reading, not for running: it has the last version of each declaration, whatever used the earlier."""
    return _joined(_declared_once(list(_pieces(entries))), entries)


def _joined(pieces: list[Piece], entries: list[Entry]) -> str:
    """In the dialect of most of its attributes. If it has none, in that of most of the entries."""
    dialects = Counter(piece.dialect for piece in pieces if piece.dialect)
    dialects = dialects or Counter(entry.unit.tree.dialect for entry in entries if entry.has_succeeded)
    dialect = dialects.most_common(1)[0][0] if dialects else STANDARD
    strictness = {piece.is_strict for piece in pieces if piece.node}
    directives = ["strict_types=1"] * (strictness == {True}) + [f"dialect='{dialect}'"] * (dialect != STANDARD)
    pieces = [piece if piece.dialect in (None, dialect) else _apart(piece) for piece in pieces]
    return "\n\n".join(["<?php", *(f"declare({each});" for each in directives), *_sections(pieces)]) + "\n"


def _pieces(entries: list[Entry]) -> Iterator[Piece]:
    setting = Setting()
    for position, entry in enumerate(entries):
        if entry.is_loaded and _can_be_required(entry, entries):
            if entry.has_succeeded:
                yield Piece(f"require_once {literal(entry.unit.path)};", setting)
            continue
        is_apart = entry.starts_afresh or entry.is_loaded
        statements = list(_in_settings(entry.unit.tree.body, Setting() if is_apart else setting))
        if statements and not entry.is_loaded:
            setting = statements[-1][1]
        tree, later = entry.unit.tree, entries[position + 1 :]
        for node, here in statements:
            is_recalled = node is statements[-1][0] and _recalls_the_value(later)
            if _is_kept(node, entry, later) and (text := _text(node, entry.unit, is_recalled)):
                dialect = tree.dialect if has_attributes(node) else None
                yield Piece(text, here, node, dialect, tree.strict_types, position, entry.replaced)


def _is_kept(node: nodes.Statement, entry: Entry, later: list[Entry]) -> bool:
    """A script has no `$_e`. Of an entry that failed, it needs the declarations that were made and then used."""
    if entry.has_succeeded:
        return not _has_variable(node, "_e")
    if not isinstance(node, nodes.Function | nodes.Class):
        return False
    cls = entry.unit.machine.find_class(node.resolved, autoload=False)
    is_made = node in entry.unit.hoisted or (cls is not None and cls.node is node)
    return is_made and any(each.has_succeeded and _mentions(each.source.text, node.resolved) for each in later)


def _mentions(text: str, name: str) -> bool:
    return re.search(rf"(?ai)(?<![\w$]){re.escape(last_part(name))}(?!\w)", text) is not None


def _has_variable(code: nodes.Node, name: str) -> bool:
    return any(isinstance(node, nodes.Variable) and node.name == name for node in code.walk())


def _can_be_required(loaded: Entry, entries: list[Entry]) -> bool:
    """Not if other code declares a name that it does: then its statements are copied."""
    others = (entry for entry in entries if entry.source != loaded.source)
    names = {_declares(node) for node in top_level(loaded.unit.tree.body)} - {None}
    return not any(_declares(node) in names for entry in others for node in top_level(entry.unit.tree.body))


def _recalls_the_value(later: list[Entry]) -> bool:
    """Whether `$_` is read before another expression takes its place."""
    for tree in (entry.unit.tree for entry in later if entry.has_succeeded and entry.unit.tree.body):
        if _has_variable(tree, "_"):
            return True
        if isinstance(last := tree.body[-1], nodes.ExpressionStatement) and not isinstance(last.expression, nodes.Call):
            return False
    return False


def _text(node: nodes.Statement, unit: Unit, is_recalled: bool) -> str:
    match node:
        case nodes.Namespace() | nodes.Use() | nodes.Declare(body=None) | nodes.HaltCompiler() | nodes.Return(None):
            return ""
        case nodes.InlineHtml(text):
            return f"echo {literal(text)};"
        case nodes.ExpressionStatement(value) | nodes.Return(nodes.Expression() as value) if is_recalled:
            return f"$_ = ({unit.text_of(value)});"
        case nodes.Return(nodes.Expression() as value):
            return f"{unit.text_of(value)};"
    text, comment = unit.text_of(node), getattr(node, "doc_comment", None)
    if text.startswith("<?=") or text.rstrip().endswith("?>"):
        return to_source(node)
    return f"{comment}\n{text}" if comment and comment not in text else text


def _declares(node: nodes.Statement | None) -> tuple[type, str] | None:
    match node:
        case nodes.Function() | nodes.Class():
            return type(node), lower(node.resolved)
        case nodes.Constants(items=[item]):
            return nodes.Constants, item.resolved
    return None


def _name_of(piece: Piece) -> str:
    """In lower case. Empty if it is no declaration."""
    return lower(declared[1]) if (declared := _declares(piece.node)) else ""


def _is_hoisted(piece: Piece) -> bool:
    """A file would declare it before its first statement, unless it stood in an `if`."""
    return isinstance(piece.node, nodes.Function | nodes.Class)


def _needs_former_versions(pieces: list[Piece]) -> bool:
    """Whether a name was replaced after some statement had run, and some other code had named it."""
    for piece in (piece for piece in pieces if piece.replaces):
        before = [each for each in pieces if each.entry < piece.entry]
        has_run = not all(map(_name_of, before))
        for name in piece.replaces if has_run else ():
            if any(_mentions(each.text, name) for each in before if _name_of(each) != lower(name)):
                return True
    return False


def _declared_in_turn(pieces: list[Piece]) -> Iterator[Piece]:
    """Every version where it was made. The classes that were built on a replaced one are declared again after it."""
    latest: dict[str, Piece] = {}
    has_replaced = False
    for _, group in itertools.groupby(pieces, lambda piece: piece.entry):
        own = list(group)
        replaced = [lower(name) for name in own[0].replaces]
        has_replaced |= bool(replaced)
        renewed = [latest[name] for name in replaced if name in latest and name not in map(_name_of, own)]
        if replaced:
            own.sort(key=lambda piece: not _is_hoisted(piece))
        for piece in own + renewed:
            must_wait = _is_hoisted(piece) and (replaced or (has_replaced and _bases(piece.node)))
            yield piece._replace(text=f"if (true) {{\n{piece.text}\n}}") if must_wait else piece
            if isinstance(piece.node, nodes.Class):
                latest[_name_of(piece)] = piece


def _declared_once(pieces: list[Piece]) -> list[Piece]:
    """The last version of each declaration, where the first stood, after the classes that it is built on."""
    latest = {name: piece for piece in pieces if (name := _declares(piece.node))}

    def placed(name: tuple[type, str]) -> Iterator[Piece]:
        if piece := latest.pop(name, None):
            for base in _bases(piece.node):
                yield from placed((nodes.Class, lower(base.resolved)))
            yield piece

    ordered: list[Piece] = []
    for piece in pieces:
        ordered += placed(declared) if (declared := _declares(piece.node)) else [piece]
    return ordered


def _bases(node: nodes.Statement | None) -> list[nodes.Name]:
    if not isinstance(node, nodes.Class):
        return []
    traits = (trait for member in node.members if isinstance(member, nodes.TraitUse) for trait in member.traits)
    return [*filter(None, [node.parent]), *node.interfaces, *traits]


def _apart(piece: Piece) -> Piece:
    """A file has one dialect, so a statement in another goes into an `eval`."""
    code = "\n".join([f"declare(dialect='{piece.dialect}');", *_sections([piece])])
    label = next(label for number in itertools.count() if (label := f"PHP{number or ''}_CODE") not in code)
    return piece._replace(text=f"eval(<<<'{label}'\n{code}\n{label});")


def _sections(pieces: list[Piece]) -> list[str]:
    """A section for each run of statements that can share a namespace declaration."""
    sections: list[tuple[str, list[str]]] = []
    setting: Setting | None = None
    for piece in pieces:
        if setting is None or not piece.setting.extends(setting):
            setting = Setting(piece.setting.namespace)
            sections.append((setting.namespace, []))
        sections[-1][1].extend([*map(str, piece.setting.uses[len(setting.uses) :]), piece.text])
        setting = piece.setting
    if len(sections) == 1:
        namespace, lines = sections[0]
        return [f"namespace {namespace};"] * bool(namespace) + ["\n".join(lines)]
    return ["\n".join([f"namespace {name and f'{name} '}{{", *lines, "}"]) for name, lines in sections]
