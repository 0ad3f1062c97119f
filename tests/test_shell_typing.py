"""Typing at the prompt: continuing, pasting, completion, colours and the history."""

import json
import os
import stat

import pytest
from terminal import ALT_ENTER, CTRL_C, CTRL_R, RIGHT, UP, Terminal

PROGRAM = """\
class Engine { public int $power = 1; private $secret; const MAKER = 'x'; static function build(): static {}
    function start(int $gear, bool $quietly = false): ?Car { echo 'RAN'; } }
class Car { public Engine $engine; function __get($name) { echo 'RAN'; } function motor(): Engine { echo 'RAN'; } }
#[Attribute] class Routing { function __construct(string $path, array $methods = []) {} }
class Roundabout {}
enum Suit { case Hearts; function colour() {} }
function garage(): Car { echo 'RAN'; }
const WHEEL_COUNT = 4;
spl_autoload_register(function () { echo 'RAN'; });
$vehicle = new Car; $fleet = ['first' => $vehicle]; $plain = (object) ['dynamic' => 1];
"""

FILE = """\
<?php

namespace Shop\\Orders;

use ArrayObject as Bag;

function size(Bag $bag)
{
\tif (count($bag) > 1) {
\t\treturn 'many';
\t}

\telse {
\t\treturn <<<TEXT
\t\t  few

\t\tTEXT;
\t}
}

if (false) {
\xa0\xa0echo 'never';
}
else {
\xa0\xa0echo\xa0size(new Bag), __NAMESPACE__;
}
"""


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    with Terminal(tmp_path_factory.mktemp("typing")) as terminal:
        (terminal.folder / "program.php").write_text(f"<?php {PROGRAM}")
        terminal.enter(":load program.php")
        yield terminal


@pytest.fixture
def prompt(shared):
    shared.clear()
    return shared


@pytest.mark.parametrize(
    ("lines", "printed"),
    [
        (["1 + 1"], "= 2"),
        (["<?php echo 3"], "3"),
        (["4 // no semicolon"], "= 4"),
        (["[1,", "2]"], "= [1, 2]"),
        (["1 +", "2"], "= 3"),
        (["['a", "b']"], r'= ["a\nb"]'),
        (['"a', 'b"'], r'= "a\nb"'),
        (["<<<END", "a", "END"], '= "a"'),
        (["/* a", "b */ 5"], "= 5"),
        (["foreach ([1, 2] as $n)", "echo $n"], "12"),
        (["try { echo 1; }", "finally { echo 2; }"], "12"),
        (["/** Waits. */", "#[A]", "function one() {}"], ""),
        (["<<A>>", "function two() {}"], "Guessed the dialect attributes-2016"),
        (["<A(1)>", "function three() {}"], "Guessed the dialect metadata-2010"),
    ],
)
def test_the_parser_decides_when_an_entry_is_complete(prompt, lines, printed):
    assert prompt.enter(*lines).partition(";")[0] == printed


def test_a_real_error_shows_at_once_with_a_caret(prompt):
    assert prompt.enter("f('é', [1 +* 2").splitlines() == [
        'Parse error: syntax error, unexpected token "*"',
        "  f('é', [1 +* 2",
        "             ^",
    ]


def test_new_lines_indent_themselves(prompt):
    prompt.enter("if (1) {", "$pair = [", "1,", "];", "}")
    assert prompt.lines[:5] == ["php> if (1) {", "...>     $pair = [", "...>         1,", "...>     ];", "...> }"]


def test_alt_enter_holds_a_complete_entry_back(prompt):
    prompt.continue_with("if (0) {}", ALT_ENTER)
    assert prompt.enter("else echo 'other'") == "other"


@pytest.mark.parametrize("is_marked", [True, False])
def test_a_pasted_file_runs_whole(prompt, is_marked):
    printed = prompt.paste(FILE) if is_marked else prompt.press(FILE.replace("\n", "\r"))
    prompt.enter("namespace {}")
    assert printed.startswith("  few\nShop\\Orders")


def test_a_pasted_tab_shows_as_spaces_and_stays_a_tab(prompt):
    assert prompt.paste("[\n\t'\t']") == r'= ["\t"]'
    assert prompt.lines[1] == "...>     '   ']"


def test_a_paste_may_mix_code_and_commands(prompt):
    assert prompt.paste("function mixed() {\n}\n:show mixed\n6 * 7").endswith("function mixed() {\n}\n= 42")


@pytest.mark.parametrize(
    ("typed", "completed"),
    [
        ("$vehi", "$vehicle"),
        ('"a $vehi', '"a $vehicle'),
        ("array_key_ex", "array_key_exists"),
        ("gara", "garage"),
        ("new ReflectionNamedT", "new ReflectionNamedType"),
        ("WHEEL_", "WHEEL_COUNT"),
        ("endfore", "endforeach"),
        ("$vehicle->mo", "$vehicle->motor"),
        ("$vehicle->engine->s", "$vehicle->engine->start"),
        ("$plain->", "$plain->dynamic"),
        ("$fleet['first']?->mo", "$fleet['first']?->motor"),
        ("1 + garage()->motor()->start(f(1), 2)->en", "1 + garage()->motor()->start(f(1), 2)->engine"),
        ("(new Car)->mo", "(new Car)->motor"),
        ("Engine::build()->po", "Engine::build()->power"),
        ("Engine::M", "Engine::MAKER"),
        ("Suit::Hearts->co", "Suit::Hearts->colour"),
        ("#[Rou", "#[Routing"),
        ("<<Routi", "<<Routing"),
        ("<Round", "<Roundabout"),
        ("#[Routing('/', methods", "#[Routing('/', methods: "),
        ("str_pad('a', pad_s", "str_pad('a', pad_string: "),
        (":attr", ":attributes"),
        (":help rel", ":help reload"),
        (":dialect ann", ":dialect annotations-2016"),
        (":load prog", ":load program.php"),
        (":doc Engine::st", ":doc Engine::start"),
        (":time gara", ":time garage"),
    ],
)
def test_completion(prompt, typed, completed):
    prompt.type(f"{typed}\t", until=f"php> {completed}")
    assert "RAN" not in prompt.raw


def test_completion_loads_no_class_and_calls_no_magic(prompt):
    for typed in ("Missing::", "$vehicle->magic->"):
        prompt.type(f"{typed}\t")
        prompt.type("f(", until=f"php> {typed}f(")
        prompt.press(CTRL_C)
        assert "RAN" not in "".join(prompt.lines)


def test_a_menu_offers_what_is_visible(prompt):
    prompt.type("$vehicle->engine->\t")
    assert "int" in prompt.see("power") and "?Car" in prompt.see("start")
    assert "secret" not in "".join(prompt.lines)


def test_the_toolbar_has_the_dialect_and_the_call(prompt):
    prompt.enter(":dialect attributes-2020")
    prompt.type("garage()->motor()->start([1, 2], ")
    assert prompt.see("$gear") == " attributes-2020 | Engine::start(int $gear, bool $quietly = false): ?Car"
    prompt.wait(lambda: prompt.cell("bool $quietly").underscore)
    prompt.clear()
    prompt.enter(":dialect auto")


def test_code_and_values_are_coloured(prompt):
    prompt.enter("strtoupper('text')")
    assert (prompt.cell("'text'").fg, prompt.cell('"TEXT"').fg) == ("green", "green")
    prompt.type("<<Marked>> function f($shifted = 1 << 2", until="php> <<Marked>> function f($shifted = 1 << 2")
    assert prompt.cell("<<Marked").bold and not prompt.cell("<< 2").bold
    assert prompt.cell("$shifted").fg == "cyan"


@pytest.mark.parametrize(
    ("variables", "colours"), [({"NO_COLOR": "1"}, set()), ({"COLORFGBG": "0;15"}, {"blue", "green"})]
)
def test_the_environment_chooses_the_colours(tmp_path, variables, colours):
    with Terminal(tmp_path, **variables) as prompt:
        prompt.enter("$words = ['a']")
        cells = [cell for row in prompt.screen.buffer.values() for cell in row.values()]
        assert {colour for cell in cells for colour in (cell.fg, cell.bg)} == {"default", *colours}


def test_history_is_private_whole_and_shared_by_two_prompts(tmp_path):
    with Terminal(tmp_path) as first, Terminal(tmp_path) as second:
        first.enter("strrev('né')")
        second.enter("max(", "1, 2)")
        first.enter("'last'")
    history = tmp_path / "minphp" / "history"
    entries = [json.loads(line) for line in history.read_text("utf-8").splitlines()]
    assert entries == ["strrev('né')", "max(\n    1, 2)", "'last'"]
    assert [stat.S_IMODE(os.stat(path).st_mode) for path in (history, history.parent)] == [0o600, 0o700]


def test_history_is_recalled_searched_and_suggested_despite_damage(tmp_path):
    history = tmp_path / "minphp" / "history"
    history.parent.mkdir()
    history.write_bytes(b'"strrev(\'abc\')"\n\xff\x00\n{"later": 1}\n"ucfirst(\'word\')"\n"max(\\n1, 2)"\n"torn')
    with Terminal(tmp_path) as prompt:
        prompt.type(UP, until="...> 1, 2)")
        assert prompt.enter("") == "= 2"
        prompt.type(f"{CTRL_R}rev")
        prompt.see("strrev('abc')")
        assert prompt.enter("\r") == '= "cba"'
        prompt.type("ucf")
        prompt.see("ucfirst('word')")
        assert prompt.enter(RIGHT) == '= "Word"'
    assert history.read_bytes().endswith(b'"torn\n"strrev(\'abc\')"\n"ucfirst(\'word\')"\n')


def test_the_prompt_works_when_the_history_cannot_be_written(tmp_path):
    (tmp_path / "minphp").write_text("a file, where the folder should be")
    with Terminal(tmp_path) as prompt:
        assert prompt.enter("1 + 1") == "= 2"
        prompt.type(UP, until="php> 1 + 1")
