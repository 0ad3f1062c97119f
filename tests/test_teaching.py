"""What all the teaching tools share, and those that show a file: --compare, --ast and --tokens."""

import subprocess
import sys

import pytest
from support import ROOT, environment, run_command
from teaching_support import SAMPLES, example_of, use, watch

from minphp.dialects import NAMES

TOOLS_THAT_RUN_NOTHING = [["compare"], ["convert", "php8"], ["check"], ["ast"], ["tokens"]]
BROKEN, PLAIN = "<?php\nfunction f( {}", "<?php\necho 'plain';"


@pytest.mark.parametrize("tool", [*TOOLS_THAT_RUN_NOTHING, ["explain"], ["contracts"]], ids=lambda tool: tool[0])
def test_a_missing_file(tool, tmp_path):
    result = run_command(f"--{tool[0]}", *tool[1:], "gone.php", cwd=tmp_path)
    message = result.stderr if tool in TOOLS_THAT_RUN_NOTHING else result.stdout
    assert "Could not open input file: gone.php" in message
    assert (result.stdout + result.stderr, result.status) == (message, 1)


@pytest.mark.parametrize("tool", [["compare"], ["convert", "php8"], ["ast"], ["tokens"]], ids=lambda tool: tool[0])
def test_a_parse_error(tool):
    result = use(*tool, BROKEN)
    assert result.stderr.startswith("minphp: Parse error: syntax error, unexpected token")
    assert result.stderr.endswith(" in test.php on line 2\n")
    assert (result.status, bool(result.stdout)) == (255, tool == ["tokens"])


@pytest.mark.parametrize("tool", ["explain", "contracts"])
def test_a_parse_error_is_phps_own_where_the_script_runs(tool):
    result = watch(tool, BROKEN)
    assert result.stdout.startswith("\nParse error: syntax error")
    assert (result.stderr, result.status) == ("", 255)


def test_a_file_without_attributes():
    assert use("compare", PLAIN) == ("test.php has no attributes to compare.\n", "", 0)
    assert use("convert", "attributes-2016", PLAIN) == (PLAIN, "minphp: test.php has no attributes to convert\n", 0)
    assert use("check", PLAIN) == ("", "minphp: no attributes to check in 1 PHP file\n", 0)
    assert use("ast", PLAIN).stdout.splitlines()[-1].endswith("Literal value='plain'")
    assert use("tokens", PLAIN).stdout.splitlines()[2].split() == ["2", "T_ECHO", "'echo'"]
    for tool, message in {"explain": "no attributes were declared", "contracts": "no contracts"}.items():
        result = watch(tool, PLAIN)
        assert (result.stdout, result.status) == ("plain", 0)
        assert result.stderr.startswith(f"minphp: {message}")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--compare", "usage: minphp --compare FILE"),
        ("--convert a.php", "usage: minphp --convert DIALECT FILE"),
        ("--convert=php9 a.php", "unknown dialect 'php9'"),
        ("--ast --tokens a.php", "cannot be used together"),
        ("--format json a.php", "--format is an option of --check"),
        ("--check . --format xml", "unknown format 'xml'"),
        ("--check . --ignore typo", "unknown rule 'typo'"),
    ],
)
def test_a_wrong_call(words, message):
    result = run_command(*words.split())
    assert (result.stdout, result.status) == ("", 2)
    assert message in result.stderr


def test_a_plain_run_imports_no_tool_and_no_rich():
    command = [sys.executable, "-X", "importtime", "-m", "minphp", ROOT / "examples/teaching/route.php"]
    imported = subprocess.run(command, capture_output=True, text=True, env=environment(), check=True).stderr
    assert "minphp.interpreter" in imported
    assert "minphp.teaching." not in imported and " rich" not in imported


@pytest.mark.parametrize("dialect", NAMES)
def test_ast_and_tokens_in_each_dialect(dialect):
    tree, tokens = use("ast", example_of(dialect)), use("tokens", example_of(dialect))
    assert "AttributeGroup opener=" in tree.stdout and "T_FUNCTION" in tokens.stdout
    assert (tree.status, tokens.status) == (0, 0)
    assert max(map(len, (tree.stdout + tokens.stdout).splitlines())) <= 80


def test_a_deep_tree_goes_on_in_parts():
    lines = use("ast", f"<?php {' . '.join(map(str, range(40)))};").stdout.splitlines()
    assert [line.partition("value=")[2] for line in lines if "Literal" in line].count("0") == 1
    assert sum("Literal" in line for line in lines) == 40
    assert sum("(see part" in line for line in lines) == sum(line.startswith("part") for line in lines) == 4


def cells(source):
    """For each declaration, each dialect's cell as one line."""
    tables = use("compare", source).stdout.split("\n\n")
    rows = [table.split("═" * 80)[1].replace("(the original)", "").split("─" * 80) for table in tables]
    return [{row.split()[0]: " ".join(row.split()[1:]) for row in table} for table in rows]


@pytest.mark.parametrize("dialect", NAMES)
def test_compare_gives_the_same_from_each_dialect(dialect):
    row = cells(SAMPLES[dialect])[-1]
    assert list(row) == list(NAMES)
    assert row["metadata-2010"].startswith("<Tag('a')> $r->getAnnotations() → ['Tag' => Tag {name: 'a'}]")
    assert row["attributes-2016-draft"] == "<<Tag('a')>> $r->getAttributes() → ['Tag' => 'a']"
    assert row["attributes-2016"] == "<<Tag('a')>> $r->getAttributes() → ['Tag' => ['a']]"
    assert row["annotations-2016"] == "<< new Tag('a') >> $r->getAnnotations() → [Tag {name: 'a'}]"
    for name, written in {"attributes-2020": "<<Tag('a')>>", "php8": "#[Tag('a')]"}.items():
        assert row[name].startswith(f"{written} $a = $r->getAttributes() → [ReflectionAttribute {{name: 'Tag'}}]")
        assert "getArguments() → ['a'] $a[0]->newInstance() → Tag {name: 'a'}" in row[name]


@pytest.mark.parametrize("dialect", NAMES)
def test_compare_fits_80_columns_on_real_programs(dialect):
    result = use("compare", example_of(dialect))
    assert (result.stderr, result.status) == ("", 0)
    assert max(map(len, result.stdout.splitlines())) == 80


def test_compare_runs_declarations_and_nothing_else(tmp_path):
    source = f"""<?php touch('{tmp_path}/ran'); exit(3);
        class Late extends Early {{ #[A(self::N + BASE)] function f() {{}} }}
        if (false) {{ class Early implements Stringable {{ const N = 2; function __toString() {{ return ''; }} }} }}
        const BASE = 40;"""
    assert "getArguments() → [42]" in cells(source)[0]["php8"]
    assert not (tmp_path / "ran").exists()


def test_compare_reaches_every_kind_of_declaration():
    source = """<?php namespace N;
        #[A(1)] const C = 0;
        enum E { #[A(2)] case One; }
        class K { public $p { #[A(3)] set(#[A(4)] $v) {} } function m(#[A(5)] $x) { return #[A(6)] fn() => $x; } }
        $object = new #[A(7)] class($undefined) { #[A(8)] public $q; };"""
    for number, row in enumerate(cells(source), 1):
        assert f"getArguments() → [{number}]" in row["php8"]
    assert number == 8


def test_compare_gives_reasons():
    parameter, lost = cells("<?php function f(#[A] $x) {} #[A] class Lost extends Gone {}")
    assert parameter["attributes-2016"] == "cannot be written: attributes-2016 does not allow attributes on a parameter"
    assert parameter["metadata-2010"].endswith("Fatal error: Class 'A' not found")
    assert lost["php8"].endswith('cannot be declared by itself. Error: Class "Gone" not found')


def test_compare_takes_no_text_for_markup_or_control():
    output = use("compare", "<?php #[A('[/b] [red]:smile: \x1b[2J')] function f() {}").stdout
    assert "#[A('[/b] [red]:smile: \\x1B[2J')]" in output
    assert "\x1b" not in output
