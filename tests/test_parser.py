"""The shape of trees, their positions, and syntax errors. `phpt/syntax` has what running a script can show."""

import random
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from minphp.syntax import nodes
from minphp.syntax.brackets import NESTING_LIMIT
from minphp.syntax.errors import CompileError, ParseError
from minphp.syntax.lexer import tokenize
from minphp.syntax.parser import PhpParser, parse
from minphp.syntax.tokens import SPELLINGS

seeded = settings(derandomize=True, max_examples=60, deadline=None, database=None)


def statements(code):
    return parse(code, in_php=True).body


def expression(code):
    return statements(f"{code};")[0].expression


def find(code, kind):
    return [node for node in parse(code, in_php=True).walk() if isinstance(node, kind)]


def error(code, **options):
    with pytest.raises(ParseError) as caught:
        parse(code, in_php=True, **options)
    return caught.value


def test_the_grammar_has_no_conflicts_and_nothing_unused():
    table = PhpParser.analyse()
    assert (table.sr_conflicts, table.rr_conflicts) == ([], [])
    assert (table.grammar.unused_terminals(), table.grammar.find_unreachable()) == ([], [])


@pytest.mark.parametrize(
    ("code", "grouped"),
    [
        ("1 + 2 * 3 - 4", "(1 + (2 * 3)) - 4"),
        ("-2 ** -3 ** 4", "-(2 ** (-(3 ** 4)))"),
        ("1 . 2 + 3 << 4", "1 . ((2 + 3) << 4)"),
        ("$a . $b |> $c < $d", "(($a . $b) |> $c) < $d"),
        ("!$a instanceof B", "!($a instanceof B)"),
        ("!$a = $b or $c", "(!($a = $b)) or $c"),
        ("$a && $b += $c || $d", "$a && ($b += ($c || $d))"),
        ("$a ?? $b ?? $c ?: $d", "($a ?? ($b ?? $c)) ?: $d"),
        ("(int) $a * clone $b->c", "((int) $a) * (clone ($b->c))"),
        ("yield $a => $b and print $c", "(yield $a => $b) and (print $c)"),
        ("fn() => $a or throw $b or $c", "fn() => ($a or (throw ($b or $c)))"),
        ("new $a->b['c']()->d", "(new ($a->b['c'])())->d"),
        ("$a <> $b AND $c", "($a != $b) and $c"),
    ],
)
def test_precedence(code, grouped):
    assert repr(expression(code)) == repr(expression(grouped))


@pytest.mark.parametrize(
    ("code", "tree"),
    [
        ("A::$b", "StaticProperty(Name('A'), Identifier('b'))"),
        ("A::$$b", "StaticProperty(Name('A'), Variable('b'))"),
        ("A::$b(...)", "StaticCall(Name('A'), Variable('b'), None)"),
        ("static::CLASS", "ClassConstant(Name('static'), Identifier('CLASS'))"),
        ("$a?->list()", "MethodCall(Variable('a'), Identifier('list'), [], True)"),
        ("[, &$a,]", "Array([None, ArrayItem(None, Variable('a'), True, False)], '')"),
        ("die", r"Call(Name('\\exit'), [])"),
        ("clone($a)", "Clone(Variable('a'))"),
        ("clone($a,)", r"Call(Name('\\clone'), [Argument(Variable('a'), None, False)])"),
        ("f(array: 1)", "Call(Name('f'), [Argument(Literal(1), 'array', False)])"),
        ("0x8000000000000000", "Literal(9.223372036854776e+18)"),
        ('"$a[01]$a[-1]"', "Interpolation([Index(Variable('a'), Literal('01')), Index(Variable('a'), Literal(-1))])"),
        ('"$a[\xb2]"', "Interpolation([Index(Variable('a'), Literal('\xb2'))])"),
        ("<<<A\n  $a\n  A", "Interpolation([Variable('a')])"),
        ("<<<A\r\n\t a\r\n\r\n\tb\r\n\tA", r"Literal(' a\r\n\r\nb')"),
    ],
)
def test_trees(code, tree):
    assert repr(expression(code)) == tree


def test_positions():
    code = "#[A]\nfinal\nclass B {\n  public\n  function c(int $d = (1 + 2) * 3)\n  {\n  }\n}"
    [declaration], [method], [parameter] = (find(code, kind) for kind in (nodes.Class, nodes.Method, nodes.Parameter))
    assert (declaration.start, declaration.end, declaration.line, declaration.end_line) == (0, len(code), 3, 8)
    assert (method.line, method.end_line) == (5, 7)
    assert code[parameter.start : parameter.end] == "int $d = (1 + 2) * 3"
    texts = [(code[node.start : node.end], node.parenthesized) for node in find(code, nodes.Binary)]
    assert texts == [("(1 + 2) * 3", False), ("1 + 2", True)]


def test_a_first_line_for_the_shell_is_skipped_but_counted():
    [html] = parse("#!/usr/bin/env php\nhello").body
    assert (html.text, html.line, html.start) == ("hello", 2, 19)


def test_data_may_follow_halt_compiler():
    source = "<?php __halt_compiler() ?>\n) 'data"
    assert source[parse(source).body[0].end :] == ") 'data"


PLACES = """
    @ function f(@ $a, @ int ...$b) { @ class Inner {} }
    @ final class A { @ const B = 1; @ public $c { @ get => 1; } @ static function d(@ public $e) {} }
    @ enum F { @ case G; } @ interface H {} @ trait I {} @ const J = 1;
    if (1) @ fn() => [@ static function () {}, new @ class {}];
"""


@pytest.mark.parametrize("group", ["#[X(1), Y]", "<<X(1), Y>>", "<X(1), Y>"])
def test_every_notation_stands_everywhere(group):
    holders = [node for node in find(PLACES.replace("@ ", group * 2), nodes.Declaration) if node.attributes]
    assert [[len(each.items) for each in node.attributes] for node in holders] == [[2, 2]] * PLACES.count("@")


@pytest.mark.parametrize(
    ("group", "items"),
    [
        ("<<A(1 >> 2), B,>>", ["A(1 >> 2)", "B"]),
        ("<<$a > 1 << 2>>", ["$a > 1 << 2"]),
        ("<<(8 >> 1) + [2 >> 1][0]>>", ["(8 >> 1) + [2 >> 1][0]"]),
        ("<<fn() => yield>>", ["fn() => yield"]),
        ("<< <<A>> function () { return 1 >> 2; }>>", ["<<A>> function () { return 1 >> 2; }"]),
        ("<A(<B(array('c'=><C>, <D>))>, 1 > 2)>", ["A(<B(array('c'=><C>, <D>))>, 1 > 2)"]),
    ],
)
def test_where_a_group_ends(group, items):
    code = f"{group} class Z {{}}"
    [found] = statements(code)[0].attributes
    assert [code[item.start : item.end] for item in found.items] == items


@pytest.mark.parametrize("code", ["f(<B>);", "<<8 >> 1>> class A {}", "<<$a ? 1 >> 2 : 3>> class A {}", "<A> echo 1;"])
def test_misplaced_brackets(code):
    assert not error(code).incomplete


@pytest.mark.parametrize("code", ["$a << B >> $c", "A < B", "f(1) << C", "match (1) { 1 => 2 } << A >> 1", "yield < 1"])
def test_operators_stay_operators(code):
    assert isinstance(expression(code), nodes.Binary)


def test_the_old_notations_can_be_turned_off():
    message = error("<<A>> class B {}", old_notations=False).message
    assert message == 'syntax error, unexpected token "<<", expecting end of file'


@pytest.mark.parametrize(
    "code",
    [
        *("f(", "[1,", "if (1) {", "1 +", "echo 1", "if (1):", "/* a", "'a", '"a', '"a $b', '"{$a', '"$a[', "`a"),
        *("<<<A", "$a = <<<'A'", "<<<A\n", "<<<A\n b\n", "#[A]", "<<A", "<<A>>", "<A(1)>", "class A { <<B>>"),
    ],
)
def test_more_text_could_mend(code):
    assert error(code).incomplete


@pytest.mark.parametrize("code", ["1 2", "f(]", ")", "f(1 2", "08", '"\\u{"', "<<<A\nb\n A;", "1 2; <<<A"])
def test_no_text_could_mend(code):
    assert not error(code).incomplete


@pytest.mark.parametrize("text", ["“hello world”", "‘a’", "„$a“"])
def test_curly_quotes_are_named(text):
    message = error(f"echo {text};".encode().decode("latin-1")).message
    assert f"curly quote {text[0]}" in message.encode("latin-1").decode()


@pytest.mark.parametrize(("opener", "closer"), ["()", "[]", "{}", ('"{$a[', ']}"')])
def test_nesting_has_a_limit(opener, closer):
    def nest(depth):
        return f"{opener * depth}{'' if opener == '{' else 1}{closer * depth};"

    assert statements(nest(NESTING_LIMIT // 2))
    assert error(nest(NESTING_LIMIT + 1)).message == "Brackets are nested more than 2000 deep"


def test_long_chains():
    assert len(find("$a" + " . 1" * 20_000 + ";", nodes.Binary)) == 20_000
    assert len(statements("if (1);" + " elseif (1);" * 20_000)[0].branches) == 20_001


def test_threads_share_nothing():
    sources = [f"/** {number} */ function f() {{ {'g(<<A>> fn() => 1);' * 50} }}" for number in range(8)]
    with ThreadPoolExecutor(4) as pool:
        assert list(map(repr, pool.map(statements, sources))) == [repr(statements(source)) for source in sources]


@seeded
@given(st.binary().map(lambda data: data.decode("latin-1")))
def test_any_bytes_can_be_quoted(text):
    single = text.replace("\\", "\\\\").replace("'", "\\'")
    double = "".join(f"\\x{ord(byte):02x}" if byte in '\\"$' else byte for byte in text)
    assert expression(f"'{single}'").value == expression(f'"{double}"').value == text


@seeded
@given(st.integers(0, 2**63 - 1), st.sampled_from(["{}", "{:_}", "{:#x}", "{:#_b}", "0{:o}", "{:#o}"]))
def test_integers_in_every_base(number, form):
    value = expression(form.format(number)).value
    assert (type(value), value) == (int, number)


def test_damaged_scripts_give_a_tree_or_a_compile_error():
    chance = random.Random(1)
    cases = sorted((Path(__file__).parent / "phpt" / "syntax").glob("*.phpt"))
    scripts = [case.read_text("latin-1").partition("--FILE--\n")[2].partition("--EXPECT")[0] for case in cases]
    scripts = [[token.value for token in tokenize(script)] for script in [*scripts, "<?php" + PLACES]]
    noise = [*SPELLINGS.values(), *"'\"`\\$[]{}()<>,;\r\n\x00\xb2", "", "<<A>>", "<A>", "<<<A\n", "?>", "\\u{"]
    for _ in range(400):
        pieces = chance.choice(scripts).copy()
        pieces[chance.randrange(len(pieces))] = chance.choice(noise)
        source = "".join(pieces)
        try:
            placed = [node for statement in parse(source).body for node in statement.walk()]
        except CompileError as refusal:
            assert refusal.line >= 1, source
        else:
            assert all(node.start < node.end and 1 <= node.line <= node.end_line for node in placed), source
