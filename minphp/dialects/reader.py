"""From source text to a checked tree that knows its dialect."""

import re
from collections.abc import Callable
from typing import NamedTuple

from minphp.dialects import NAMES, STANDARD, dialect_named
from minphp.dialects.sites import Site, find_sites
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError, ParseError
from minphp.syntax.front_end import check, parse
from minphp.syntax.names import Imports
from minphp.syntax.tree_cache import cached_tree

_SMALL = 1000  # bytes; a loop of short `eval`s would only flood the cache
_DECLARES_AN_OLD_DIALECT = rf"(?i)\bdeclare\s*\([^)]*\bdialect\s*=\s*['\"](?!{STANDARD})"
_LOOKS_LIKE_AN_ATTRIBUTE = r"<<(?!<)|<\s*(?:[A-Z\\]|[\w\\]+\s*\()"  # unlike the `<p>` after a forgotten `?>`


class Source(NamedTuple):
    text: str
    in_php: bool  # it has no opening tag

    def parse(self, *, old_notations: bool = True) -> nodes.File:
        return parse(self.text, in_php=self.in_php, old_notations=old_notations)


class Reader:
    """One for each interpreter.

    A tree depends on the arguments of `read` and on `option`. If it `is_guessed`, it depends on `entry` too.
    """

    def __init__(self, option: str | None, hint: Callable[[str], None], uses_cache: bool = False) -> None:
        self.uses_cache = uses_cache
        self.option = option
        self.hint = hint
        self.entry: Source | None = None  # the first source that was read
        self.how_to_choose = "--dialect NAME"
        self._guesses_told: set[str] = set()

    def read(self, source: str, *, in_php: bool = False, imports: Imports | None = None, path: str = "") -> nodes.File:
        """A `CompileError` carries the diagnostics that came before it."""
        given = Source(source, in_php)
        self.entry = self.entry or given
        if imports or not self.uses_cache or (in_php and len(source) < _SMALL):
            return self._read(given, imports, path)
        return cached_tree(source, (self.option, in_php), lambda: self._read(given, None, path))

    def _read(self, given: Source, imports: Imports | None, path: str) -> nodes.File:
        file, objection = self._parse(given)
        sites = list(find_sites(file)) if objection or "#[" in given.text else []
        try:
            self._choose_dialect(file, sites, given)
            if objection and file.dialect == STANDARD:
                raise objection
            compile_tree(file, sites, imports, path)
        except CompileError as refusal:
            refusal.diagnostics = file.diagnostics
            if sites and (objection or file.dialect != STANDARD):
                refusal.hint = refusal.hint or _who_would_accept(given, file.dialect, self.how_to_choose)
            raise
        return file

    def parse(self, source: Source) -> nodes.File:
        """The tree alone: nothing is checked, guessed or remembered."""
        return self._parse(source)[0]

    def _parse(self, source: Source) -> tuple[nodes.File, ParseError | None]:
        """The tree, and what PHP itself has against it. PHP's grammar goes first, so that its errors stay its own."""
        try:
            return source.parse(old_notations=False), None
        except ParseError as error:
            if not source.text.startswith("<", error.offset):
                raise
            objection = error.with_traceback(None)
        try:
            return source.parse(), objection
        except ParseError as error:
            if self._means_an_attribute(source.text, objection.offset):
                raise
            objection.incomplete = error.incomplete and self.option != STANDARD
        raise objection

    def _means_an_attribute(self, text: str, offset: int) -> bool:
        if re.search(_DECLARES_AN_OLD_DIALECT, text[:offset]):
            return True
        return self.option != STANDARD if self.option else bool(re.match(_LOOKS_LIKE_AN_ATTRIBUTE, text[offset:]))

    def _choose_dialect(self, file: nodes.File, sites: list[Site], source: Source) -> None:
        openers = [group.opener for site in sites for group in site.node.attributes]
        old_opener = next((opener for opener in openers if opener != "#["), None)
        if declared := _declared_dialect(file):
            file.dialect = declared
        elif old_opener is None:
            file.dialect = STANDARD if openers else self.option or STANDARD
        elif self.option:
            file.dialect = self.option
        else:
            file.dialect, file.is_guessed = self._guess(file, old_opener, source), True
            self._tell_guess(file.dialect)

    def _guess(self, file: nodes.File, opener: str, source: Source) -> str:
        if opener == "<":
            return "metadata-2010"
        from minphp.dialects.guessing import guess_among_chevrons  # plain PHP never needs it

        return guess_among_chevrons([file, *self._entry_besides(source)])

    def _entry_besides(self, source: Source) -> list[nodes.File]:
        try:
            return [self.entry.parse()] if self.entry and self.entry != source else []
        except CompileError:  # at a prompt, life goes on after a first entry that does not parse
            return []

    def _tell_guess(self, name: str) -> None:
        if name not in self._guesses_told:
            self._guesses_told.add(name)
            self.hint(f"guessed the dialect {name}; to choose one yourself, use {self.how_to_choose}")


def _declared_dialect(file: nodes.File) -> str | None:
    """One that is declared too late, or not by a literal, is left for the checks to refuse."""
    name = None
    for statement in file.body:
        if type(statement) is not nodes.Declare:
            break
        for directive in statement.directives:
            if directive.name.lower() == "dialect" and isinstance(directive.value, nodes.Literal):
                name = str(directive.value.value)
                if name not in NAMES:
                    raise CompileError(f"Unknown dialect '{name}'; the dialects are {', '.join(NAMES)}", directive.line)
    return name


def compile_tree(file: nodes.File, sites: list[Site], imports: Imports | None, path: str) -> None:
    """Have the file's dialect and PHP's own checks judge it, and resolve its names."""
    if not sites and file.dialect == STANDARD:
        check(file, imports, path=path)
        return
    dialect = dialect_named(file.dialect)
    file.has_standard_attributes = dialect.has_standard_attributes
    for site in sites:
        dialect.accept(site)
    check(file, imports, path=path)
    dialect.validate(file, sites)


def _who_would_accept(source: Source, refused_by: str, how_to_choose: str) -> str | None:
    names = [name for name in NAMES if name != refused_by and _is_accepted(source, name)]
    if not names:
        return None
    listed = " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
    return f"this is valid in {listed}; choose with {how_to_choose} or declare(dialect='NAME')"


def _is_accepted(source: Source, name: str) -> bool:
    file = source.parse()
    file.dialect = name
    try:
        compile_tree(file, list(find_sites(file)), None, "")
    except CompileError:
        return False
    return True
