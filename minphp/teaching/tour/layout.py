"""The words of a lesson, laid out. Backticks are the only markup, so `<A>` and `[b]` stay as they are."""

import re
import textwrap

from rich.table import Table
from rich.text import Text

_CODE = re.compile(r"`([^`]+)`")
_NO_BREAK = "\N{NO-BREAK SPACE}"
_WIDEST = 80  # longer lines are hard to read


def heading(title: str, progress: str) -> Table:
    table = Table.grid(expand=True, padding=(0, 1))
    table.add_column(style="bold")
    table.add_column(justify="right", no_wrap=True)
    table.add_row(Text(title), Text(progress))
    return table


def prose(text: str, width: int, has_colour: bool) -> Text:
    """Paragraphs are filled anew, but for those that are indented."""
    paragraphs = re.split(r"\n\s*\n", text)
    filled = "\n\n".join(each if each.startswith(" ") else _filled(each, min(width, _WIDEST)) for each in paragraphs)
    if not has_colour:
        return Text(filled)
    return Text.assemble(*((piece, "bold magenta" * (index % 2)) for index, piece in enumerate(_CODE.split(filled))))


def _filled(paragraph: str, width: int) -> str:
    """A line is not broken within backticks, and one that starts with a dash starts an item of a list."""
    lines = []
    for item in re.split(r"\n(?=- )", paragraph):
        joined = _CODE.sub(lambda code: code[0].replace(" ", _NO_BREAK), re.sub(r"\s*\n\s*", " ", item))
        margin = "  " * item.startswith("- ")
        lines += textwrap.wrap(joined, width, subsequent_indent=margin, break_on_hyphens=False)
    return "\n".join(lines).replace(_NO_BREAK, " ")
