"""Properties of arrays and conversions, and how often arrays are copied."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import run_source

from minphp.runtime.arrays import PhpArray, string_key
from minphp.runtime.comparison import compare
from minphp.runtime.numbers import format_float, numeric
from minphp.runtime.operators import add, modulo, multiply
from minphp.runtime.values import INT_MAX, INT_MIN

integers = st.integers(INT_MIN, INT_MAX)
keys = st.integers(-2, 6) | st.sampled_from("ab")
steps = st.lists(st.tuples(st.sampled_from(["put", "append", "append", "remove", "copy"]), keys), max_size=30)


@given(steps)
def test_an_array_acts_as_an_ordered_map_whether_it_is_a_list_or_not(steps):
    array, model, largest = PhpArray([]), {}, None
    for value, (action, key) in enumerate(steps):
        if action == "copy":
            array = array.copy()
        elif action == "remove":
            array.remove(key)
            model.pop(key, None)
        else:
            if action == "append":
                key = 0 if largest is None else largest + 1
                array.append(value)
            else:
                array.put(key, value)
            model[key] = value
            if isinstance(key, int):
                largest = key if largest is None else max(largest, key)
        assert list(array.items()) == list(model.items())


@given(integers, st.sampled_from(["0", "+", " "]))
def test_only_the_plain_spelling_of_an_integer_is_an_integer_key(number, prefix):
    assert string_key(str(number)) == number
    assert string_key(f"{prefix}{number}") == f"{prefix}{number}"


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_float_reads_back_from_its_text(number):
    assert float(numeric(format_float(number))) == number


@given(integers, integers)
def test_integer_arithmetic_is_exact_or_becomes_float(a, b):
    for result, exact in ((add(a, b), a + b), (multiply(a, b), a * b)):
        assert type(result) is (int if INT_MIN <= exact <= INT_MAX else float)
        assert result == exact or (type(result) is float and math.isclose(result, exact))


@given(st.integers(-(2**53), 2**53), st.integers(1, 2**53))
def test_a_remainder_has_the_sign_of_the_dividend(a, b):
    assert modulo(a, b) == modulo(a, -b) == math.fmod(a, b)


comparable = st.none() | st.booleans() | integers | st.text("0123456789.e -a", max_size=4)


@given(comparable, comparable)
def test_comparison_is_antisymmetric(a, b):
    assert compare(a, b) == -compare(b, a)


@pytest.mark.parametrize(
    ("step", "copies"),
    [
        ("$a[] = $i;", 0),
        ("size($a); $a[] = $i;", 0),
        ("$o->list[] = $i; size($o->list);", 0),
        ("$a[0][] = $i; $a[0][0] += 1;", 0),
        ("Box::$all[] = $i;", 0),
        ("push($a); array_pop($a);", 0),
        ('$a["k$i"] = 1; unset($a["k$i"]);', 0),
        ("$a += [$i => 1];", 0),
        ("try { fail($a); } catch (Error) {} $a[] = $i;", 0),
        ("if ($i == 5) $kept = $a; $a[] = $i;", 1),
        ("$kept = $a; $a[] = $i;", 50),
    ],
)
def test_an_array_is_copied_only_when_it_is_really_shared(monkeypatch, step, copies):
    made, copy = [], PhpArray.copy
    monkeypatch.setattr(PhpArray, "copy", lambda array: made.append(1) or copy(array))
    result = run_source(f"""<?php
        class Box {{ public array $list; static $all; }}
        function size($list) {{ return count($list); }}
        function push(&$list) {{ $list[] = 1; }}
        function fail($list) {{ throw new Error; }}
        $n = 0; $a = [[$n]]; $o = new Box; $o->list = [$n]; Box::$all = [$n];
        for ($i = 0; $i < 50; $i++) {{ {step} }}
        echo $i;
    """)
    assert (result.stdout, len(made)) == ("50", copies)
