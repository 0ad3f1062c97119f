"""Replacing with regular expressions."""

from collections.abc import Callable
from itertools import chain, islice, repeat

from minphp.library.pcre.engine import Match, MatchFailure, Pattern, Subject
from minphp.library.pcre.literals import parse_replacement
from minphp.library.pcre.matching import describe_match
from minphp.library.pcre.state import Regexes
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.callables import Callback, NotCallable, resolve_callable
from minphp.runtime.conversions import to_string
from minphp.runtime.running import current
from minphp.runtime.values import Ref, Value

Strings = PhpArray | str

_TEMPLATE_PARAMETERS = (
    "(array|string $pattern, array|string $replacement, array|string $subject, int $limit = -1, &$count = null)"
    ": array|string|null"
)
_CALLBACK_PARAMETERS = "array|string $subject, int $limit = -1, &$count = null, int $flags = 0): array|string|null"


class _Replacer:
    """Counts the replacements of one call. Its methods give None where a pattern fails."""

    __slots__ = ("count", "flags", "limit")

    def __init__(self, limit: int, flags: int = 0) -> None:
        self.limit = limit
        self.flags = flags
        self.count = 0

    def run(
        self, patterns: Strings, replacements: Strings | Callback, subjects: Strings, filters: bool = False
    ) -> Value:
        if isinstance(subjects, str):
            result = self._in_turn(patterns, replacements, subjects)
            return None if filters and not self.count else result
        results = []
        for key, subject in subjects.items():
            before, result = self.count, self._in_turn(patterns, replacements, to_string(subject))
            if result is not None and (self.count > before or not filters):
                results.append((key, result))
        return array_from(results)

    def finish(self, result: Value, count: Ref | None) -> Value:
        if count:
            count.assign(self.count)
        return result

    def _in_turn(self, patterns: Strings, replacements: Value, text: str) -> str | None:
        if isinstance(patterns, str):
            return self._replace(patterns, replacements, text)
        is_array = isinstance(replacements, PhpArray)
        supply = chain(map(to_string, replacements.values()), repeat("")) if is_array else repeat(replacements)
        for pattern in patterns.values():
            if (result := self._replace(to_string(pattern), next(supply), text)) is None:
                return None
            text = result
        return text

    def _replace(self, literal: str, replacement: str | Callback, text: str) -> str | None:
        regexes = current().state(Regexes)
        if (pattern := regexes.begin(literal)) is None:
            return None
        if self.limit < 0 and isinstance(replacement, str) and (done := pattern.replace_all(replacement, text)):
            self.count += done[1]
            return done[0]
        render, pieces, position = self._renderer(pattern, replacement, text), [], 0
        try:
            for match in islice(pattern.scan(Subject(text)), self.limit if self.limit >= 0 else None):
                self.count += 1
                start, end = match[0][0]
                pieces += [text[position:start], render(match)]
                position = end
        except MatchFailure as failure:
            regexes.error = failure.name
            return None
        return "".join(pieces) + text[position:]

    def _renderer(self, pattern: Pattern, replacement: str | Callback, text: str) -> Callable[[Match], str]:
        if isinstance(replacement, Callback):
            return lambda match: to_string(replacement.call(describe_match(pattern, text, match, self.flags)))
        template = parse_replacement(replacement)
        return lambda match: "".join(
            [part if isinstance(part, str) else _group(text, match, part) for part in template]
        )


def _group(text: str, match: Match, group: int) -> str:
    return text[slice(*match[0][group])] if group < len(match[0]) else ""


@builtin("preg_replace" + _TEMPLATE_PARAMETERS)
def preg_replace(
    pattern: Strings, replacement: Strings, subject: Strings, limit: int, count: Ref | None, filters: bool = False
) -> Value:
    """Replace what patterns match; `$1` in a replacement is the first group."""
    if isinstance(replacement, PhpArray) and isinstance(pattern, str):
        problem = "must be of type array when argument #2 ($replacement) is an array, string given"
        raise BadArgument(1, problem, "TypeError")
    replacer = _Replacer(limit)
    return replacer.finish(replacer.run(pattern, replacement, subject, filters), count)


@builtin("preg_filter" + _TEMPLATE_PARAMETERS)
def preg_filter(pattern: Strings, replacement: Strings, subject: Strings, limit: int, count: Ref | None) -> Value:
    """Replace what patterns match, and drop the subjects in which nothing does."""
    return preg_replace(pattern, replacement, subject, limit, count, filters=True)


@builtin("preg_replace_callback(array|string $pattern, callable $callback, " + _CALLBACK_PARAMETERS)
def preg_replace_callback(
    pattern: Strings, callback: Callback, subject: Strings, limit: int, count: Ref | None, flags: int
) -> Value:
    """Replace each match with what a function makes of it."""
    replacer = _Replacer(limit, flags)
    return replacer.finish(replacer.run(pattern, callback, subject), count)


@builtin("preg_replace_callback_array(array $pattern, " + _CALLBACK_PARAMETERS)
def preg_replace_callback_array(
    pattern: PhpArray, subject: Strings, limit: int, count: Ref | None, flags: int
) -> Value:
    """Replace the matches of several patterns, each with a function of its own."""
    replacer = _Replacer(limit, flags)
    for literal, function in pattern.items():
        if not isinstance(literal, str):
            raise BadArgument(1, "must contain only string patterns as keys", "TypeError")
        try:
            callback = resolve_callable(function)
        except NotCallable:
            raise BadArgument(1, "must contain only valid callbacks", "TypeError") from None
        if (subject := replacer.run(literal, callback, subject)) is None:
            return None
    return replacer.finish(subject, count)
