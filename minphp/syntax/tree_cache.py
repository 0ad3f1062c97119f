"""Keeps checked trees between runs. Loading a library is mostly lexing and parsing, and this skips both."""

import os
from binascii import crc32
from collections.abc import Callable
from functools import cache

from minphp.syntax import nodes
from minphp.syntax.cache import cached
from minphp.version import __version__


def cached_tree(source: str, reading: object, build: Callable[[], nodes.File]) -> nodes.File:
    """What `build` makes of a source. `reading` stands for all else that the tree depends on, such as the dialect."""
    from minphp.syntax.packing import pack, unpack  # pickle is slow to import, and `-r` seldom needs it

    built: list[nodes.File] = []

    def build_and_pack() -> bytes:
        built.append(tree := build())
        try:
            return b"" if tree.is_guessed else pack(tree)  # a guess depends on other files too
        except RecursionError:
            return b""

    key = f"{reading!r} {source}"
    name = f"tree-{crc32(key.encode(errors='surrogatepass')):08x}"
    data = cached(name, f"{_front_end_stamp()} {key}", build_and_pack)
    return built[0] if built else unpack(data) if data else build()


@cache
def _front_end_stamp() -> str:
    """It changes with the version, and with any edit to the code that makes trees."""
    package = os.path.dirname(os.path.dirname(__file__))
    paths = [
        os.path.join(folder, name)
        for part in ("syntax", "dialects")
        for folder, _, names in os.walk(os.path.join(package, part))
        for name in names
        if name.endswith(".py")
    ]
    return f"{__version__} {sum(status.st_mtime_ns + status.st_size for status in map(os.stat, paths))}"
