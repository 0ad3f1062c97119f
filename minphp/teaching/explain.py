"""`--explain`: tells what happens to each attribute of a running program, as it happens."""

import os
import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from minphp.dialects import dialect_named
from minphp.dialects.built_ins import BUILT_INS
from minphp.dialects.entries import Event, MemoizedEntry, Watch
from minphp.evaluator.units import Unit
from minphp.interpreter import Engine
from minphp.runtime.frames import CALLER, FUNCTION, location
from minphp.runtime.machine import Machine
from minphp.runtime.output import Output
from minphp.runtime.text import from_host, lower, to_host
from minphp.syntax import nodes
from minphp.teaching.colour import wants_colour
from minphp.teaching.subjects import Subject, find_subjects, one_line

_SHOWN_OF_AN_EXPRESSION = 24
_WORDS = {
    "read": "read by {cause}",
    "refused": "not given to {cause}: its dialect is read with {reader}()",
    "kept as a tree": "handed out as a tree, unevaluated, by {cause}",
    "resolved": "name resolved to its class, {name}, by {cause}",
    "checked": "target and repetition checked by {cause}",
    "rejected": "rejected by {cause}: {detail}",
    "evaluated": "evaluated now, because of {cause}",
    "memoized": "served from the memo to {cause}",
}


@contextmanager
def watching(engine: Engine) -> Iterator[None]:
    output = engine.machine.output
    if sys.stderr.isatty():
        narrator = Narrator(engine.machine, _Aside(output).say, shutil.get_terminal_size().columns)
    else:
        narrator = Narrator(engine.machine, lambda text: output.write_error(f"{text}\n"), 80)
    narrator.start()
    yield
    narrator.stop()
    if engine.units and not narrator.stories:
        output.hint("no attributes were declared, so there is nothing to explain")


class _Aside:
    """On a terminal the script's output is in between. Each remark gets a colour, and a line of its own."""

    def __init__(self, output: Output) -> None:
        self.output = output
        self.style = "\x1b[36m{}\x1b[0m\n" if wants_colour() else "{}\n"
        self.is_mid_line = False
        if sys.stdout.isatty():
            self.write = output.redirect(self._pass_on)

    def _pass_on(self, data: bytes) -> None:
        if data:
            self.is_mid_line = not data.endswith(b"\n")
            self.write(data)

    def say(self, text: str) -> None:
        self.output.write_error("\n" * self.is_mid_line + self.style.format(text))
        self.is_mid_line = False


class Story:
    """What has become of one attribute so far."""

    def __init__(self, unit: Unit, subject: Subject, node: nodes.Expression) -> None:
        self.unit = unit
        self.subject = subject
        self.node = node
        self.dialect = dialect_named(unit.tree.dialect)
        self.steps: set[str] = set()
        self.near_miss = ""
        if isinstance(node, nodes.Attribute):
            self.name, self.label = node.name.resolved, node.name.text
        else:
            self.name, self.label = "", one_line(unit.text_of(node), _SHOWN_OF_AN_EXPRESSION)

    def beginning(self) -> Iterator[str]:
        yield f"declared but not evaluated, on {self.subject.title}"
        if not isinstance(self.node, nodes.Attribute):
            return
        if self.dialect.keeps_trees:
            yield from map("kept as a tree: {}".format, self._trees(self.node))
        elif self.name != self.label.removeprefix("\\"):
            yield f"name resolved to {self.name}; no class is looked for yet"

    def _trees(self, attribute: nodes.Attribute) -> Iterator[str]:
        from minphp.dialects.trees.objects import whole_value  # only these dialects need the kinds of node

        for argument in attribute.arguments or ():
            if not isinstance(whole_value(argument.value, self.unit.source), int | float | str):
                yield one_line(self.unit.text_of(argument.value))

    def ending(self) -> str | None:
        if self.dialect.has_standard_attributes and lower(self.name) in BUILT_INS.keys() - {"attribute"}:
            return None if self.steps else "never read by Reflection, but PHP itself acts on it"
        if not self.steps:
            return f"never read{self.near_miss}"
        if self.dialect.keeps_trees or self.steps & {"evaluated", "rejected", "consulted"}:
            return None
        return "read, but never evaluated"


class Narrator:
    def __init__(self, machine: Machine, say: Callable[[str], object], width: int) -> None:
        self.machine = machine
        self.say = say
        self._wrapper = textwrap.TextWrapper(
            width, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
        )
        self.stories: dict[nodes.Node, Story] = {}
        self._main: str | None = None  # the path that goes without saying
        self._one_liners: set[str] = set()  # as most entries at the prompt are
        self._next_observer: Callable[[Event], object] | None = None

    def start(self) -> None:
        watch = self.machine.state(Watch)
        self._next_observer, watch.observer = watch.observer, self._observe
        self.machine.on_load = self._loaded

    def join(self, units: Iterable[Unit]) -> None:
        """Start on a program that is under way, and that has no main script."""
        self._main = ""
        for unit in units:
            self._learn(unit)
        self.start()

    def stop(self) -> None:
        self.machine.state(Watch).observer, self.machine.on_load = self._next_observer, None
        for story in self.stories.values():
            if ending := story.ending():
                self._tell(story, ending)

    def _learn(self, unit: Unit) -> list[Story]:
        if "\n" not in unit.source:
            self._one_liners.add(unit.path)
        stories = [Story(unit, subject, item) for subject in find_subjects(unit.tree) for item in subject.items]
        self.stories |= {story.node: story for story in stories}
        return stories

    def _loaded(self, unit: Unit) -> None:
        self._main = unit.path if self._main is None else self._main
        for story in self._learn(unit):
            for words in story.beginning():
                self._tell(story, words)

    def _observe(self, event: Event) -> None:
        if story := self.stories.get(event.entry.node):
            self._narrate(story, event)
        if self._next_observer:
            self._next_observer(event)

    def _narrate(self, story: Story, event: Event) -> None:
        frame = self.machine.frame
        function = frame[FUNCTION].name
        cause = f"{function}() on {self._place(*location(frame[CALLER] or frame))}"
        if event.step == "passed over":
            story.near_miss = f"; {cause} asked for {event.detail}, and this is {event.entry.name}"
        elif event.step == "read" and function == "newInstance":  # a marker, for the sake of another attribute
            story.steps.add("consulted")
            self._tell(story, f"flags read by {cause}")
        else:
            story.steps |= {event.step} - {"refused"}
            is_implied = event.step == "read" and isinstance(event.entry, MemoizedEntry) and function != "hasAnnotation"
            facts = {"cause": cause, "name": story.name, "detail": event.detail, "reader": story.dialect.read_with}
            if not is_implied:
                self._tell(story, _WORDS[event.step].format_map(facts))

    def _place(self, path: str, line: int) -> str:
        if path == self._main:
            return f"line {line}"
        return path if path in self._one_liners else f"{os.path.basename(path)} line {line}"

    def _tell(self, story: Story, words: str) -> None:
        text = to_host(one_line(f"{self._place(story.unit.path, story.node.line)}: {story.label}: {words}"))
        glued = re.sub(r"on line (?=\d)", "on\0line\0", text)
        lines = self._wrapper.fill(glued).replace("\0", " ")
        self.say(from_host(lines))
