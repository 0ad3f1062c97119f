"""The prompt without a terminal, and its Pygments lexer."""

import tomllib
from pkgutil import resolve_name

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pipe import prompt_on, session
from pygments.token import Name
from support import ROOT, run_command, run_source

from minphp.shell.completion import Completions
from minphp.shell.entries import is_complete
from minphp.shell.lexer import MinphpLexer

FRAGMENTS = st.sampled_from(
    [
        *("$argv", "$", "->", "?->", "::", "(", ")", "[", "]", "{", "}", "#[", "<<", ">>", "<", ">", ",", ":", ";"),
        *("new ", "Exception", "strlen", "self", "\\", "'", '"', "<<<A\n", "A", "/*", "//", "\n", " ", "?>", "<?php "),
        *(":doc ", ":load ", ":time ", "1", "\xe9", "class", "if (1)"),
    ]
)


def test_a_pipe_gets_results_with_no_colour_or_prompt(tmp_path):
    typed = "<?php\n\n$a = [\n1]\nif (0) {\n}\n\nelse {\n  echo 'else';\n}\nf()\n:ls\nfunction f() {"
    assert run_command("-a", stdin=typed, env={"XDG_STATE_HOME": str(tmp_path)}) == (
        "= [1]\nelse\nError: Call to undefined function f()\nVariables\n  $a = [1]\n  $_ = [1]\n"
        "  $_e = Error {#1 ...}\n"
        "Parse error: Unclosed '{'\n  function f() {\n                ^\n",
        "",
        0,
    )
    assert not list(tmp_path.iterdir())


def test_a_script_reads_entries_from_a_pipe_and_goes_on():
    script = "function f($a) { minphp\\shell(); echo $a; } f(1); f(2); f(3); echo 'never';"
    assert run_command("-r", script, stdin="$a *= 7\nexit\n:quit\nexit(4)\n") == ("= 7\n72", "", 4)


def test_a_plain_class_after_old_attributes_takes_dynamic_properties():
    before, after = "class A {} $a = new A; $a->p = 1", "class B {} $b = new B; $b->p = 2"
    printed = session(before, "<<Old>> function f() {}", after, "#[New_] function g() {}", before)
    assert [line[:10] for line in printed if line[0] in "D="] == ["Deprecated", "= 1", "= 2", "Deprecated", "= 1"]


def test_there_is_no_prompt_without_the_command():
    assert "Error: minphp\\shell(): There is no prompt here" in run_source("<?php minphp\\shell();").stdout


def test_whoever_opens_a_prompt_may_add_commands_and_hear_of_entries():
    heard = []

    def go_on(argument):
        """Go to the next step."""
        heard.append(argument)
        return True

    typed = "$a = 1\nf()\n:next step\n:help next\n$a + 1\n"
    prompt, printed = prompt_on(typed, commands={"next": go_on}, on_entry=lambda *entry: heard.append(entry))
    prompt.run()
    assert heard == [("$a = 1", True), ("f()", False), "step"]
    prompt.run()
    prompt.close()
    assert printed.getvalue().endswith(b":next\nGo to the next step.\n= 2\n")


def test_no_unfinished_text_breaks_the_editor():
    prompt, _ = prompt_on("")
    completions = Completions(prompt.session.symbols, prompt.commands)

    def look_at(text):
        is_complete(text, prompt.engine.reader)
        completions.hint(text)
        return completions.at_end_of(text)[0]

    @settings(derandomize=True, max_examples=150, deadline=None, database=None)
    @given(st.lists(FRAGMENTS, max_size=8).map("".join))
    def check(text):
        assert text.endswith(prompt.engine.call(lambda: look_at(text)))
        assert "".join(value for *_, value in MinphpLexer().get_tokens_unprocessed(text)) == text

    check()
    prompt.close()


@pytest.mark.parametrize(
    ("code", "marked"),
    [
        ("#[A(B), C] function f() {}", "#[ A C ]"),
        ("<?php <<A(1 << 2), B>> function f(<<C>> $a) { return $a << 1 >> 2; }", "<< A B >> << C >>"),
        ("<A(<B('é')>)> class C { const D = E < F > G; }", "< A < B > >"),
        ("<p><?= A::class < $b ?></p>", ""),
    ],
)
def test_the_lexer_tells_attributes_from_operators(code, marked):
    assert " ".join(text for kind, text in MinphpLexer().get_tokens(code) if kind is Name.Decorator) == marked


def test_the_lexer_is_a_plug_in():
    plug_ins = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["entry-points"]["pygments.lexers"]
    assert "minphp" in resolve_name(plug_ins["minphp"]).aliases
