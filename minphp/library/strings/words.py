"""Words and lines."""

import re

from minphp.library.registry import BadArgument, builtin
from minphp.library.strings.basics import expand_ranges
from minphp.runtime.arrays import PhpArray, array_from

_WORD_MARKS = "'-"


@builtin(r'wordwrap(string $string, int $width = 75, string $break = "\n", bool $cut_long_words = false): string')
def wordwrap(string: str, width: int, line_break: str, cuts: bool) -> str:
    """Break lines at spaces so that they fit a width."""
    if not string:
        return ""
    if not line_break:
        raise BadArgument(3, "must not be empty")
    if width == 0 and cuts:
        raise BadArgument(4, "cannot be true when argument #2 ($width) is 0")
    if len(line_break) == 1 and not cuts:
        return line_break.join([_wrap(line, width, line_break, False) for line in string.split(line_break)])
    return _wrap(string, width, line_break, cuts)


def _wrap(text: str, width: int, line_break: str, cuts: bool) -> str:
    lines = []
    start = last_space = position = 0
    while position < len(text):
        is_full = position - start >= width
        if text.startswith(line_break, position) and position + len(line_break) < len(text):
            lines.append(text[start:position])
            position += len(line_break) - 1
            start = last_space = position + 1
        elif text[position] == " ":
            if is_full:
                lines.append(text[start:position])
                start = position + 1
            last_space = position
        elif is_full and start < last_space:
            lines.append(text[start:last_space])
            start = last_space = last_space + 1
        elif is_full and cuts:
            lines.append(text[start:position])
            start = last_space = position
        position += 1
    return line_break.join([*lines, text[start:]])


@builtin("nl2br(string $string, bool $use_xhtml = true): string")
def nl2br(string: str, use_xhtml: bool) -> str:
    """Put an HTML line break before each line end."""
    return re.sub(r"\r\n?|\n\r?", r"<br />\g<0>" if use_xhtml else r"<br>\g<0>", string)


@builtin("str_word_count(string $string, int $format = 0, ?string $characters = null): array|int")
def str_word_count(string: str, format: int, characters: str | None) -> PhpArray | int:
    """Count the words of a string; or list them, with format 2 by their positions."""
    if format not in (0, 1, 2):
        raise BadArgument(2, "must be a valid format value")
    extra = expand_ranges(characters) if characters and string else ""
    start = string.startswith(("'", "-")) and string[0] not in extra
    end = len(string) - (string.endswith("-") and "-" not in extra)
    matches = re.compile(f"[A-Za-z{re.escape(''.join({*extra, *_WORD_MARKS}))}]+").finditer(string, start, end)
    words = {match.start(): match[0] for match in matches}
    if format == 0:
        return len(words)
    return PhpArray(list(words.values())) if format == 1 else array_from(words.items())
