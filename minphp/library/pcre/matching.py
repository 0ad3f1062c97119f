"""Finding and splitting with regular expressions."""

from minphp.library.pcre.engine import Match, MatchFailure, Pattern, Span, Subject
from minphp.library.pcre.state import Regexes
from minphp.library.registry import BadArgument, builtin, constants
from minphp.runtime.arrays import Key, PhpArray, array_from
from minphp.runtime.conversions import to_string
from minphp.runtime.running import current
from minphp.runtime.values import INT_MIN, Ref, Value, deref

PATTERN_ORDER, SET_ORDER, OFFSET_CAPTURE, UNMATCHED_AS_NULL = 1, 2, 256, 512
SPLIT_NO_EMPTY, SPLIT_DELIM_CAPTURE, SPLIT_OFFSET_CAPTURE = 1, 2, 4
GREP_INVERT = 1
_ORDER_BITS = 0xFF
_UNMATCHED = (-1, -1)
_QUOTED = {ord(mark): "\\" + mark for mark in ".\\+*?[^$(){}=!><|:-#]"} | {0: "\\000"}

constants(
    PREG_PATTERN_ORDER=PATTERN_ORDER,
    PREG_SET_ORDER=SET_ORDER,
    PREG_OFFSET_CAPTURE=OFFSET_CAPTURE,
    PREG_UNMATCHED_AS_NULL=UNMATCHED_AS_NULL,
    PREG_SPLIT_NO_EMPTY=SPLIT_NO_EMPTY,
    PREG_SPLIT_DELIM_CAPTURE=SPLIT_DELIM_CAPTURE,
    PREG_SPLIT_OFFSET_CAPTURE=SPLIT_OFFSET_CAPTURE,
    PREG_GREP_INVERT=GREP_INVERT,
)


def _captures(text: str, spans: list[Span], flags: int) -> list[Value]:
    captures: list[Value]
    if flags & UNMATCHED_AS_NULL:
        captures = [text[start:end] if start >= 0 else None for start, end in spans]
    else:
        captures = [text[start:end] for start, end in spans]
    if flags & OFFSET_CAPTURE:
        return [PhpArray([capture, span[0]]) for capture, span in zip(captures, spans, strict=True)]
    return captures


def _padded(pattern: Pattern, spans: list[Span]) -> list[Span]:
    return spans + [_UNMATCHED] * (len(pattern.groups) - len(spans))


def _labelled(pattern: Pattern, values: list[Value], mark: Value, spans: list[Span] | None = None) -> PhpArray:
    """A value for each group, under its name too. Of groups with one name, the last that took part counts."""
    names = pattern.names
    if not names and not mark:
        return PhpArray(values)
    entries: dict[Key, Value] = {}
    for group, value in enumerate(values):
        if group in names and (names[group] not in entries or spans is None or spans[group] != _UNMATCHED):
            entries[names[group]] = value
        entries[group] = value
    if mark:
        entries["MARK"] = mark
    return PhpArray(entries)


def describe_match(pattern: Pattern, text: str, match: Match, flags: int) -> PhpArray:
    """One match, as a script gets it."""
    spans, mark = match
    if not (flags or mark or pattern.names):
        return PhpArray([text[start:end] for start, end in spans])
    if flags & UNMATCHED_AS_NULL:
        spans = _padded(pattern, spans)
    return _labelled(pattern, _captures(text, spans, flags), mark, spans)


def _by_group(pattern: Pattern, text: str, found: list[Match], flags: int) -> PhpArray:
    rows = [_padded(pattern, spans) for spans, _ in found]
    columns = [PhpArray(_captures(text, [row[group] for row in rows], flags)) for group in pattern.groups]
    return _labelled(pattern, columns, array_from((index, mark) for index, (_, mark) in enumerate(found) if mark))


def _start(subject: str, offset: int) -> int:
    if offset == INT_MIN:
        raise BadArgument(5, f"must be greater than {INT_MIN}")
    if offset > len(subject):
        raise MatchFailure("INTERNAL")
    return offset if offset >= 0 else max(0, len(subject) + offset)


@builtin("preg_match(string $pattern, string $subject, &$matches = null, int $flags = 0, int $offset = 0): int|false")
def preg_match(pattern: str, subject: str, matches: Ref | None, flags: int, offset: int) -> int | bool:
    """Look for the first match of a pattern."""
    regexes = current().state(Regexes)
    if (compiled := regexes.begin(pattern)) is None:
        return False
    if flags & _ORDER_BITS:
        raise BadArgument(4, "must be a PREG_* constant")
    try:
        match = compiled.search(regexes.subject(subject), offset and _start(subject, offset))
        result = 1 if match else 0
    except MatchFailure as failure:
        match, result, regexes.error = None, False, failure.name
    if matches:
        matches.assign(describe_match(compiled, subject, match, flags) if match else PhpArray([]))
    return result


@builtin(
    "preg_match_all(string $pattern, string $subject, &$matches = null, int $flags = 0, int $offset = 0): int|false"
)
def preg_match_all(pattern: str, subject: str, matches: Ref | None, flags: int, offset: int) -> int | bool:
    """Find every match of a pattern, and count them."""
    regexes = current().state(Regexes)
    if (compiled := regexes.begin(pattern)) is None:
        return False
    if flags & _ORDER_BITS > SET_ORDER:
        raise BadArgument(4, "must be a PREG_* constant")
    found: list[Match] = []
    try:
        found += compiled.scan(regexes.subject(subject), _start(subject, offset))
        result = len(found)
    except MatchFailure as failure:
        result, regexes.error = False, failure.name
    if matches and (flags & SET_ORDER or offset > len(subject)):
        matches.assign(PhpArray([describe_match(compiled, subject, match, flags) for match in found]))
    elif matches:
        matches.assign(_by_group(compiled, subject, found, flags))
    return result


@builtin("preg_split(string $pattern, string $subject, int $limit = -1, int $flags = 0): array|false")
def preg_split(pattern: str, subject: str, limit: int, flags: int) -> PhpArray | bool:
    """Cut a string where a pattern matches."""
    regexes = current().state(Regexes)
    if (compiled := regexes.begin(pattern)) is None:
        return False
    try:
        pieces = _pieces(compiled, Subject(subject), limit or -1, flags)
    except MatchFailure as failure:
        regexes.error = failure.name
        return False
    if flags & SPLIT_NO_EMPTY:
        pieces = [(start, end) for start, end in pieces if start < end]
    return PhpArray(_captures(subject, pieces, OFFSET_CAPTURE if flags & SPLIT_OFFSET_CAPTURE else 0))


def _pieces(pattern: Pattern, subject: Subject, limit: int, flags: int) -> list[Span]:
    pieces, position, count = [], 0, 1
    matches = pattern.scan(subject)
    while (limit == -1 or count < limit) and (match := next(matches, None)):
        (start, end), *groups = match[0]
        pieces.append((position, start))
        count += start > position or not flags & SPLIT_NO_EMPTY
        if flags & SPLIT_DELIM_CAPTURE:
            pieces += groups
        position = end
    return [*pieces, (position, len(subject.text))]


@builtin("preg_grep(string $pattern, array $array, int $flags = 0): array|false")
def preg_grep(pattern: str, array: PhpArray, flags: int) -> PhpArray | bool:
    """Keep the elements that match a pattern."""
    regexes = current().state(Regexes)
    if (compiled := regexes.begin(pattern)) is None:
        return False
    kept = []
    try:
        for key, element in array.entries():
            if (compiled.search(Subject(to_string(deref(element))), 0) is None) == bool(flags & GREP_INVERT):
                kept.append((key, element))
    except MatchFailure as failure:
        regexes.error = failure.name
    return array_from(kept)


@builtin("preg_quote(string $str, ?string $delimiter = null): string")
def preg_quote(text: str, delimiter: str | None) -> str:
    """Escape what would have a meaning in a pattern."""
    return text.translate({ord(delimiter[0]): "\\" + delimiter[0]} | _QUOTED if delimiter else _QUOTED)
