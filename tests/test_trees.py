"""The trees of attributes-2016: every node converts, and `ast\\to_source` gives the tree back."""

import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

from minphp.dialects.trees import kinds
from minphp.dialects.trees.mapping import Malformed, Tree
from minphp.dialects.trees.source import parse_tree, tree_source
from minphp.syntax.errors import ParseError

EXPRESSIONS = r"""
    $a?->b->c(D)
    $a + $b * ($c - 1) > 0
    !!$a && -$b ** -2 >= ($c ?? +1)
    $a || $b = (int)~$c
    ($a ? 1 : 2) ? 3 : ($b ?: 4)
    $a < $b <=> @$c
    $a |> (fn($x) => $x) |> strlen(...)
    clone $a->b
    (clone $a)->b
    clone ($a + 1)
    [1, 'k' => &$v, ...$rest]
    list(, 'a' => list($b)) = $c
    $$a->{'b c'}?->d(e: 1, ...$f)[]
    A::$b . A::B . static::c() . $d::{$e} . __LINE__
    'A::b'($x++, --$y, ++$x, $y--)
    new \A\B(1) instanceof $c
    $a ??= $b **= $c =& $d
    isset($a) xor empty($b)
    print include $a
    exit(1) || throw $e
    ("a $b {$c->d}")
    `ls $a`
    yield $a => yield from $b
"""

FILE = r"""<?php
declare(strict_types=1);
namespace A;
use B\C as D, E; use function f; use G\{H, const I};
#[J] const K = 1, L = 2;
/** Doc. */
#[M(1), N] function &o(#[P] ?int $a, array|(Q&R) &$b = [], callable ...$c): static {
    global $d, $e; static $f = 1, $g; unset($d, $e); echo 1, 2; { (void) x(); }
    if (1) {} elseif (2) { return; } else { if (3) goto end; }
    while (1) break 1; do continue; while (0); for (;1, 2;) {} foreach ($a as $k => &$v) {} foreach ($a as list($z)) {}
    switch (1) { case 1: default: f(); } try {} catch (S|T) {} catch (U $u) {} finally {}
    end: return match (1) { 1, 2 => static function () use ($a, &$b) {}, default => new #[V] class(1) extends W {} };
}
abstract class X extends Y implements Z {
    use T1, T2 { T1::a insteadof T2; a as protected b; T2::a as c; } use T3;
    final const int C = 1; var $p, $q = 1; private(set) int $r { get => 1; final set(int $v) {} }
    function __construct(readonly int $s { set => 1; }) {} abstract protected static function m();
}
interface I1 extends I2, I3 { public $p { &get; } } trait T1 {} enum E1: int { case A = 1; }
?>text<?php __halt_compiler();"""


def kinds_in(tree):
    return {tree.kind}.union(*map(kinds_in, tree.children)) if isinstance(tree, Tree) else set()


def lines(text):
    return [line.strip() for line in text.strip().splitlines()]


@pytest.mark.parametrize("code", lines(EXPRESSIONS))
def test_an_expression_is_written_as_it_was(code):
    assert tree_source(parse_tree(code)) == code


def test_a_file_parses_back_to_the_same_tree():
    tree = parse_tree(FILE)
    assert parse_tree(tree_source(tree)) == tree


def test_the_samples_have_every_kind():
    assert set().union(*(kinds_in(parse_tree(code)) for code in [FILE, *lines(EXPRESSIONS)])) == set(kinds.KINDS)


def test_the_manual_gives_each_later_kind_its_number():
    documented = re.findall(r"^\| (\d+) \| `([A-Z_]+)` \|", (ROOT / "docs/trees.md").read_text("utf-8"), re.M)
    later = {name for _, ours in kinds._ROWS.values() for name in ours.split()}
    assert {name: int(number) for number, name in documented} == {name: kinds.KINDS[name] for name in later}


BINARY = st.sampled_from([*kinds.BINARY, ">", ">=", "&&", "||", "and", "or", "??", "?:"])
PREFIX = st.sampled_from(["!", "-", "~", "@", "(int)", "clone ", "print ", "throw ", "$v = ", "yield ", "include "])
SUFFIX = st.sampled_from(["[0]", "->p", "::C", "()", " instanceof C"])
GENERATED = st.recursive(
    st.sampled_from(["$a", "1", "'s'", "C", "new C"]),
    lambda inner: (
        st.builds("({}) {} ({})".format, inner, BINARY, inner)
        | st.builds("{}({})".format, PREFIX, inner)
        | st.builds("({}){}".format, inner, SUFFIX)
    ),
    max_leaves=6,
)


@settings(max_examples=80)
@given(GENERATED)
def test_any_expression_parses_back_to_the_same_tree(code):
    tree = parse_tree(code)
    assert parse_tree(tree_source(tree)) == tree


HAND_MADE = st.recursive(
    st.sampled_from([None, 1, 1.5, "a", "a b"]),
    lambda inner: st.builds(
        Tree,
        st.sampled_from(sorted(kinds.KINDS)),
        st.lists(inner, max_size=4).map(tuple),
        st.sampled_from([0, 0, 1, 7]),
        st.sampled_from([None, "f"]),
    ),
    max_leaves=5,
)


@settings(max_examples=100)
@given(HAND_MADE)
def test_a_tree_made_by_hand_is_written_or_refused(tree):
    with suppress(Malformed):
        assert isinstance(tree_source(tree), str)


@pytest.mark.parametrize("code", ["", "1 +", "1; 2", "echo 1", "<?php 1 +"])
def test_what_is_neither_an_expression_nor_a_file_is_refused(code):
    with pytest.raises(ParseError):
        parse_tree(code)
