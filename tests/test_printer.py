"""The printer: PHP's layout, and text that parses back to the tree it came from."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from minphp.syntax import nodes
from minphp.syntax.checks import check
from minphp.syntax.parser import parse
from minphp.syntax.printer import to_source


def expression(source: str) -> nodes.Expression:
    return parse(f"{source};", in_php=True).body[0].expression


def test_source_in_the_printers_layout_is_unchanged() -> None:
    source = (Path(__file__).parent / "data" / "printed.php").read_text(encoding="latin-1")
    assert to_source(parse(source)) == source.rstrip()


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("((($a + $b)) * ($c))", "($a + $b) * $c"),
        ("$a - ($b - $c) - ($d * $e)", "$a - ($b - $c) - $d * $e"),
        ("($a ** $b) ** ($c ** $d)", "($a ** $b) ** $c ** $d"),
        ("$a and $b or $c <> $d", "$a && $b || $c != $d"),
        ("$x = ($a or $b) and $c", "($x = $a || $b) && $c"),
        ("list($a, , $b) = array(1, 2)", "[$a, , $b] = [1, 2]"),
        ("!isset($a, $b)", "!(isset($a) && isset($b))"),
        ("$a ?? (throw $b)", "$a ?? throw $b"),
        ("($a && throw $b) || $c", "$a && (throw $b) || $c"),
        ("(include 'a') . 'b'", "(include('a')) . 'b'"),
        ("!($a instanceof B)", "!$a instanceof B"),
        ("($a->b)()", "($a->b)()"),
        ("new (f())", "new (f())()"),
        ("clone $a", r"\clone($a)"),
        ('"it\'s"', r"'it\'s'"),
        (r'"$a[0] {$b}c {$d}->e \x01"', r'"{$a[0]} {$b}c {$d}->e \001"'),
        ("[0x10, 1., .00001, 1e14, 1e999]", "[16, 1.0, 1.0E-5, 1.0E+14, INF]"),
    ],
)
def test_spelling(source: str, printed: str) -> None:
    assert to_source(expression(source)) == printed


@pytest.mark.parametrize(
    "attributes",
    [
        "#[Route('/', name: HOME), Cached]",
        "<<Route('/'), Cached>>",
        "<<($bits >> 2)>>",
        "<Join(array('on' => <Column(<Key>)>))>",
    ],
)
def test_attribute_notations(attributes: str) -> None:
    source = f"<?php\n{attributes}\nclass Page {{\n}}"
    assert to_source(parse(source)) == source


def test_resolved_names() -> None:
    file = parse(r"namespace App; use function Lib\f; [A, \B, C::D, C::class, new C, f(...), g(...)];", in_php=True)
    check(file)
    printed = to_source(file.body[-1], resolved=True)
    assert printed == r"[App\A, B, \App\C::D, 'App\\C', new \App\C(), \Lib\f(...), App\g(...)];"


def test_a_long_chain_needs_no_deep_recursion() -> None:
    chain = " . ".join(["$a"] * 3000)
    assert to_source(expression(chain)) == chain


SIGNS = "xor ?? || && | ^ & == != === < >= <=> |> . << >> + - * / % **"
FORMS = [
    *(f"@ {sign} @" for sign in SIGNS.split()),
    *("!@", "-@", "~@", "(int) @", "print @", "throw @", "yield @", "yield @ => @", "yield from @", "include @"),
    *("@ ? @ : @", "@ ?: @", "$v = @", "$v .= @", "@ instanceof @", "new @(@)", "fn($v) => @", "static fn() => @"),
    *("@[@]", "@->b", "@?->b(@)", "@::B", "@::$b", "@::b()", "@(@)", "[@ => @]", "match (@) { @ => @ }", "$v[@]++"),
]
STRINGS = st.binary(max_size=4).map(lambda text: '"' + "".join(f"\\x{byte:02x}" for byte in text) + '"')
LEAVES = st.sampled_from(["$a", "$$a", "A", "1", "__LINE__", '"{$a}b"']) | STRINGS | st.floats(0, 1e300).map(repr)


def operations(operands: st.SearchStrategy[str]) -> st.SearchStrategy[str]:
    """Each `@` in a form becomes an operand in parentheses."""
    return st.builds(
        lambda form, values: form.replace("@", "(%s)") % tuple(values[: form.count("@")]),
        st.sampled_from(FORMS).map(lambda form: form.replace("%", "%%")),
        st.lists(operands, min_size=3, max_size=3),
    )


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.recursive(LEAVES, operations, max_leaves=20))
def test_round_trip(source: str) -> None:
    tree = expression(source)
    assert repr(expression(to_source(tree))) == repr(tree)
