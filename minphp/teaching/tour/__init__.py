"""`--tour`: lessons, played step by step at the prompt."""

from collections.abc import Callable

from minphp.interpreter import Engine
from minphp.runtime.text import from_host
from minphp.teaching.jobs import FAILED, Failure, Job
from minphp.teaching.tour.guide import Guide
from minphp.teaching.tour.lesson_files import Lesson, Malformed, built_in_lessons, read_lessons
from minphp.teaching.tour.stage import OpenPrompt


def take(job: Job, make_engine: Callable[[], Engine], open_prompt: OpenPrompt) -> int:
    """The prompt is handed in, as the shell depends on this package. The result is the exit status."""
    try:
        guide = Guide(_lessons(job), job.screen, make_engine, open_prompt)
    except Failure as failure:
        job.note(str(failure))
        return failure.status
    guide.lead()
    for place in guide.failed_answers:
        job.note(f"{place}: the model answer does not pass its check")
    return FAILED if guide.failed_answers else 0


def _lessons(job: Job) -> list[Lesson]:
    if not job.arguments:
        return built_in_lessons()
    try:
        return read_lessons(job.read(job.file))
    except Malformed as problem:
        raise Failure(f"{job.file}: {from_host(str(problem))}") from None
