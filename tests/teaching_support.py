"""Using a teaching tool in this process. Text here is Python's, and the tools' is PHP's."""

import io

from support import ROOT, Outcome

from minphp.interpreter import Engine
from minphp.runtime.output import Output
from minphp.runtime.text import from_host, to_host
from minphp.teaching import tool_module
from minphp.teaching.jobs import Job, Screen

_CLASS = "class Tag{} {{ function __construct(public string $name) {{}} }}"
_WRITTEN = {
    "metadata-2010": (_CLASS.format(" implements ReflectionAnnotation"), "<Tag('a')>"),
    "attributes-2016-draft": (_CLASS.format(""), "<<Tag('a')>>"),
    "attributes-2016": (_CLASS.format(""), "<<Tag('a')>>"),
    "annotations-2016": (_CLASS.format(""), "<< new Tag('a') >>"),
    "attributes-2020": ("<<Attribute>> " + _CLASS.format(""), "<<Tag('a')>>"),
    "php8": ("#[Attribute] " + _CLASS.format(""), "#[Tag('a')]"),
}
# One program in each dialect. Its attribute is on line 3.
SAMPLES = {
    name: f"<?php declare(dialect='{name}');\n{cls}\n{attribute} function f() {{}}\n"
    for name, (cls, attribute) in _WRITTEN.items()
}
_EXAMPLES = ("schema", "test-runner", "query", "validator", "events", "router")


def example_of(dialect):
    topic = dict(zip(SAMPLES, _EXAMPLES, strict=True))[dialect]
    return (ROOT / "examples" / f"{dialect}-{topic}.php").read_text("utf-8")


def use(tool, *arguments, dialect=None):
    """The last argument is the text of test.php."""
    written, remarks = [], []
    screen = Screen(written.append, lambda line: remarks.append(f"{line}\n"))
    job = Job([*arguments[:-1], "test.php"], screen, dialect=dialect, texts={"test.php": from_host(arguments[-1])})
    status = job.run(tool)
    return Outcome(to_host("".join(written)), to_host("".join(remarks)), status)


def watch(tool, source):
    stdout, stderr = io.BytesIO(), io.BytesIO()
    engine = Engine(Output(stdout.write, stdout.flush, stderr.write), io.BytesIO())
    with tool_module(tool).watching(engine):
        status = engine.run_script(from_host(source), "test.php")
    engine.close()
    return Outcome(stdout.getvalue().decode(), stderr.getvalue().decode(), status)
