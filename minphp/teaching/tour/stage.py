"""Where the code of one step runs: a fresh interpreter, and a prompt on it."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, Protocol

from minphp.interpreter import Engine
from minphp.runtime.comparison import identical
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import Fatal, Throw
from minphp.runtime.text import from_host, to_host
from minphp.runtime.values import Value
from minphp.teaching.tour.lesson_files import Exercise
from minphp.teaching.values import show


class Display(Protocol):
    def say(self, text: str = "") -> None: ...

    def code(self, source: str) -> str: ...

    def end_line(self) -> None: ...


class Session(Protocol):
    exit_status: int | None

    def enter(self, text: str) -> bool: ...

    def survive(self, task: Callable[[], object]) -> bool: ...


class Prompt(Protocol):
    """What the tour needs of the shell's."""

    is_terminal: bool
    is_open: bool

    @property
    def screen(self) -> Display: ...

    @property
    def session(self) -> Session: ...

    def run(self, first: Callable[[], object]) -> object: ...

    def close(self) -> None: ...


class OpenPrompt(Protocol):
    def __call__(
        self,
        engine: Engine,
        *,
        commands: Mapping[str, Callable[[str], object]],
        on_entry: Callable[[str, bool], object],
    ) -> Prompt: ...


class Verdict(NamedTuple):
    is_right: bool
    outcome: str  # what the check did, as in "gives 1"


class Stage:
    """It takes and gives Python's strings. All but `close` is for use while the prompt runs."""

    def __init__(self, engine: Engine, prompt: Prompt) -> None:
        self.engine = engine
        self.prompt = prompt
        self._is_silenced = False
        self._sink = engine.machine.output.redirect(self._write)

    def _write(self, data: bytes) -> None:
        if not self._is_silenced:
            self._sink(data)

    @contextmanager
    def silenced(self) -> Iterator[None]:
        self._is_silenced = True
        try:
            yield
        finally:
            self._is_silenced = False

    def play(self, entry: str) -> None:
        """Show an entry as if it had been typed, and run it."""
        screen, session = self.prompt.screen, self.prompt.session
        screen.say("php> " + screen.code(from_host(entry)).replace("\n", "\n     "))
        session.enter(from_host(entry))
        session.exit_status = None  # a lesson's `exit` does not end the tour
        screen.end_line()

    def judge(self, exercise: Exercise) -> Verdict:
        verdicts = [Verdict(False, "does not finish")]
        with self.silenced():
            self.prompt.session.survive(lambda: verdicts.append(self._compare(exercise)))
            self.prompt.session.exit_status = None
            self.prompt.screen.end_line()
        return verdicts[-1]

    def _compare(self, exercise: Exercise) -> Verdict:
        try:
            value = self._evaluate(exercise.check, "the check")
            return Verdict(
                identical(value, self._evaluate(exercise.gives, "the goal")), f"gives {to_host(show(value))}"
            )
        except Throw as thrown:
            outcome = f"throws {thrown.value.cls.display_name}: {to_string(thrown.value.get('message'))}"
        except Fatal as fatal:
            outcome = f"ends in a fatal error: {fatal.message}"
        return Verdict(False, to_host(outcome))

    def _evaluate(self, expression: str, name: str) -> Value:
        return self.engine.execute(f"return {from_host(expression)}\n;", name, in_php=True)

    def close(self) -> None:
        with self.silenced():  # the destructors of a step that is over would only puzzle
            self.prompt.close()
