"""`getopt`. Python's refuses unknown options and accepts abbreviated ones; PHP's does neither."""

import re
from collections.abc import Iterator

from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray, string_key
from minphp.runtime.conversions import to_string
from minphp.runtime.frames import find_variable
from minphp.runtime.running import current
from minphp.runtime.values import Ref, deref

Found = Iterator[tuple[str, str | bool]]
_NO_VALUE, _NEEDS_VALUE = "", ":"  # and with "::" a value is optional


@builtin("getopt(string $short_options, array $long_options = [], &$rest_index = null): array|false")
def getopt(short_options: str, long_options: PhpArray, rest_index: Ref | None) -> PhpArray | bool:
    """The options on the script's command line. One that is repeated gives a list."""
    server = deref(find_variable(current().globals, "_SERVER"))
    argv = server.get("argv") if type(server) is PhpArray else None
    if type(argv) is not PhpArray:
        return False
    words = [to_string(word) for word in argv.values()[1:]]
    short = dict(re.findall(r"([A-Za-z0-9])(:{0,2})", re.split(r"[^A-Za-z0-9:]", short_options)[0]))
    long = {(name := spec.rstrip(":")): spec[len(name) :] for spec in map(to_string, long_options.values())}
    options: dict[str, list[str | bool]] = {}
    for name, value in _take_options(words, short, long):
        options.setdefault(name, []).append(value)
    if rest_index:
        rest_index.assign(max(len(argv) - len(words), 1))
    return PhpArray({string_key(name): PhpArray(all_) if all_[1:] else all_[0] for name, all_ in options.items()})


def _take_options(words: list[str], short: dict[str, str], long: dict[str, str]) -> Found:
    while words and words[0].startswith("-") and words[0] != "-":
        word = words.pop(0)
        if word == "--":
            return
        if not word.startswith("--"):
            yield from _cluster(word[1:], short, words)
            continue
        name, equals, value = word[2:].partition("=")
        if name in long:
            yield from _option(name, long[name], value if equals else None, words)


def _cluster(letters: str, short: dict[str, str], words: list[str]) -> Found:
    for position, letter in enumerate(letters):
        if letter in short:
            rest = letters[position + 1 :]
            yield from _option(letter, short[letter], rest.removeprefix("=") if rest else None, words)
            if short[letter] != _NO_VALUE:
                return


def _option(name: str, kind: str, attached: str | None, words: list[str]) -> Found:
    if kind != _NO_VALUE and attached is not None:
        yield name, attached
    elif kind != _NEEDS_VALUE:
        yield name, False
    elif words:
        yield name, words.pop(0)
