"""The examples, and those in the docs, give the output that stands beside them."""

import re
import shlex

import pytest
from support import ROOT, run_command, run_file, run_source

from minphp.runtime.text import from_host

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BODY = r"((?:(?!```).*\n)*)"
PHP_AND_OUTPUT = re.compile(rf"^```php\n{BODY}```\n+```text\n{BODY}```", re.M)
COMMAND_AND_OUTPUT = re.compile(rf"^```console\n\$ minphp (.*)\n{BODY}```", re.M)


def blocks(pattern):
    return [
        pytest.param(*found, id=f"{page.name}-{number}")
        for page in PAGES
        for number, found in enumerate(pattern.findall(from_host(page.read_text("utf-8"))), 1)
    ]


def lines(text):
    return [line.rstrip(" ") for line in text.strip("\n").split("\n")]


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.php")), ids=lambda path: path.stem)
def test_example(path):
    assert run_file(path) == (path.with_suffix(".out").read_text("latin-1"), "", 0)


@pytest.mark.parametrize(("code", "output"), blocks(PHP_AND_OUTPUT))
def test_php_block(code, output):
    assert lines(run_source(code if "<?php" in code else f"<?php\n{code}").stdout) == lines(output)


@pytest.mark.parametrize(("command", "output"), blocks(COMMAND_AND_OUTPUT))
def test_console_block(command, output):
    result = run_command(*shlex.split(command), cwd=ROOT, env={"COLUMNS": "80", "NO_COLOR": "1"})
    assert lines((result.stdout + result.stderr).replace(f"{ROOT}/", "")) == lines(output)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([\w./-]*[./][\w./-]*)[^)]*\)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
