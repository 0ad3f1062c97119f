"""Makes `repl.svg`: types at the real prompt, and draws the screen that results. It needs pexpect and pyte."""

import itertools
import sys
import tempfile
from collections.abc import Iterator
from html import escape
from pathlib import Path

DOCS = Path(__file__).resolve().parent
sys.path[:0] = [str(DOCS.parent), str(DOCS.parent / "tests")]

from terminal import Terminal  # noqa: E402

ENTRIES = [
    ["<<requires($side > 0)>>", "function area($side) { return $side ** 2; }"],
    ["(new ReflectionFunction('area'))->getAttributes()['requires'][0]"],
    ["#[Route('/areas', methods: ['GET'])]", "function area(float $side): float { return $side ** 2; }"],
    [":attributes area"],
    ["aera(3)"],
]
UNFINISHED = "round(area(1.5), "

ROWS, COLUMNS = 25, 80
CELL_WIDTH, CELL_HEIGHT, MARGIN = 9, 20, 16
BACKGROUND, BAR = "#1d2129", "#39414f"
PALETTE = {"default": "#dde2ea", "red": "#f47c7c", "green": "#98d487", "magenta": "#d49bf0", "cyan": "#6fcfe0"}


def draw_row(terminal: Terminal, row: int) -> Iterator[str]:
    cells = [terminal.screen.buffer[row][column] for column in range(COLUMNS)]
    top = MARGIN + row * CELL_HEIGHT
    if cells[0].reverse:
        yield f'<rect x="{MARGIN}" y="{top}" width="{COLUMNS * CELL_WIDTH}" height="{CELL_HEIGHT}" fill="{BAR}"/>'
    # Each word is placed by itself, so the columns line up in whatever font the reader has.
    for look, run in itertools.groupby(range(COLUMNS), lambda at: cells[at]._replace(data=cells[at].data.isspace())):
        columns = list(run)
        if word := "".join(cells[column].data for column in columns).strip():
            place = f'x="{MARGIN + columns[0] * CELL_WIDTH}" y="{top + 15}" textLength="{len(word) * CELL_WIDTH}"'
            weight = ' font-weight="bold"' * look.bold
            yield f'<text {place} fill="{PALETTE[look.fg]}"{weight}>{escape(word)}</text>'


def draw(terminal: Terminal) -> str:
    width, height = COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"',
        """  font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">""",
        "<title>The minphp prompt</title>",
        f'<rect width="{width}" height="{height}" rx="8" fill="{BACKGROUND}"/>',
        *("".join(draw_row(terminal, row)) for row in range(ROWS)),
        "</svg>",
    ]
    return "".join(f"{line}\n" for line in lines if line)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Terminal(folder, rows=ROWS) as terminal:
        for lines in ENTRIES:
            terminal.enter(*lines)
        terminal.type(UNFINISHED)
        terminal.see("int $precision")
        terminal.wait(lambda: terminal.line.endswith(UNFINISHED))
        (DOCS / "repl.svg").write_text(draw(terminal), "utf-8")


if __name__ == "__main__":
    main()
