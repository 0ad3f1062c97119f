"""How much the cache saves: runs each .phpt file's script with and without it, in turn, as a whole process."""

import argparse
import re
import statistics
import sys
import tempfile
from pathlib import Path

from compare import seconds


def measure(case: Path, folder: Path, runs: int) -> str:
    parts = re.split(r"^--([A-Z]+)--\n", case.read_text("utf-8"), flags=re.M)
    sections = dict(zip(parts[1::2], parts[2::2], strict=True))
    script = folder / f"{case.stem}.php"
    script.write_text(sections["FILE"], "utf-8")
    minphp = Path(sys.executable).with_name("minphp")
    arguments = [*(f"-d{setting}" for setting in sections.get("INI", "").splitlines()), script]
    seconds(minphp, *arguments)  # fills the cache
    pairs = [(seconds(minphp, "--no-cache", *arguments), seconds(minphp, *arguments)) for _ in range(runs)]
    without, cached = map(statistics.median, zip(*pairs, strict=True))
    gain = statistics.median(slow / fast for slow, fast in pairs)
    return f"{case.stem:20} --no-cache {without:5.2f} s   cached {cached:5.2f} s   {gain:4.2f}x"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="+", type=Path)
    parser.add_argument("--runs", type=int, default=51)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for case in options.cases:
            print(measure(case, Path(folder), options.runs))


if __name__ == "__main__":
    main()
