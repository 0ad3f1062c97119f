"""Shell patterns. Python's `fnmatch` and `glob` lack their backslashes, named classes and braces."""

import os
import re
import string
from collections.abc import Iterable, Iterator
from itertools import pairwise

from minphp.library.files.directories import entries_of
from minphp.library.files.locations import disk_path
from minphp.library.registry import builtin, complain, constants
from minphp.runtime.arrays import PhpArray
from minphp.runtime.text import to_bytes

PATHNAME, LITERAL_BACKSLASH, PERIOD, CASEFOLD = 1, 2, 4, 16
constants(FNM_PATHNAME=PATHNAME, FNM_NOESCAPE=LITERAL_BACKSLASH, FNM_PERIOD=PERIOD, FNM_CASEFOLD=CASEFOLD)

ERR, MARK, NOCHECK, NOSORT, BRACE, NOESCAPE, ONLYDIR = 4, 8, 16, 32, 128, 4096, 1 << 30
AVAILABLE_FLAGS = ERR | MARK | NOCHECK | NOSORT | BRACE | NOESCAPE | ONLYDIR
constants(GLOB_ERR=ERR, GLOB_MARK=MARK, GLOB_NOCHECK=NOCHECK, GLOB_NOSORT=NOSORT, GLOB_BRACE=BRACE)
constants(GLOB_NOESCAPE=NOESCAPE, GLOB_ONLYDIR=ONLYDIR, GLOB_AVAILABLE_FLAGS=AVAILABLE_FLAGS)

_TOKEN = re.compile(r"\*+|\[[!^]?+(?:\[:\w+:\]|\\.|.)(?:\[:\w+:\]|\\.|[^]])*+\]|\\.|.", re.S)
_MEMBER = re.compile(r"\[:(\w+):\]|\\?(.)(?:-\\?(.))?", re.S)
_BRACES = re.compile(r"\\.|[{,}]", re.S)
_CLASSES = {
    "alnum": string.ascii_letters + string.digits,
    "alpha": string.ascii_letters,
    "blank": " \t",
    "digit": string.digits,
    "lower": string.ascii_lowercase,
    "punct": string.punctuation,
    "space": string.whitespace,
    "upper": string.ascii_uppercase,
    "xdigit": string.hexdigits,
}


def _translate_set(token: str) -> str:
    is_negated = token[1] in "!^"
    members = "".join(
        _CLASSES.get(name, "") if name else "".join(map(chr, range(ord(first), ord(last or first) + 1)))
        for name, first, last in _MEMBER.findall(token[1 + is_negated : -1])
    )
    any_member = f"[{re.escape(members)}]" if members else "(?!)"
    return f"(?!{any_member})." if is_negated else any_member


def _compile(pattern: str, flags: int) -> re.Pattern[str]:
    if flags & LITERAL_BACKSLASH:
        pattern = pattern.replace("\\", "\\\\")
    guard = "(?!/)" if flags & PATHNAME else ""  # what no wildcard may match
    if flags & PERIOD:
        guard += r"(?!(?<![^/])\.)" if flags & PATHNAME else r"(?!^\.)"
    parts = []
    for token in _TOKEN.findall(pattern):
        if token[0] == "*":
            parts.append(guard.removeprefix("(?!/)") + ("[^/]*" if flags & PATHNAME else ".*"))
        elif token == "?" or (token[0] == "[" and len(token) > 1):
            parts.append(guard + ("." if token == "?" else _translate_set(token)))
        else:
            parts.append(re.escape(token[-1]))
    return re.compile("".join(parts), re.S | re.A | (re.I if flags & CASEFOLD else 0))


@builtin("fnmatch(string $pattern, string $filename, int $flags = 0): bool")
def fnmatch(pattern: str, name: str, flags: int) -> bool:
    """Whether a name fits a shell pattern."""
    disk_path(pattern)
    disk_path(name, 2)
    return _compile(pattern, flags).fullmatch(name) is not None


@builtin("glob(string $pattern, int $flags = 0): array|false")
def glob(pattern: str, flags: int) -> PhpArray | bool:
    """The paths that fit a shell pattern."""
    disk_path(pattern)
    if flags & ~AVAILABLE_FLAGS:
        complain("At least one of the passed flags is invalid or not supported on this platform")
        return False
    escaped = pattern.replace("\\", "\\\\") if flags & NOESCAPE else pattern
    paths = []
    for alternative in _expand_braces(escaped) if flags & BRACE else [escaped]:
        paths += sorted(_find("", alternative.split("/")))
    if flags & NOCHECK and not paths:
        paths = [pattern]
    if flags & ONLYDIR:
        paths = list(filter(_is_folder, paths))
    if flags & MARK:
        paths = [path + "/" if _is_folder(path) and not path.endswith("/") else path for path in paths]
    return PhpArray(paths)


def _is_folder(path: str) -> bool:
    return os.path.isdir(to_bytes(path))


def _expand_braces(pattern: str) -> list[str]:
    depth, cuts = 0, []
    for match in _BRACES.finditer(pattern):
        depth += match[0] == "{"
        if depth == 1 and match[0] in "{,}":
            cuts.append(match.start())
        if match[0] == "}" and depth == 1:
            before, after = pattern[: cuts[0]], pattern[match.end() :]
            choices = (pattern[start + 1 : end] for start, end in pairwise(cuts))
            return [each for choice in choices for each in _expand_braces(before + choice + after)]
        depth -= match[0] == "}" and depth > 0
    return [pattern]


def _find(prefix: str, parts: list[str]) -> Iterator[str]:
    for name in _candidates(prefix, parts[0]):
        if len(parts) > 1:
            yield from _find(f"{prefix}{name}/", parts[1:])
        elif os.path.lexists(to_bytes(prefix + name)):
            yield prefix + name


def _candidates(folder: str, part: str) -> Iterable[str]:
    if not any(wildcard in part for wildcard in "*?["):
        return [re.sub(r"\\(.)", r"\1", part)]
    try:  # to `glob`, only "!" negates a set
        return filter(_compile(part.replace("[^", r"[\^"), PERIOD).fullmatch, entries_of(to_bytes(folder or ".")))
    except OSError:
        return []
