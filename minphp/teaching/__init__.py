"""Tools that show how code is read, and how each design for attributes works.

Each is a module of this package, named after its flag. One that `watches` a script defines `watching(engine)`, a
context manager to run the script in. The tour needs a prompt, and defines `take`. Any other defines `run(job)`, which
gives the exit status.
"""

from importlib import import_module
from types import ModuleType
from typing import NamedTuple


class Tool(NamedTuple):
    arguments: str
    help: str
    watches: bool = False

    def takes(self, count: int) -> bool:
        wanted = len(self.arguments.split())
        fewest = wanted - self.arguments.count("[")
        return fewest <= count <= wanted or (count > wanted and self.arguments.endswith("..."))


TOOLS = {
    "compare": Tool("FILE", "show each attribute in every dialect, and its value"),
    "convert": Tool("DIALECT FILE", "print FILE with its attributes in DIALECT"),
    "explain": Tool("FILE", "run FILE, and tell what happens to each attribute", watches=True),
    "contracts": Tool("FILE", "run FILE, and enforce <<requires>> and <<ensures>>", watches=True),
    "check": Tool("PATH...", "find the mistakes in attributes, and run nothing"),
    "ast": Tool("FILE", "show the syntax tree"),
    "tokens": Tool("FILE", "show the tokens"),
    "tour": Tool("[FILE]", "take the guided tour, or play the lessons in FILE"),
}


def tool_module(name: str) -> ModuleType:
    return import_module(f"{__name__}.{name}")
