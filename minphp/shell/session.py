"""Running entries among the variables of one frame, and living through whatever they do."""

import copy
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple

from minphp.dialects import STANDARD
from minphp.dialects.reader import Source
from minphp.evaluator.scripts import run_unit
from minphp.evaluator.units import Unit
from minphp.interpreter import Engine, describe_fault
from minphp.runtime.errors import Exit, Fault, Throw
from minphp.runtime.frames import Frame, slot_for
from minphp.runtime.objects import PhpObject
from minphp.runtime.values import UNSET, Value
from minphp.shell import theme
from minphp.shell.entries import finish, has_attributes
from minphp.shell.guesses import adopt_attributes
from minphp.shell.highlighting import is_file
from minphp.shell.inference import callee
from minphp.shell.problems import Problems
from minphp.shell.redefinition import Redefinitions
from minphp.shell.screen import Screen
from minphp.shell.symbols import Symbols
from minphp.syntax import nodes
from minphp.syntax.errors import ParseError
from minphp.syntax.names import Imports


class Entry(NamedTuple):
    """One that compiled, or a file that was loaded."""

    unit: Unit
    source: Source
    imports: Imports  # as they were before it
    starts_afresh: bool  # it is a whole file, which the namespace and the imports before it do not reach
    is_loaded: bool = False
    has_succeeded: bool = False
    replaced: tuple[str, ...] = ()  # the names that it declared again, and those of the classes built on them


class Numbering:
    """Entries are numbered across all the prompts of an interpreter, as each needs a name of its own."""

    last = 0


class Session:
    def __init__(self, engine: Engine, frame: Frame, screen: Screen) -> None:
        self.engine = engine
        self.machine = engine.machine
        self.screen = screen
        self.symbols = Symbols(self.machine, frame)
        self.problems = Problems(screen, self.symbols, engine.units)
        self.redefinitions = Redefinitions(self.machine, engine.units)
        self.entries: list[Entry] = []
        self.strict_types = False
        self.exit_status: int | None = None  # set by `exit`
        self._hints: list[str] = []  # held back, so that each follows the error that it is about

    @contextmanager
    def attached(self) -> Iterator[None]:
        reader = self.engine.reader
        usual = reader.entry, reader.how_to_choose, reader.hint
        reader.how_to_choose, reader.hint = ":dialect NAME", self._hints.append
        try:
            with self.screen.attached(), self.problems.attached(), self.redefinitions.allowed():
                yield
        finally:
            reader.entry, reader.how_to_choose, reader.hint = usual

    def _give_hints(self) -> None:
        while self._hints:
            hint = self._hints.pop(0)
            if self.screen.is_terminal:
                self.screen.note(f"{hint[0].upper()}{hint[1:]}.")
            else:
                self.machine.output.hint(hint)

    def enter(self, text: str) -> bool:
        """Run an entry and show its value. The result is whether all went well."""
        try:
            source, _ = finish(text, self.engine.reader)
        except ParseError as error:
            self.problems.show_syntax_error(text, error)
            return False
        numbering = self.machine.state(Numbering)
        numbering.last += 1
        self.problems.begin_entry(path := f"entry {numbering.last}")
        return self._declaring(lambda: self._run_entry(source, path))

    def _run_entry(self, source: Source, path: str) -> None:
        starts_afresh = not source.in_php and "\n" in source.text
        before = Imports() if starts_afresh else self.symbols.imports
        imports = copy.deepcopy(before)
        unit = self._load(source, path, imports)
        self.symbols.adopt(imports, unit.tree)
        self._keep_directives(unit.tree, starts_afresh)
        if not (starts_afresh or self.engine.reader.option or has_attributes(unit.tree)):
            self._carry_dialect(unit.tree)
        with self._recorded(Entry(unit, source, before, starts_afresh)):
            last = unit.tree.body[-1] if unit.tree.body else None
            value = self._run(unit, _returning_the_last(unit.tree.body))
        if value is not UNSET and not (value is None and self._is_void(last)):
            self.assign("_", value)
            self.show(value)

    @property
    def dialect(self) -> str:
        """The chosen one, or else that of the last entry with attributes."""
        units = (entry.unit for entry in reversed(self.entries))
        return self.engine.reader.option or next((unit.tree.dialect for unit in units if unit.metadata), STANDARD)

    def _carry_dialect(self, tree: nodes.File) -> None:
        """A plain class that follows an old proposal's attributes takes dynamic properties, as it would in a file."""
        if tree.dialect == STANDARD and not any(isinstance(node, nodes.Declare) for node in tree.body):
            tree.dialect = self.dialect

    def _keep_directives(self, tree: nodes.File, starts_afresh: bool) -> None:
        """A `declare` that is an entry by itself holds for those that follow."""
        if tree.body and all(isinstance(node, nodes.Declare) for node in tree.body):
            names = {each.name.lower() for each in tree.walk() if isinstance(each, nodes.Initializer)}
            if "dialect" in names:
                self.engine.reader.option = tree.dialect
            if "strict_types" in names:
                self.strict_types = tree.strict_types
        elif not starts_afresh:
            tree.strict_types |= self.strict_types

    def _is_void(self, node: nodes.Statement | None) -> bool:
        function = callee(node.expression, self.symbols) if isinstance(node, nodes.ExpressionStatement) else None
        return function is not None and str(function.return_type) == "void"

    def run_file(self, text: str, path: str) -> bool:
        """Its `exit` ends only the file."""
        source = Source(text, in_php=False)

        def run() -> None:
            self.machine.included[path] = None
            unit = self._load(source, path, None)
            with self._recorded(Entry(unit, source, Imports(), starts_afresh=False, is_loaded=True)):
                run_unit(unit, self.symbols.frame)

        self.problems.begin_entry("")
        has_succeeded = self._declaring(run)
        self.exit_status = None
        return has_succeeded

    def read_again(self, unit: Unit) -> None:
        """Have the declarations of a unit whose dialect was guessed answer in the one that is chosen now."""
        typed = next((entry for entry in self.entries if entry.unit is unit), None)
        source = typed.source if typed else Source(unit.source, in_php=not is_file(unit.source))
        reading = self._load(source, unit.path, copy.deepcopy(typed.imports) if typed else None)
        reading.tree.strict_types, self.engine.units[unit.path] = unit.tree.strict_types, unit
        adopt_attributes(unit, reading)
        self.entries = [entry._replace(unit=reading) if entry is typed else entry for entry in self.entries]

    def _load(self, source: Source, path: str, imports: Imports | None) -> Unit:
        self.engine.reader.entry = source  # no earlier entry has a say in the guess of its dialect
        unit = self.engine.load(source.text, path, source.in_php, imports)
        self._give_hints()
        return unit

    def _run(self, unit: Unit, statements: list[nodes.Statement]) -> Value:
        """Run these in place of the unit's own statements."""
        own, unit.tree.body = unit.tree.body, statements
        try:
            return run_unit(unit, self.symbols.frame)
        finally:
            unit.tree.body = own

    @contextmanager
    def _recorded(self, entry: Entry) -> Iterator[None]:
        self.entries.append(entry)
        yield
        self.entries[-1] = entry._replace(has_succeeded=True)

    def _declaring(self, task: Callable[[], object]) -> bool:
        count = len(self.entries)
        has_succeeded = self.survive(task)
        for cls in self.redefinitions.outdated():
            if not self.survive(partial(self.redefinitions.renew, cls)):
                self.screen.note(f"{cls.title} stays as it was.")
        if titles := self.redefinitions.take():
            self.screen.note(f"Replaced {', '.join(titles)}.")
            names = tuple(title.partition(" ")[2].removesuffix("()") for title in titles)
            self.entries[count:] = [entry._replace(replaced=names) for entry in self.entries[count:]]
        return has_succeeded

    def survive(self, task: Callable[[], object]) -> bool:
        """Do a task, show whatever ends it early, and leave the interpreter fit for the next."""
        machine, status = self.machine, self.engine.status
        outcomes: list[bool] = []
        try:
            self.engine.attempt(lambda: outcomes.append(self._catching(task)))
        except KeyboardInterrupt:
            self.screen.say("\n" * self.screen.is_terminal + "Interrupted.", theme.WARNING)
        except Fault as fault:
            self.screen.tell(describe_fault(fault), theme.PROBLEM)
        machine.heap.is_abandoned, machine.heap.pending, self.engine.status = False, None, status
        self._give_hints()
        return outcomes == [True]

    def _catching(self, task: Callable[[], object]) -> bool:
        try:
            task()
            self.machine.heap.raise_pending()
            return True
        except Exit as leaving:
            self.exit_status = leaving.status
            return False
        except Throw as thrown:
            exception: PhpObject = thrown.value
        exception = self.machine.heap.displace(exception)
        self.problems.show_exception(exception)
        self._catching(lambda: self.assign("_e", exception))  # the former one's destructor may throw
        return False

    def assign(self, name: str, value: Value) -> None:
        frame = self.symbols.frame
        frame[slot_for(frame, name)] = value

    def show(self, value: Value) -> None:
        from minphp.shell.values import ValuePrinter, indented

        text = ValuePrinter(self.screen).show(value, self.screen.width - len("= "))
        self.screen.say(f"{self.screen.paint('=', theme.QUIET)} {indented(text)}")


def _returning_the_last(statements: list[nodes.Statement]) -> list[nodes.Statement]:
    match statements:
        case [*others, nodes.ExpressionStatement(value) as last] if getattr(value, "type", None) != "void":
            result = nodes.Return(value)
            result.line, result.end_line = last.line, last.end_line
            return [*others, result]
    return statements
