"""Reading lessons. Teachers keep files in this format, so what it accepts may only grow; see docs/tour.md."""

import tomllib
from collections.abc import Collection
from difflib import get_close_matches
from importlib.resources import files
from textwrap import dedent
from typing import Any, NamedTuple

from minphp.dialects import NAMES, STANDARD

FORMAT = 1


class Malformed(Exception):
    """What is wrong with a lesson file, and where."""


class Exercise(NamedTuple):
    check: str  # an expression, which has to be identical to the expression `gives`
    gives: str
    answer: str
    hint: str


class Step(NamedTuple):
    title: str
    text: str
    code: list[str]  # entries for the prompt
    after: str
    exercise: Exercise | None


class Lesson(NamedTuple):
    title: str
    dialect: str
    steps: list[Step]


class _Table:
    """A part of the file, which knows where it is."""

    def __init__(self, values: dict[str, Any], place: str, keys: Collection[str]) -> None:
        self.values = values
        self.place = place
        for key in values:
            if key not in keys:
                near = get_close_matches(key, keys, 1)
                advice = f"did you mean '{near[0]}'?" if near else f"the keys here are {', '.join(keys)}"
                raise self.malformed(f"unknown key '{key}'; {advice}")

    def malformed(self, message: str) -> Malformed:
        return Malformed(f"{self.place}: {message}" if self.place else message)

    def text(self, key: str, *, is_required: bool = False) -> str:
        text = self._tidy(key, self.values.get(key, ""))
        if is_required and not text:
            raise self.malformed(f"'{key}' is missing")
        return text

    def texts(self, key: str) -> list[str]:
        given = self.values.get(key, [])
        return [text for each in (given if isinstance(given, list) else [given]) if (text := self._tidy(key, each))]

    def _tidy(self, key: str, value: object) -> str:
        if not isinstance(value, str):
            raise self.malformed(f"'{key}' must be a string in quotes")
        return dedent(value).strip("\n").rstrip()

    def tables(self, header: str, keys: Collection[str]) -> list["_Table"]:
        name = header.rpartition(".")[2]
        given = self.values.get(name)
        if not (given and isinstance(given, list) and all(isinstance(each, dict) for each in given)):
            raise self.malformed(f"at least one [[{header}]] is needed, in double brackets")
        outer = f"{self.place}, " if self.place else ""
        return [_Table(each, f"{outer}{name} {number}", keys) for number, each in enumerate(given, 1)]


def built_in_lessons() -> list[Lesson]:
    paths = sorted((files(__package__) / "lessons").iterdir(), key=lambda path: path.name)
    return [lesson for path in paths if path.name.endswith(".toml") for lesson in read_lessons(path.read_bytes())]


def read_lessons(data: bytes) -> list[Lesson]:
    try:
        values = tomllib.loads(data.decode("utf-8-sig"))
    except UnicodeDecodeError:
        raise Malformed("a lesson file must be UTF-8 text") from None
    except tomllib.TOMLDecodeError as problem:
        raise Malformed(f"not valid TOML: {problem}") from None
    if (version := values.get("format", FORMAT)) != FORMAT:
        raise Malformed(f"it is in format {version!r}, and this minphp reads format {FORMAT}")
    return [_lesson(each) for each in _Table(values, "", ("format", "lesson")).tables("lesson", _LESSON_KEYS)]


_LESSON_KEYS = ("title", "dialect", "step")
_STEP_KEYS = ("title", "text", "code", "after", *Exercise._fields)


def _lesson(table: _Table) -> Lesson:
    dialect = table.text("dialect") or STANDARD
    if dialect not in NAMES:
        raise table.malformed(f"unknown dialect '{dialect}'; the dialects are {', '.join(NAMES)}")
    title = table.text("title", is_required=True)
    return Lesson(title, dialect, [_step(each) for each in table.tables("lesson.step", _STEP_KEYS)])


def _step(table: _Table) -> Step:
    exercise = None
    if table.values.keys() & Exercise._fields:
        exercise = Exercise(*(table.text(key, is_required=key != "hint") for key in Exercise._fields))
    title = table.text("title") or ("Exercise" if exercise else "")
    return Step(title, table.text("text", is_required=True), table.texts("code"), table.text("after"), exercise)
