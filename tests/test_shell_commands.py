"""The prompt's commands."""

import re
import shlex
import sys

import pytest
from support import run_file
from terminal import Terminal

from minphp.dialects import NAMES

EDITOR = "import pathlib, sys; file = pathlib.Path(sys.argv[1]); file.write_text(file.read_text().replace('1', '2'))"
SHOP = """\
#[Entity('items')]
class Item {
    const LIMIT = 3;
    #[Column] public int $size = 1;

    /** Makes it larger. */
    #[Action(Missing::NAME)]
    function grow(#[Positive] int $by = 2): void {
        $this->size += $by; // in place
    }
}"""


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    with Terminal(tmp_path_factory.mktemp("commands"), EDITOR=shlex.join([sys.executable, "-c", EDITOR])) as terminal:
        yield terminal


@pytest.fixture
def prompt(shared):
    shared.paste(":dialect auto\n:reset")
    return shared


def test_help_lists_and_explains(prompt):
    lines = prompt.enter(":help").splitlines()
    assert {line.split()[0][1:] for line in lines if line.startswith(":")} == {
        *("help", "dialect", "ls", "doc", "show", "attributes", "ast", "tokens", "load", "reload", "save", "edit"),
        *("time", "trace", "reset", "quit", "compare", "convert", "check", "explain", "contracts"),
    }
    assert max(map(len, lines)) < 80 and prompt.lines[0] == lines[0]
    assert prompt.enter(":help save").startswith(":save file\nWrite the entries")
    assert prompt.enter("help").endswith("did you mean :help?")


@pytest.mark.parametrize(
    ("command", "answer"),
    [
        (":doc", "Usage: :doc name"),
        (":re", "There is no command :re. Did you mean :reload or :reset?"),
        (":doc strlne", "Nothing is named strlne. Did you mean strlen?"),
        (":doc Exception::getLin", "Class Exception has no member getLin. Did you mean getLine?"),
        (":show strlen", "strlen is built in. Try :doc strlen"),
        (":ls $argc", "$argc is of type int, not an object."),
        (":ls", "Nothing is defined yet."),
        (":load missing.php", "Cannot read missing.php: No such file or directory."),
        (":save a.php", "There is nothing to save yet."),
        (":trace", "No exception has gone uncaught yet."),
    ],
)
def test_a_command_says_why_it_cannot(prompt, command, answer):
    assert prompt.enter(command) == answer


def test_dialect_shows_the_six_and_switches(prompt):
    assert tuple(prompt.enter(":dialect wrong").split()[-6:]) == NAMES
    prompt.enter(":dialect attributes-2016-draft")
    assert re.findall(r"(?m)^([* ]) (\S+)", prompt.enter(":dialect")) == [
        ("*" if name == "attributes-2016-draft" else " ", name) for name in NAMES
    ]
    assert prompt.enter("<<A>> function f() {} (new ReflectionFunction('f'))->getAttributes()") == '= ["A" => true]'
    assert "valid in metadata-2010; choose with :dialect NAME" in prompt.enter("<A> class B {}")


def test_ls(prompt):
    prompt.paste(SHOP + " function f(int $a) {} const TEN = 10; $item = new Item; $item->grow();")
    assert prompt.enter(":ls").splitlines() == [
        *("Variables", "  $item = Item {#1 size: 3}", "Constants", "  const TEN = 10"),
        *("Functions", "  function f(int $a)", "Classes", "  class Item"),
    ]
    assert prompt.enter(":ls $item").splitlines() == [
        *("#[Entity('items')]", "class Item", "  public const LIMIT = 3", "  #[Column]", "  public int $size = 3"),
        *("  #[Action(Missing::NAME)]", "  public function grow(#[Positive] int $by = 2): void"),
    ]
    assert "  public int $size = 1" in prompt.enter(":ls Item")


def test_doc(prompt):
    prompt.paste(SHOP)
    assert prompt.enter(":doc Item::grow").splitlines() == [
        *("// class Item, entry 1, line 8", "/** Makes it larger. */", "#[Action(Missing::NAME)]"),
        "public function grow(#[Positive] int $by = 2): void",
    ]
    for name, heading in {
        "str_repeat": "function str_repeat(string $string, int $times): string",
        "ReflectionAttribute::getName": "public function getName(): string",
        "ast\\Node": "class ast\\Node",
    }.items():
        *_, shown, description = prompt.enter(f":doc {name}").splitlines()
        assert shown == heading and re.fullmatch(r"  [A-Z].*\.", description)


def test_show(prompt):
    prompt.paste(SHOP)
    assert prompt.enter(":show Item") == f"// entry 1, line 2\n{SHOP}"
    assert prompt.enter(":show Item::grow").splitlines()[1:] == [line[4:] for line in SHOP.splitlines()[5:-1]]
    prompt.enter("$double = fn ($n) => $n*2")
    assert prompt.enter(":show $double").endswith("\nfn ($n) => $n*2")


def test_attributes_are_listed_and_not_evaluated(prompt):
    prompt.paste(SHOP)
    assert prompt.enter(":attributes Item::grow").splitlines() == [
        *("Item::grow()  (php8)", "  #[Action(Missing::NAME)]  not evaluated yet"),
        *("Item::grow($by)  (php8)", "  #[Positive]  not evaluated yet"),
    ]
    prompt.enter("<< print 'ran' >> function f() {}")
    assert prompt.enter(":attributes f") == "f()  (annotations-2016)\n  << print 'ran' >>  not evaluated yet"
    assert prompt.enter("(new ReflectionFunction('f'))->getAnnotations()") == "ran\n= [1]"
    assert prompt.enter(":attributes f").endswith("evaluated, and kept")


def test_ast_and_tokens_run_nothing_and_read_no_markup(prompt):
    assert prompt.enter(":ast print(", "'[bold]')").splitlines() == [
        "ExpressionStatement",
        "└── expression: Print",
        "    └── operand: Literal value='[bold]'",
    ]
    assert [line.split() for line in prompt.enter(":tokens echo $a[b]").splitlines()[1:4]] == [
        ["1", "T_ECHO", "'echo'"],
        ["1", "T_VARIABLE", "'$a'"],
        ["1", "[", "'['"],
    ]
    assert prompt.enter(":ast 1 2").startswith("Parse error")


def test_load_and_reload(prompt):
    file = prompt.folder / "a b.php"
    file.write_text("<?php function version() { return 1; } $loaded = $given;")
    prompt.enter("$given = 5")
    assert prompt.enter(":load a b.php") == ""
    file.write_text("<?php function version() { return 2; }")
    assert prompt.enter(":reload") == "Replaced function version()."
    assert prompt.enter("[version(), $loaded]") == "= [2, 5]"


def test_save_writes_a_script_that_runs(prompt):
    (prompt.folder / "library.php").write_text("<?php function loaded() { return 'L'; }")
    for entry in (
        *(":load library.php", "class A { const V = 1; }", "missing()", "1 +* 2", "interface I {}"),
        *("class A implements I { const V = 2; }", "A::V * 10 // twenty", "echo $_, loaded()", "namespace App"),
        *("use A as B", "use ReflectionFunction as B", "<<X(3)>> function f() {}", "#[Y] function g() {}"),
        "echo (new B('App\\f'))->getAttributes()['X'][0], (new B('App\\g'))->getAttributes()[0]->name ?>!",
    ):
        prompt.enter(entry)
    assert prompt.enter(":save saved.php").startswith(
        "Saved 12 entries to saved.php.\nIt has only the last version of A"
    )
    assert run_file(prompt.folder / "saved.php") == ("20L3App\\Y!", "", 0)


@pytest.mark.parametrize(("answer", "content"), [("", "mine"), ("y", "<?php\n\necho 1;\n")])
def test_save_asks_before_overwriting(prompt, answer, content):
    file = prompt.folder / "mine.php"
    file.write_text("mine")
    prompt.enter("echo 1")
    prompt.type(":save mine.php\r", until="mine.php exists. Overwrite it? [y/N] ")
    prompt.enter(answer)
    assert file.read_text() == content


def test_edit(prompt):
    prompt.enter("10 + 1")
    assert prompt.enter(":edit") == "20 + 2\n= 22"


def test_time(prompt):
    assert re.fullmatch(r"= 3\nTook \d+\.\d\d m?s\.", prompt.enter(":time 1 + 2"))


def test_trace(prompt):
    prompt.enter("function fail($n) { throw new Exception('outer', 0, new Error('inner')); }")
    prompt.enter("fail(7)")
    trace = "\n  in entry 1 on line 1\n#0 entry 2(1): fail(7)\n#1 {main}"
    assert prompt.enter(":trace") == f"Exception: outer{trace}\n\nCaused by Error: inner{trace}"


def test_reset(prompt):
    prompt.enter("function f() {} $a = new class { function __destruct() { echo 'gone'; } }")
    assert prompt.enter(":reset") == "gone\nA fresh interpreter."
    assert prompt.enter("[isset($a), function_exists('f')]") == "= [false, false]"
