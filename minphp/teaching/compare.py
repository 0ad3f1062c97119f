"""`--compare`: each attributed declaration in every dialect, with what Reflection really gives for it there."""

from collections.abc import Iterator

from rich import box
from rich.console import Group
from rich.rule import Rule
from rich.table import Table
from rich.text import Text

from minphp.dialects import NAMES, dialect_named
from minphp.interpreter import Engine
from minphp.runtime.text import from_bytes, lower, to_host
from minphp.runtime.values import Value
from minphp.syntax import nodes
from minphp.teaching.jobs import Job, Program, scratch_engine
from minphp.teaching.rehearsal import Rehearsal, Trouble, reflector
from minphp.teaching.subjects import Subject, find_subjects, one_line, printable
from minphp.teaching.translation import Translation
from minphp.teaching.values import show

_NAME_WIDTH = max(map(len, NAMES))
_GAP = 3
_MARKED_OBJECT = "new #[Attribute(Attribute::TARGET_ALL | Attribute::IS_REPEATABLE)] class {}"
_WRITTEN, _CALL, _RESULT, _PROBLEM, _ASIDE = "bold cyan", "", "green", "red", "dim"


def run(job: Job) -> int:
    program = job.load(job.read(job.file))
    subjects = find_subjects(program.tree)
    if not subjects:
        job.screen.write(f"{program.name} has no attributes to compare.\n")
        return 0
    room = job.screen.width - _NAME_WIDTH - _GAP
    columns = [Column(Translation(program, dialect_named(name)), room).cells() for name in NAMES]
    for position, (subject, *cells) in enumerate(zip(subjects, *columns, strict=True)):
        job.screen.write("\n" * bool(position))
        job.screen.show(_table(program, subject, cells))
    return 0


def _table(program: Program, subject: Subject, cells: list[Text]) -> Group:
    table = Table(box=box.HORIZONTALS, border_style="dim", expand=True, pad_edge=False)
    table.show_header, table.show_edge, table.show_lines = False, False, True
    table.add_column(width=_NAME_WIDTH, no_wrap=True, style="bold")
    table.add_column(overflow="fold", ratio=1)
    for name, cell in zip(NAMES, cells, strict=True):
        table.add_row(Text(name + "\n(the original)" * (name == program.tree.dialect)), cell)
    heading = Text.assemble(_text(subject.title, "bold"), f", line {subject.items[0].line}")
    return Group(heading, _text(f"$r = {reflector(subject)};", _CALL), Rule(characters="═", style="dim"), table)


def _text(text: str, style: str) -> Text:
    return Text(printable(to_host(text)), style)


class Column:
    """One dialect's cell for each declaration."""

    def __init__(self, translation: Translation, room: int) -> None:
        self.translation = translation
        self.dialect = translation.target
        self.room = room
        self.printed = bytearray()

    def cells(self) -> list[Text]:
        with scratch_engine(self.printed.extend) as engine:
            return engine.call(lambda: self._fill(engine))

    def _fill(self, engine: Engine) -> list[Text]:
        with engine.unwatched():
            self.rehearsal = Rehearsal(engine, self.translation.program)
            self.adopted = self._adopt()
            self.printed.clear()
            return [Text("\n").join(self._lines(*each)) for each in enumerate(self.translation.subjects)]

    def _adopt(self) -> dict[str, str]:
        """A class written for another dialect lacks what this one demands, and would show nothing but that."""
        original, notes = self.translation.original.dialect, {}
        wanted = {lower(name) for subject in self.translation.subjects for name in _class_names(subject)}
        for cls in (cls for cls in self.rehearsal.classes.values() if cls.key in wanted):
            interface = self.dialect.required_interface
            if interface and not original.required_interface and not cls.is_a(lower(interface)):
                cls.lineage.add(lower(interface))
                notes[cls.key] = f"(once {cls.name} implements {interface})"
            elif self.dialect.has_standard_attributes and not original.has_standard_attributes and not cls.metadata:
                cls.metadata = self.rehearsal.evaluate(_MARKED_OBJECT).cls.metadata
                notes[cls.key] = f"(once {cls.name} is marked as an Attribute)"
        return notes

    def _lines(self, position: int, subject: Subject) -> Iterator[Text]:
        if reasons := [each.reason for each in self.translation.refusals if each.position == position]:
            yield from (_text(f"cannot be written: {reason}", _PROBLEM) for reason in dict.fromkeys(reasons))
            return
        yield _text(self._written(subject), _WRITTEN)
        if trouble := self.rehearsal.reflect(subject):
            yield _text(f"not run: {trouble.message}", _PROBLEM)
            return
        yield from self._calls()
        for key in dict.fromkeys(map(lower, _class_names(subject))):
            if key in self.adopted:
                yield _text(self.adopted[key], _ASIDE)

    def _written(self, subject: Subject) -> str:
        source, groups = self.translation.program.source, subject.node.attributes
        start = groups[0].start
        margin = source[source.rfind("\n", 0, start) + 1 : start]
        margin = margin[: len(margin) - len(margin.lstrip(" \t"))]
        return source[start : groups[-1].end].replace(f"\n{margin}", "\n")

    def _calls(self) -> Iterator[Text]:
        if not self.dialect.has_standard_attributes:
            yield from self._call(f"$r->{self.dialect.read_with}()")
            return
        yield from self._call(f"$a = $r->{self.dialect.read_with}()")
        for position in range(self.rehearsal.evaluate("count($a)")):
            yield from self._call(f"$a[{position}]->getArguments()")
            yield from self._call(f"$a[{position}]->newInstance()")

    def _call(self, code: str) -> Iterator[Text]:
        outcome = self.rehearsal.evaluate(code)
        result = Text("→ ") + self._result(outcome)
        is_short = "\n" not in result.plain and len(code) + 1 + result.cell_len <= self.room
        yield Text.assemble((code, _CALL), " " if is_short else "\n", result)
        if self.printed:
            yield _text(f"(and prints: {one_line(from_bytes(self.printed).strip(), 2 * self.room)})", _ASIDE)
            self.printed.clear()

    def _result(self, outcome: Value) -> Text:
        if isinstance(outcome, Trouble):
            return _text(outcome.message, _PROBLEM)
        return _text(show(outcome, self.room - len("→ ")).replace("\n", "\n  "), _RESULT)


def _class_names(subject: Subject) -> list[str]:
    return [node.name.resolved for item in subject.items for node in item.walk() if isinstance(node, nodes.Attribute)]
