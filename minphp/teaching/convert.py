"""`--convert`: a file with its attributes rewritten for another dialect, and every other byte as it was."""

from codecs import BOM_UTF8, BOM_UTF16_BE, BOM_UTF16_LE
from collections.abc import Iterator

from minphp.dialects import NAMES, dialect_named
from minphp.dialects.built_ins import BUILT_INS
from minphp.dialects.reader import Reader
from minphp.dialects.sites import attributes_of
from minphp.runtime.text import from_bytes, lower, to_bytes
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError
from minphp.syntax.source import decode
from minphp.teaching.classes import Classes
from minphp.teaching.jobs import FAILED, WRONG_CALL, Failure, Job, Program
from minphp.teaching.mistakes import Inspection
from minphp.teaching.subjects import find_subjects
from minphp.teaching.translation import Translation

_MARKS = {BOM_UTF8: "utf-8", BOM_UTF16_LE: "utf-16-le", BOM_UTF16_BE: "utf-16-be"}


def run(job: Job) -> int:
    if (target := job.arguments[0]) not in NAMES:
        raise Failure(f"unknown dialect '{target}'; the dialects are {', '.join(NAMES)}", WRONG_CALL)
    data = job.read(job.file)
    original = job.load(data)
    translation = Translation(original, dialect_named(target))
    for refusal in translation.refusals:
        job.screen.remark(f"{job.file}:{refusal.line}: {refusal.reason}")
    if translation.refusals:
        return FAILED
    job.screen.write(from_bytes(_saved_like(data, translation.program.source)))
    if translation.subjects:
        _tell_what_is_left(job, original, translation.program)
    else:
        job.note(f"{job.file} has no attributes to convert")
    return 0


def _saved_like(data: bytes, source: str) -> bytes:
    """With the byte-order mark, and in the encoding, that reading took away."""
    mark = next((mark for mark in _MARKS if data.startswith(mark)), None)
    if mark is None or decode(data) == from_bytes(data):
        return to_bytes(source)
    return mark + to_bytes(source).decode("utf-8", "surrogateescape").encode(_MARKS[mark], "surrogateescape")


def _tell_what_is_left(job: Job, original: Program, converted: Program) -> None:
    calls, dialect = list(_calls(original, converted)), converted.dialect
    chores = {*calls, *_classes(original, converted), *_built_ins(original, converted)}
    for line, chore in sorted(chores):
        job.screen.remark(f"{job.file}:{line}: {chore}")
    if calls:
        job.note(f"{dialect.read_with}() gives {dialect.gives}")
    if not _is_recognized(converted):
        job.note(f"run the result with --dialect {dialect.name}, or start it with declare(dialect='{dialect.name}');")


def _calls(original: Program, converted: Program) -> Iterator[tuple[int, str]]:
    old, new = original.dialect, converted.dialect
    if (old.read_with, old.gives) == (new.read_with, new.gives):
        return
    methods = {lower(method): method for method in (old.read_with, *old.other_methods)}
    for node in original.tree.walk():
        match node:
            case nodes.MethodCall(base, nodes.Identifier(name)) if method := methods.get(lower(name)):
                if method == new.read_with:
                    yield node.name.line, f"{method}() now gives something else"
                elif method == old.read_with:
                    yield node.name.line, f"change {method}() to {new.read_with}()"
                elif not (method == "newInstance" and (node.arguments or isinstance(base, nodes.New))):
                    yield node.name.line, f"{method}() is gone; use what {new.read_with}() gives"


def _classes(original: Program, converted: Program) -> Iterator[tuple[int, str]]:
    """Those of the file's own attribute classes that the new dialect would turn down."""
    if original.dialect.has_standard_attributes and converted.dialect.has_standard_attributes:
        return
    before = {node.resolved: node.line for node in original.tree.walk() if isinstance(node, nodes.Class)}
    inspection = Inspection(converted, Classes([converted]))
    for subject in find_subjects(converted.tree):
        for attribute in (node for item in subject.items for node in item.walk() if isinstance(node, nodes.Attribute)):
            if (name := attribute.name.resolved) in before and (problem := inspection.unfitness(name)):
                yield before[name], problem


def _built_ins(original: Program, converted: Program) -> Iterator[tuple[int, str]]:
    if original.dialect.has_standard_attributes and not converted.dialect.has_standard_attributes:
        for subject in find_subjects(original.tree):
            for attribute in attributes_of(subject.node):
                if lower(attribute.name.resolved) in BUILT_INS:
                    yield attribute.line, f"{attribute.name.resolved} has no effect in {converted.dialect.name}"


def _is_recognized(program: Program) -> bool:
    try:
        return Reader(None, lambda _: None).read(program.source).dialect == program.tree.dialect
    except CompileError:
        return False
