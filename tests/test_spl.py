"""SPL's data structures agree with plain Python models."""

import json

from hypothesis import given, settings
from hypothesis import strategies as st
from support import run_source

numbers = st.lists(st.integers(-9, 9), max_size=30)


def result_of(code):
    return json.loads(run_source(f"<?php {code}").stdout)


@settings(max_examples=15)
@given(numbers, numbers)
def test_a_heap_gives_its_elements_in_order(first, second):
    code = f"""
        $heap = new SplMinHeap();
        array_map($heap->insert(...), {first});
        $heap->next();
        array_map($heap->insert(...), {second});
        echo json_encode(iterator_to_array($heap, false));
    """
    assert result_of(code) == sorted(sorted(first)[1:] + second)


@settings(max_examples=15)
@given(st.recursive(numbers, lambda branch: st.lists(branch | st.integers(0, 9), max_size=4), max_leaves=8))
def test_a_recursive_walk_reaches_every_leaf_in_order(tree):
    def leaves(node):
        return [leaf for child in node for leaf in leaves(child)] if isinstance(node, list) else [node]

    walk = f"new RecursiveIteratorIterator(new RecursiveArrayIterator({tree}))"
    assert result_of(f"echo json_encode(iterator_to_array({walk}, false));") == leaves(tree)
