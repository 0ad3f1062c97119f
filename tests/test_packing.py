"""A tree from the cache is the tree that went in, and what the checks note on it is complete."""

import re
from contextlib import suppress

import pytest
from support import ROOT

from minphp.dialects.reader import Reader
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError
from minphp.syntax.packing import pack, unpack


@pytest.fixture(scope="module")
def trees():
    found = []
    for path in [*ROOT.glob("examples/**/*.php"), *ROOT.glob("tests/phpt/**/*.phpt"), *ROOT.glob("tests/data/*.php")]:
        source = re.split(r"\n--EXPECTF?--\n", path.read_text("latin-1").rpartition("--FILE--\n")[2])[0]
        with suppress(CompileError):
            found.append(Reader(None, lambda hint: None).read(source))
    assert len(found) > 150
    return found


def test_packing_keeps_all_that_a_node_has(trees):
    for tree in trees:
        for original, copy in zip(tree.walk(), unpack(pack(tree)).walk(), strict=True):
            assert type(copy) is type(original)
            for name, value in vars(original).items():
                holds_nodes = any(isinstance(each, nodes.Node) for each in (value if type(value) is list else [value]))
                assert holds_nodes or repr(getattr(copy, name)) == repr(value), (original, name)


def test_a_body_stays_packed_until_it_is_read():
    [function] = unpack(pack(Reader(None, print).read("<?php function f() { if ($a) { echo 1; } }"))).body
    assert "body" not in vars(function)
    [branch] = function.body[0].branches
    assert "body" not in vars(branch)
    assert repr(branch.body) == "[Echo([Literal(1)])]"


def test_a_routine_lists_every_variable_in_its_body(trees):
    for routine in (node for tree in trees for node in tree.walk() if isinstance(node, nodes.Routine)):
        inside = [node for statement in routine.body or () for node in statement.walk(nodes.Declaration)]
        assert {node.name for node in inside if type(node) is nodes.Variable} <= set(routine.variables), routine
