"""`--tokens`: the tokens of a file. Any text has some, so a syntax error is told after them."""

from minphp.dialects.reader import Source
from minphp.syntax.errors import CompileError
from minphp.syntax.source import decode
from minphp.teaching.jobs import Job
from minphp.teaching.trees import token_table


def run(job: Job) -> int:
    source = decode(job.read(job.file))
    job.screen.show(token_table(source))
    try:
        job.reader.parse(Source(source, in_php=False))
    except CompileError as problem:
        raise job.failure(problem) from None
    return 0
