"""--check. In the files under data/mistakes, a line with mistakes ends in a comment that names their rules."""

import json
import re

import pytest
from support import ROOT, run_command
from teaching_support import SAMPLES, example_of, use

from minphp.dialects import NAMES
from minphp.teaching.mistakes import RULES

MISTAKES = sorted((ROOT / "tests/data/mistakes").glob("*.php"))


def messages(source):
    return [line.split(": ", 2)[2] for line in use("check", source).stdout.splitlines()]


@pytest.mark.parametrize("path", MISTAKES, ids=lambda path: path.stem)
def test_each_mistake_is_found_and_nothing_else(path):
    source = path.read_text("utf-8")
    marked = enumerate((line.partition("// ! ")[2].split() for line in source.splitlines()), 1)
    result = use("check", source)
    found = [(int(line), rule) for line, rule in re.findall(r"^test\.php:(\d+): ([\w-]+): ", result.stdout, re.M)]
    assert sorted(found) == sorted((line, rule) for line, rules in marked for rule in rules)
    assert result.status == 1


def test_each_rule_is_tested_and_documented():
    tested = "".join(path.read_text("utf-8") for path in MISTAKES) + "parse-error compile-error"
    documented = (ROOT / "docs/teaching.md").read_text("utf-8")
    assert [rule for rule in RULES if rule not in tested or f"`{rule}`" not in documented] == []


@pytest.mark.parametrize("dialect", NAMES)
def test_real_programs(dialect):
    assert use("check", SAMPLES[dialect]) == ("", "", 0)
    misplaced_on_purpose = ["On cannot target property (allowed targets: method)"]
    assert messages(example_of(dialect)) == misplaced_on_purpose * (dialect == "attributes-2020")


def test_advice():
    library = "<?php namespace Orm\\Mapping { #[\\Attribute] class Column {} } namespace App {"
    for written, advice in {
        "#[Column]": 'add "use Orm\\Mapping\\Column;"',
        "#[Mapping\\Column]": 'add "use Orm\\Mapping;"',
        "#[Attribute]": 'add "use Attribute;"',
        "#[Colum]": "did you mean Orm\\Mapping\\Column?",
        "use Orm\\Mapping as ORM; #[ORM\\Colunm]": "did you mean Column?",
    }.items():
        assert messages(f"{library} {written} class K {{}} }}")[0].endswith(f"not found; {advice}")


def test_what_does_not_compile_is_a_finding():
    assert use("check", "<?php\nclass {").stdout.startswith("test.php:2: parse-error: syntax error")
    assert use("check", "<?php\n#[Override] class K {}").stdout.startswith("test.php:2: compile-error: ")


def test_folders_formats_and_ignoring(tmp_path):
    (tmp_path / "src/deep").mkdir(parents=True)
    (tmp_path / "src/deep/Tag.php").write_text("<?php namespace L; #[\\Attribute(1)] class Tag {} echo 'ran';")
    (tmp_path / "src/notes.txt").write_text("<?php not PHP")
    (tmp_path / "use.php").write_text("<?php use L\\Tag;\n#[Tag(1)] function f() {}")
    assert run_command("--check", "use.php", cwd=tmp_path) == ("", "", 0)
    result = run_command("--check", "src", "--format", "json", "use.php", "./use.php", cwd=tmp_path)
    assert [[*each.items()][:3] for each in json.loads(result.stdout)] == [
        [("file", "use.php"), ("line", 2), ("rule", rule)] for rule in ("wrong-target", "surplus-argument")
    ]
    ignoring = ["--ignore", "wrong-target", "--check", ".", "--ignore=surplus-argument", "--format=json"]
    assert (result.status, run_command(*ignoring, cwd=tmp_path)) == (1, ("[]\n", "", 0))
