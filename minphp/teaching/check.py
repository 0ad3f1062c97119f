"""`--check`: the mistakes that PHP keeps quiet about until `newInstance()`, or for ever."""

import json
import os
from collections.abc import Iterator

from minphp.runtime.text import from_bytes, plural, to_bytes
from minphp.syntax.errors import CompileError, ParseError
from minphp.teaching.classes import Classes
from minphp.teaching.jobs import FAILED, WRONG_CALL, Failure, Job, Program
from minphp.teaching.mistakes import RULES, Finding, Inspection
from minphp.teaching.subjects import find_subjects, one_line


def _as_text(findings: list[Finding]) -> str:
    return "".join(f"{each.file}:{each.line}: {each.rule}: {one_line(each.message)}\n" for each in findings)


def _as_json(findings: list[Finding]) -> str:
    def text(value: str) -> str:
        return to_bytes(value).decode("utf-8", "replace")

    rows = [each._replace(file=text(each.file), message=text(each.message))._asdict() for each in findings]
    return json.dumps(rows, indent=2) + "\n"


_FORMATS = {"text": _as_text, "json": _as_json}


def run(job: Job) -> int:
    form = job.options.get("format", ["text"])[-1]
    ignored = {rule for rules in job.options.get("ignore", ()) for rule in rules.split(",")}
    if form not in _FORMATS:
        raise Failure(f"unknown format '{form}'; the formats are {', '.join(_FORMATS)}", WRONG_CALL)
    if unknown := ignored.difference(RULES):
        raise Failure(f"unknown rule '{min(unknown)}'; the rules are {', '.join(RULES)}", WRONG_CALL)
    programs, findings = _compile_all(job)
    classes = Classes(programs)
    findings += [finding for program in programs for finding in Inspection(program, classes).findings()]
    findings = [each for each in dict.fromkeys(findings) if each.rule not in ignored]
    job.screen.write(_FORMATS[form](sorted(findings, key=lambda finding: (finding.file, finding.line))))
    if not findings:
        _reassure(job, programs)
    return FAILED if findings else 0


def _compile_all(job: Job) -> tuple[list[Program], list[Finding]]:
    programs, findings = [], []
    by_real_path = {os.path.realpath(to_bytes(name)): name for path in reversed(job.arguments) for name in _files(path)}
    for name in sorted(by_real_path.values()):
        try:
            programs.append(job.compile(name, job.read(name)))
        except CompileError as problem:
            rule = "parse-error" if isinstance(problem, ParseError) else "compile-error"
            findings.append(Finding(name, problem.line, rule, problem.message))
            if problem.hint:
                job.note(f"{name}: {problem.hint}")
    return programs, findings


def _files(path: str) -> Iterator[str]:
    """A file itself, or the PHP files below a folder."""
    if not os.path.isdir(to_bytes(path)):
        yield path
    for folder, _, names in os.walk(to_bytes(path)):
        paths = (os.path.join(folder, name) for name in names if name.lower().endswith(b".php"))
        yield from map(from_bytes, filter(os.path.isfile, paths))


def _reassure(job: Job, programs: list[Program]) -> None:
    """Silence could mean that nothing was looked at."""
    count = sum(len(subject.items) for program in programs for subject in find_subjects(program.tree))
    if not count:
        job.note(f"no attributes to check in {plural(len(programs), 'PHP file')}")
    elif job.screen.is_terminal:
        job.note(f"no mistakes in {plural(count, 'attribute')} in {plural(len(programs), 'file')}")
