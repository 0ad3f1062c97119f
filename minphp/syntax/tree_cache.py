"""Keeps checked trees between runs. Loading a library is mostly lexing and parsing, and this skips both."""

from collections.abc import Callable

from minphp.syntax import nodes
from minphp.syntax.cache import cached, version_stamp
from minphp.syntax.packing import pack, unpack


def cached_tree(source: str, reading: object, build: Callable[[], nodes.File]) -> nodes.File:
    """What `build` makes of a source. `reading` stands for all else that the tree depends on, such as the dialect."""
    built: list[nodes.File] = []

    def build_and_pack() -> bytes:
        built.append(tree := build())
        try:
            return pack(tree) if _is_reusable(tree) else b""
        except (RecursionError, ValueError):  # it is nested too deeply for `marshal`
            return b""

    key = f"{version_stamp()} {reading!r} {source}"
    data = cached("tree", key, build_and_pack)
    return built[0] if built else unpack(data) if data else build()


def _is_reusable(tree: nodes.File) -> bool:
    """A guess depends on other files too, and the name of a closure may have the file's path in it."""
    return not tree.is_guessed and not any("{closure:" in each.message for each in tree.diagnostics)
