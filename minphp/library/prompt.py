"""Opening the prompt from a script. The prompt is above the library, so whoever has one installs a hook."""

from collections.abc import Callable

from minphp.library.registry import builtin
from minphp.runtime.errors import error
from minphp.runtime.running import current


class PromptHook:
    """Set `machine.state(PromptHook).open`."""

    open: Callable[[], object] | None = None


@builtin("minphp\\shell(): void")
def shell() -> None:
    """Open the prompt among the caller's variables. The script goes on when it is left."""
    open_prompt = current().state(PromptHook).open
    if open_prompt is None:
        raise error("Error", "minphp\\shell(): There is no prompt here; run the script with the minphp command")
    open_prompt()
