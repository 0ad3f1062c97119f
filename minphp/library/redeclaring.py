"""What lets a script that was saved at the prompt replace its declarations as the prompt did."""

from minphp.library.registry import builtin
from minphp.runtime.running import current


@builtin("minphp\\allow_redeclaring(): void")
def allow_redeclaring() -> None:
    """From here on, let a function, class or constant that is declared again replace the former, as at the prompt."""
    machine = current()
    machine.on_redeclare = machine.on_redeclare or (lambda title: None)
