"""Collects `.phpt` files as tests, and seeds Hypothesis."""

import re

import pytest
from hypothesis import settings
from support import run_file

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

WILDCARDS = {
    "%s": r"[^\r\n]+",
    "%S": r"[^\r\n]*",
    "%a": r".+",
    "%A": r".*",
    "%d": r"\d+",
    "%i": r"[+-]?\d+",
    "%f": r"[+-]?\d*\.?\d+(?:[Ee][+-]?\d+)?",
    "%x": r"[0-9a-fA-F]+",
    "%w": r"\s*",
    "%c": r".",
    "%e": r"[/\\]",
    "%0": r"\x00",
}


def pytest_collect_file(file_path, parent):
    return PhptFile.from_parent(parent, path=file_path) if file_path.suffix == ".phpt" else None


class PhptFile(pytest.File):
    def collect(self):
        yield pytest.Function.from_parent(self, name=self.path.stem, callobj=self.check)

    def check(self, tmp_path):
        parts = re.split(r"^--([A-Z]+)--\r?\n", self.path.read_bytes().decode("latin-1"), flags=re.M)
        case = dict(zip(parts[1::2], parts[2::2], strict=True))
        script = tmp_path / f"{self.path.stem}.php"
        script.write_bytes(case["FILE"].encode("latin-1"))
        ini = dict(map(str.strip, line.split("=", 1)) for line in case.get("INI", "").splitlines())
        result = run_file(script, case.get("DIALECT", "").strip() or None, {"fatal_error_backtraces": "0", **ini})
        actual, expected = tidy(result.stdout), tidy(case["EXPECT"] if "EXPECT" in case else case["EXPECTF"])
        if "EXPECT" in case or not re.fullmatch(pattern_of(expected), actual, re.S):
            assert actual == expected


def tidy(output):
    return output.replace("\r\n", "\n").strip(" \t\n\r\0\v")


def pattern_of(expected):
    return "".join(WILDCARDS.get(piece) or re.escape(piece) for piece in re.split(f"({'|'.join(WILDCARDS)})", expected))
