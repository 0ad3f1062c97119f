"""The commands that are about the prompt itself."""

from __future__ import annotations

import inspect
import time
from typing import TYPE_CHECKING

from minphp.dialects import NAMES, dialect_named
from minphp.shell import theme
from minphp.shell.commands import Refusal, command

if TYPE_CHECKING:
    from minphp.shell.prompt import Prompt

GUESS = "auto"

_KEYS = "Tab completes, Ctrl-R searches, Alt-Enter adds a line. $_ is the last value."


@command("help", "[command]")
def show_help(prompt: Prompt, name: str) -> None:
    """List the commands, or explain one.

    A command may be shortened to any start of its name that no other has.
    """
    screen = prompt.screen
    if name:
        found = prompt.command_named(name.removeprefix(":"))
        screen.say(found.usage, theme.HEADING)
        screen.say(inspect.cleandoc(found.help))
        return
    commands = prompt.commands.values()
    guests = [each for each in commands if each.is_guest]
    width = max(len(each.usage) for each in guests or commands)
    for each in guests or commands:
        screen.say(f"{screen.paint(each.usage.ljust(width), theme.HEADING)}  {each.summary}")
    if guests:  # with a line for each of the others too, the list would not fit a screen
        screen.tell("Also " + " ".join(f":{each.name}" for each in commands if not each.is_guest))
    screen.note(_KEYS)


@command("dialect", "[dialect]")
def choose_dialect(prompt: Prompt, name: str) -> None:
    """Show the six dialects, or switch to one.

    Until one is chosen, each entry's is guessed from what it contains, and
    `:dialect auto` goes back to that. A declaration keeps the dialect that it
    was made in, unless that was a guess and an error advised this switch.
    """
    if not name:
        _list_dialects(prompt)
    elif name == GUESS:
        prompt.engine.reader.option = None
        prompt.screen.note("The dialect is guessed for each entry.")
    elif name in NAMES:
        prompt.engine.reader.option, dialect = name, dialect_named(name)
        prompt.screen.note(f"Dialect {name}: write {dialect.written}, call {dialect.read_with}().")
        for unit in prompt.session.problems.guesses.take_doubted(name):
            prompt.session.read_again(unit)
            prompt.screen.note(f"The attributes of {unit.path} are now read in it. Try the call again.")
    else:
        raise Refusal(f"There is no dialect {name}. The dialects are:\n  " + "\n  ".join(NAMES))


def _list_dialects(prompt: Prompt) -> None:
    screen, chosen = prompt.screen, prompt.engine.reader.option
    for dialect in map(dialect_named, NAMES):
        name = screen.paint(dialect.name.ljust(22), theme.HEADING)
        screen.say(f"{'*' if dialect.name == chosen else ' '} {name} {screen.code(dialect.written)}")
        screen.note(f"      {dialect.read_with}(): {dialect.gives}")
    if chosen is None:
        screen.say("None is chosen, so each entry's is guessed. :dialect NAME chooses.")


@command("time", "code")
def time_code(prompt: Prompt, code: str) -> None:
    """Run code, and say how long it took."""
    started = time.perf_counter()
    prompt.enter(code)
    seconds = time.perf_counter() - started
    prompt.screen.note(f"Took {seconds:.2f} s." if seconds >= 1 else f"Took {seconds * 1000:.2f} ms.")


@command("trace")
def show_trace(prompt: Prompt, _: str) -> None:
    """Show the trace of $_e, the last uncaught exception."""
    if not prompt.session.problems.trace:
        raise Refusal("No exception has gone uncaught yet.")
    prompt.screen.tell(prompt.session.problems.trace)


@command("reset")
def reset(prompt: Prompt, _: str) -> None:
    """Start again with a fresh interpreter.

    The history and the chosen dialect stay.
    """
    if prompt.make_engine is None:
        raise Refusal("This interpreter is in use by what opened the prompt, so it cannot be reset.")
    prompt.is_open, prompt.wants_reset = False, True


@command("quit")
def leave(prompt: Prompt, _: str) -> None:
    """Leave, as Ctrl-D and exit do."""
    prompt.is_open = False
