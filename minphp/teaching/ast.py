"""`--ast`: the syntax tree of a file, as its dialect reads it."""

from minphp.teaching.jobs import Job
from minphp.teaching.trees import syntax_tree


def run(job: Job) -> int:
    job.screen.show(syntax_tree(job.load(job.read(job.file)).tree))
    return 0
