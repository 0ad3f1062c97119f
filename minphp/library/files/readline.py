"""Asking for a line on standard input."""

from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray
from minphp.runtime.running import current
from minphp.runtime.text import from_bytes


class History(list[str]):
    """The lines that a script has asked to have remembered."""


@builtin("readline(?string $prompt = null): string|false")
def readline(prompt: str | None) -> str | bool:
    """Show a prompt and read a line, which is given without its ending. There is no line editing."""
    machine = current()
    machine.output.write_unbuffered(prompt or "")
    machine.output.flush()
    line = from_bytes(machine.stdin.readline())
    return line != "" and line.removesuffix("\n").removesuffix("\r")


@builtin("readline_add_history(string $prompt): true")
def readline_add_history(line: str) -> bool:
    """Remember a line."""
    current().state(History).append(line)
    return True


@builtin("readline_list_history(): array")
def readline_list_history() -> PhpArray:
    """The lines that are remembered."""
    return PhpArray(list(current().state(History)))


@builtin("readline_clear_history(): true")
def readline_clear_history() -> bool:
    """Forget the lines that are remembered."""
    current().state(History).clear()
    return True
