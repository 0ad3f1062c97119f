"""What the array functions promise beyond their results: PHP's sort is a sort, and loops do not copy."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import run_source

from minphp.library.arrays.orders import positions_by
from minphp.library.arrays.quicksort import arrange
from minphp.runtime.arrays import PhpArray


@given(st.lists(st.integers(0, 20), max_size=80))
def test_the_sort_is_stable(values):
    expected = sorted(range(len(values)), key=values.__getitem__)
    assert positions_by(values, lambda left, right: left - right) == expected


@given(st.integers(0, 60), st.randoms())
def test_an_order_that_makes_no_sense_loses_nothing(count, random):
    assert sorted(arrange(count, lambda left, right: random.random() < 0.5)) == list(range(count))


def test_a_long_run_is_sorted():
    values = [number * 7919 % 3001 for number in range(3000)]
    assert [values[position] for position in positions_by(values, int.__sub__)] == sorted(values)


@pytest.mark.parametrize(
    "loop",
    [
        "foreach (range(1, 100) as $n) array_push($items, $n); while ($items) array_pop($items);",
        "$items = range(1, 100); while ($items) array_shift($items);",
        "foreach (range(1, 100) as $n) { $items[] = $n; end($items); reset($items); }",
        "array_reduce(range(1, 100), function ($carry, $n) { $carry[] = $n; return $carry; }, $items);",
    ],
)
def test_a_loop_does_not_copy_its_array_at_each_step(loop, monkeypatch):
    copies, copy = [], PhpArray.copy
    monkeypatch.setattr(PhpArray, "copy", lambda array: copies.append(len(array)) or copy(array))
    assert run_source(f"<?php $items = [0]; {loop} echo 'done';").stdout == "done"
    assert len(copies) <= 1
