"""The teaching tools as commands. Each is imported when it is first used."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from minphp.shell.commands import Refusal, command
from minphp.shell.commands.files import path_in
from minphp.shell.entries import has_attributes
from minphp.shell.highlighting import is_file

if TYPE_CHECKING:
    from minphp.shell.prompt import Prompt
    from minphp.teaching.explain import Narrator
    from minphp.teaching.jobs import Screen


def tool_screen(prompt: Prompt) -> Screen:
    """Where a teaching tool prints at this prompt."""
    from minphp.teaching.jobs import Screen

    def say(text: str) -> None:
        if text:
            screen.say(text.removesuffix("\n"))

    screen = prompt.screen
    return Screen(say, lambda line: screen.note(line.removeprefix("minphp: ")), screen.width, screen.has_colour, True)


def _use(tool: str, prompt: Prompt, argument: str, *leading: str) -> None:
    from minphp.teaching.jobs import Job

    name, text = _subject(prompt, argument)
    job = Job(
        [*leading, name],
        tool_screen(prompt),
        dialect=prompt.engine.reader.option,
        texts={} if text is None else {name: text},
    )
    job.reader.how_to_choose = prompt.engine.reader.how_to_choose
    with prompt.engine.unwatched():
        job.run(tool)


def _subject(prompt: Prompt, argument: str) -> tuple[str, str | None]:
    """A name, and the text if that is no file's."""
    from minphp.shell.transcript import outline_of

    if re.search(r"[;}]\s*$", argument):
        return "code", argument if is_file(argument) else f"<?php {argument}"
    if argument:
        return path_in(argument), None
    for entry in reversed(entries := prompt.session.entries):
        if has_attributes(entry.unit.tree):
            return (entry.unit.path, None) if entry.is_loaded else ("session", outline_of(entries))
    return "session", outline_of(entries)


@command("compare", "[file]")
def compare(prompt: Prompt, argument: str) -> None:
    """Show attributes in all six dialects.

    It takes a file, or code. With neither it takes what you have entered,
    or the file that you loaded, whichever had attributes last.
    """
    _use("compare", prompt, argument)


@command("convert", "dialect [file]")
def convert(prompt: Prompt, argument: str) -> None:
    """Rewrite attributes for a dialect.

    It prints the result, and changes nothing. It takes what :compare does.
    """
    dialect, *rest = argument.split(maxsplit=1)
    _use("convert", prompt, "".join(rest), dialect)


@command("check", "[file]")
def check(prompt: Prompt, argument: str) -> None:
    """Find the mistakes in attributes.

    It runs nothing. It takes a folder, or what :compare does.
    """
    _use("check", prompt, argument)


def _switch(argument: str, is_on: bool) -> bool:
    if argument not in ("", "on", "off"):
        raise Refusal("Say on or off, or nothing to switch.")
    return argument == "on" if argument else not is_on


class Explaining:
    narrator: Narrator | None = None


@command("explain", "[on or off]")
def explain(prompt: Prompt, argument: str) -> None:
    """Tell what happens to each attribute, as it happens.

    When it is turned off, it tells which were never read.
    """
    from minphp.teaching.explain import Narrator

    machine = prompt.engine.machine
    state = machine.state(Explaining)
    is_on = _switch(argument, state.narrator is not None)
    if is_on and not state.narrator:
        state.narrator = Narrator(machine, prompt.screen.note, prompt.screen.width)
        state.narrator.join(prompt.engine.units.values())
    elif state.narrator and not is_on:
        state.narrator.stop()
        state.narrator = None
    prompt.screen.note(f"Explaining is {'on' if is_on else 'off'}.")


@command("contracts", "[on or off]")
def contracts(prompt: Prompt, argument: str) -> None:
    """Enforce <<requires(...)>> and <<ensures(...)>>.

    It holds for the functions that are declared already, too.
    """
    from minphp.teaching.contracts import enforce

    machine = prompt.engine.machine
    enforce(machine, is_on := _switch(argument, machine.wrap_body is not None))
    prompt.screen.note(f"Contracts are {'enforced' if is_on else 'inert'}.")
