"""What `declare(ticks=N)` calls after every Nth statement."""

from minphp.runtime.callables import Callback
from minphp.runtime.values import Value


class TickFunction:
    def __init__(self, callback: Callback, arguments: tuple[Value, ...]) -> None:
        self.callback = callback
        self.arguments = arguments
        self.is_running = False


class Ticks:
    def __init__(self) -> None:
        self.functions: list[TickFunction] = []
        self.statements = 0  # since the last tick

    def count(self, interval: int) -> None:
        self.statements += 1
        if self.statements < interval:
            return
        self.statements = 0
        for function in self.functions:
            if not function.is_running:  # its own statements tick too
                function.is_running = True
                try:
                    function.callback.call(*function.arguments)
                finally:
                    function.is_running = False
