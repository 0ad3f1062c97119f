"""Writes library.md from the built-ins' signatures and descriptions. `make docs` runs it."""

import importlib
import io
import textwrap
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from minphp.interpreter import Engine
from minphp.library.index import Entries, index
from minphp.runtime.classes import PhpClass
from minphp.runtime.machine import Machine
from minphp.runtime.members import Declared
from minphp.runtime.output import Output
from minphp.runtime.text import to_host
from minphp.shell.documentation import description_of
from minphp.shell.signatures import heading

PAGE = Path(__file__).with_name("library.md")
INTRODUCTION = """\
# The library

<!-- Written by `make docs`. Edit the signatures and docstrings, not this page. -->

Every function, class and constant that is built in. At the prompt, `:doc NAME` shows one of them.
A default of `?` means that the argument may be left out. A class lists only what it does not inherit.
"""
# Each title, with the modules or packages of `minphp.library`, and the files or folders of `stdlib`, that it covers.
TOPICS = {
    "The language": ("core", "interfaces", "errors"),
    "Attributes and their dialects": ("attributes", "dialects", "ast", "contracts"),
    "Reflection": ("reflection",),
    "Strings": ("strings",),
    "Regular expressions": ("pcre",),
    "Arrays": ("arrays",),
    "Math": ("math", "random", "rounding"),
    "Dates": ("dates",),
    "Files": ("files",),
    "JSON": ("json",),
    "Serializing": ("serialize",),
    "Filters": ("filter",),
    "Tokens": ("tokenizer", "stripping"),
    "SPL": ("spl",),
    "Only in minphp": ("prompt", "redeclaring", "embedding"),
}


def topic_of(origin: str) -> str:
    part = origin.removeprefix("minphp.library.").replace("/", ".").partition(".")[0]
    return next((title for title, parts in TOPICS.items() if part in parts), part.capitalize())


def by_topic(entries: Entries) -> dict[str, list[tuple[str, str]]]:
    """The names and their origins, in the order of the alphabet."""
    grouped = defaultdict(list)
    for _, (name, origin) in sorted(entries.items()):
        grouped[topic_of(origin)].append((name, origin))
    return grouped


def summary(text: str) -> str:
    """The first paragraph, on one line."""
    return " ".join(text.partition("\n\n")[0].split())


def item(declared: Declared) -> str:
    text = to_host(heading(declared)).removeprefix("public ").replace("function ", "", 1)
    description = summary(to_host(description_of(declared)))
    return f"- `{text}`<br>{description}" if description else f"- `{text}`"


def functions(machine: Machine, names: list[tuple[str, str]]) -> Iterator[str]:
    for module in sorted({origin for _, origin in names}):
        yield f"**{summary(importlib.import_module(module).__doc__ or module)}**"
        found = (machine.find_function(name) for name, origin in names if origin == module)
        yield "\n".join(item(function) for function in found if function)


def class_entry(cls: PhpClass) -> Iterator[str]:
    yield f"#### {cls.name}"
    yield f"`{heading(cls)}`"
    yield summary(to_host(description_of(cls)))
    members = (*cls.constants.values(), *cls.properties.values(), *cls.methods.values())
    yield "\n".join(item(member) for member in members if member.owner is cls and member.visibility != "private")


def paragraphs(machine: Machine) -> Iterator[str]:
    function_names, class_names, constant_names = map(by_topic, index())
    titles = dict.fromkeys([*TOPICS, *function_names, *class_names, *constant_names])
    yield INTRODUCTION.strip()
    yield "\n".join(f"- [{title}](#{title.lower().replace(' ', '-')})" for title in titles)
    for title in titles:
        yield f"## {title}"
        if title in function_names:
            yield "### Functions"
            yield from functions(machine, function_names[title])
        if title in class_names:
            yield "### Classes"
            for name, _ in class_names[title]:
                yield from class_entry(machine.require_class(name))
        if title in constant_names:
            yield "### Constants"
            yield textwrap.fill(", ".join(f"`{name}`" for name, _ in constant_names[title]), 120)


def page() -> str:
    engine = Engine(Output(print, lambda: None, print), io.BytesIO())
    try:
        return engine.call(lambda: "\n\n".join(filter(None, paragraphs(engine.machine))) + "\n")
    finally:
        engine.close()


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8", newline="\n")
