"""The loop: read an entry, and run it or the command that it names."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Mapping
from typing import Protocol

from minphp.interpreter import Engine
from minphp.runtime.errors import Exit
from minphp.runtime.frames import Frame, find_variable, location
from minphp.shell import theme
from minphp.shell.commands import Command, Refusal, all_commands
from minphp.shell.entries import COMMAND, split
from minphp.shell.screen import Screen
from minphp.shell.session import Session
from minphp.version import __version__

_LINES_AROUND = 2


class Input(Protocol):
    def read(self) -> str:
        """The next entry, or `EOFError`."""

    def confirm(self, question: str) -> bool: ...

    def remember(self, entry: str) -> None:
        """Put in the history an entry that came by another way."""


class Prompt:
    """A prompt on an interpreter. It may be left and run again, and goes on where it was.

    Each of the `commands` gets the text after its name, and closes the prompt by returning true. Its docstring is its
    help. `on_entry` is told of each entry that is PHP, and whether it succeeded. Both run on the interpreter's thread.
    Without `make_engine` there is no `:reset`.
    """

    def __init__(
        self,
        engine: Engine,
        *,
        frame: Frame | None = None,
        make_engine: Callable[[], Engine] | None = None,
        commands: Mapping[str, Callable[[str], object]] | None = None,
        on_entry: Callable[[str, bool], object] | None = None,
    ) -> None:
        self.make_engine = make_engine
        self.on_entry = on_entry
        self.commands = all_commands() | {name: Command.of_guest(name, run) for name, run in (commands or {}).items()}
        self.is_terminal = engine.machine.stdin.isatty() and sys.stdout.isatty()
        self.is_open = self.wants_reset = False
        self.last_entry = self.last_file = ""
        self._use(engine, frame)

    def _use(self, engine: Engine, frame: Frame | None = None) -> None:
        self.engine = engine
        self.screen = Screen(engine.machine.output, self.is_terminal)
        self.session = Session(engine, frame or engine.machine.globals, self.screen)
        self._input: Input | None = None

    @property
    def input(self) -> Input:
        if self._input is None and self.is_terminal:
            from minphp.shell.editor import Editor  # prompt_toolkit is slow to import, and a pipe has no use for it

            self._input = Editor(self.session, self.commands)
        elif self._input is None:
            from minphp.shell.pipe import Pipe

            self._input = Pipe(self.engine.machine.stdin, self.engine.reader)
        return self._input

    def run(self, first: Callable[[], object] = lambda: None) -> int | None:
        """Until it is left. The result is the status that `exit` was given, if that is how."""
        self.engine.call(lambda: self._loop(first))
        while self.wants_reset and self.make_engine:
            self.wants_reset, dialect = False, self.engine.reader.option
            self.close()
            self._use(self.make_engine())
            self.engine.reader.option = dialect
            self.engine.call(lambda: self._loop(lambda: self.screen.note("A fresh interpreter.")))
        return self.session.exit_status

    def close(self) -> None:
        """End the interpreter as a script ends, with its shutdown functions and destructors."""

        def shut_down() -> None:
            with self.screen.attached():
                self.engine.shut_down()
                self.screen.end_line()

        self.engine.call(shut_down)
        self.engine.close()

    def _loop(self, first: Callable[[], object]) -> None:
        self.is_open, self.session.exit_status = True, None
        self.engine.machine.limits.restart_clock()
        with self.session.attached():
            first()
            while self.is_open:
                try:
                    self.screen.end_line()
                    with self.engine.unwatched():
                        text = self.input.read()
                    for entry in split(text, self.engine.reader):
                        self._handle(entry)
                except EOFError:
                    break
                except KeyboardInterrupt:
                    continue
            self.screen.end_line()

    def _handle(self, text: str) -> None:
        if not self.is_open:
            return
        if command := COMMAND.match(text):
            self.session.survive(lambda: self._run_command(command[1], command[2]))
        elif text:
            self.enter(text)

    def enter(self, text: str) -> bool:
        self.last_entry = text
        has_succeeded = self.session.enter(text)
        self.is_open &= self.session.exit_status is None
        word = re.match(r"[a-z]+(?=$| +[\w$\\])", text)
        if not has_succeeded and word and word[0] in self.commands:
            self.screen.say(f"  Commands start with a colon: did you mean :{word[0]}?")
        if self.on_entry:
            self.on_entry(text, has_succeeded)
        return has_succeeded

    def _run_command(self, name: str, argument: str) -> None:
        try:
            self.command_named(name).call(self, argument)
        except Refusal as refusal:
            self.screen.tell(str(refusal), theme.WARNING)

    def command_named(self, name: str) -> Command:
        """Any start of a name will do, if no other has it."""
        from minphp.teaching.spelling import nearest

        name = "help" if name in ("", "?") else name
        names = [name] if name in self.commands else [each for each in self.commands if each.startswith(name)]
        if len(names) == 1:
            return self.commands[names[0]]
        meant = " or :".join(names) or nearest(name, self.commands)
        raise Refusal(f"There is no command :{name}. {f'Did you mean :{meant}?' if meant else ':help lists them.'}")


def interact(engine: Engine, make_engine: Callable[[], Engine], script: tuple[str, str] | None) -> int:
    """The prompt of the `minphp` command, after the script, if its source and path are given."""
    prompt = Prompt(engine, make_engine=make_engine)

    def begin() -> None:
        if prompt.is_terminal:
            prompt.screen.note(f"minphp {__version__} (PHP 8.5). Type :help for help, Ctrl-D to leave.")
        if script:
            prompt.last_file = script[1]
            prompt.session.run_file(*script)

    status = prompt.run(begin)
    prompt.close()
    return status or 0


def break_in(engine: Engine) -> None:
    """The prompt of `minphp\\shell()`, among its caller's variables."""
    from minphp.shell.transcript import imports_at

    frame = engine.machine.script_frame
    path, line = location(frame)
    prompt = Prompt(engine, frame=frame)
    if unit := engine.units.get(path):
        prompt.session.symbols.adopt(imports_at(unit.tree, line), unit.tree)
    own = {name: find_variable(frame, name) for name in ("_", "_e")}
    status = prompt.run(lambda: _show_place(prompt.screen, path, line, unit.source if unit else ""))
    for name, value in own.items():
        prompt.session.assign(name, value)
    if status:
        raise Exit(status)


def _show_place(screen: Screen, path: str, line: int, source: str) -> None:
    if not screen.is_terminal:
        return
    screen.say(f"Stopped in {path} on line {line}. Ctrl-D goes on.", theme.QUIET)
    for number, text in enumerate(screen.code(source).split("\n"), 1):
        if abs(number - line) <= _LINES_AROUND:
            screen.say(screen.paint(f"{'>' if number == line else ' '}{number:4} ", theme.QUIET) + text.rstrip("\r"))
