"""The commands. To add one, put `@command` on a function in one of these modules: its docstring is its help."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from minphp.shell.prompt import Prompt

Action = Callable[["Prompt", str], None]


class Refusal(Exception):
    """Why a command cannot do what it was asked."""


class Command(NamedTuple):
    name: str
    argument: str  # what it takes, which also says how to complete it; in brackets if it may be left out
    action: Action
    help: str
    is_guest: bool = False

    @classmethod
    def of_guest(cls, name: str, run: Callable[[str], object]) -> Command:
        """A command of whoever opened the prompt."""

        def action(prompt: Prompt, argument: str) -> None:
            if run(argument):
                prompt.is_open = False

        return cls(name, "[]", action, run.__doc__ or "", is_guest=True)

    @property
    def usage(self) -> str:
        return f":{self.name} {self.argument.removesuffix('[]')}".rstrip()

    @property
    def summary(self) -> str:
        return self.help.partition("\n")[0]

    def call(self, prompt: Prompt, argument: str) -> None:
        if bool(argument) != bool(self.argument) and not self.argument.startswith("["):
            raise Refusal(f"Usage: {self.usage}")
        self.action(prompt, argument)


_COMMANDS: dict[str, Command] = {}


def command(name: str, argument: str = "") -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        _COMMANDS[name] = Command(name, argument, action, action.__doc__ or "")
        return action

    return register


def all_commands() -> dict[str, Command]:
    from minphp.shell.commands import control, files, inspection, teaching  # noqa: F401  (each registers its own)

    return dict(sorted(_COMMANDS.items()))
