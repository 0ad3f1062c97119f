"""Hebrew for displays that only write from left to right."""

import re
from collections.abc import Iterator
from string import punctuation

from minphp.library.registry import builtin

_HEBREW = re.compile(f"[\xe0-\xfa \t\n{re.escape(punctuation)}]*")
_FOREIGN = re.compile("[^\xe0-\xfa\n]*")
_NEUTRAL = " \t" + punctuation.replace("/", "").replace("-", "")
_MIRRORED = str.maketrans("()[]<>{}/\\", ")(][><}{\\/")


@builtin("hebrev(string $string, int $max_chars_per_line = 0): string")
def hebrev(string: str, width: int) -> str:
    """Turn ISO-8859-8 Hebrew from the order in which it is read into the order in which it is shown."""
    return "".join(_lines_from_the_end(_visual_order(string), width))


def _visual_order(text: str) -> str:
    """All of it backwards, but for the stretches that are not Hebrew."""
    blocks, start = [], 0
    is_hebrew = "\xe0" <= text[:1] <= "\xfa"
    while start < len(text):
        forced = int(start == 0)  # the first byte belongs to the first block, whatever it is
        match = (_HEBREW if is_hebrew else _FOREIGN).match(text, start + forced)
        block = text[start : match.end() if match else start]
        if not is_hebrew:
            block = block[:1] + block[1:].rstrip(_NEUTRAL)
        blocks.append(block[::-1].translate(_MIRRORED) if is_hebrew else block)
        start += len(block)
        is_hebrew = not is_hebrew
    return "".join(reversed(blocks))


def _lines_from_the_end(text: str, width: int) -> Iterator[str]:
    end = len(text)
    while end > 0:
        start, count = end - 1, 0
        while (width == 0 or count < width) and start > 0:
            start, count = start - 1, count + 1
            if text[start] in "\r\n":
                extra = start - len(text[:start].rstrip("\r\n"))
                start, count = start - extra, count + extra
                break
        if 0 < width <= count and (gap := re.search("[ \t\r\n]", text[start : start + count])):
            start += gap.start()
        line = re.sub(r"\A[ \t]", "\n", text[start:end])
        words = line.lstrip("\r\n")
        yield words + line[: len(line) - len(words)]
        end = start
