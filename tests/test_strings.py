"""Properties of the string functions."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from minphp.library.strings import escaping, tags, transfer, urls, words
from minphp.library.strings.natural import natural_compare
from minphp.library.strings.similarity import levenshtein

byte_strings = st.binary(max_size=200).map(lambda data: data.decode("latin-1"))


@pytest.mark.parametrize(
    ("encode", "decode"),
    [
        (transfer.bin2hex, transfer.hex2bin),
        (transfer.base64_encode, lambda text: transfer.base64_decode(text, True)),
        (transfer.quoted_printable_encode, transfer.quoted_printable_decode),
        (transfer.convert_uuencode, transfer.convert_uudecode),
        (urls.urlencode, urls.urldecode),
        (urls.rawurlencode, urls.rawurldecode),
        (escaping.addslashes, escaping.stripslashes),
        (lambda text: escaping.addcslashes(text, "\0..\x1f\\\x7f..\xff"), escaping.stripcslashes),
    ],
)
@given(text=byte_strings)
def test_decoding_undoes_encoding(encode, decode, text):
    assert decode(encode(text)) == text


@given(st.integers(0, 10**30), st.integers(0, 10**30))
def test_natural_order_is_that_of_the_numbers(first, second):
    assert natural_compare(f"page {first}.txt", f"page {second}.txt") == (first > second) - (first < second)


@given(st.text("ab ", max_size=40), st.integers(1, 8))
def test_wrapping_with_cuts_keeps_the_letters_within_the_width(text, width):
    lines = words.wordwrap(text, width, "\n", True).split("\n")
    assert max(map(len, lines)) <= width
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


@given(st.text("ab", max_size=8), st.text("ab", max_size=8))
def test_edit_distance_is_symmetric_and_bounded(left, right):
    distance = levenshtein(left, right, 1, 1, 1)
    assert distance == levenshtein(right, left, 1, 1, 1)
    assert abs(len(left) - len(right)) <= distance <= max(len(left), len(right))


@given(st.text("<>a/!?-'\" ", max_size=20))
def test_no_tag_is_left_after_stripping(text):
    assert not re.search(r"<\S", tags.strip_tags(text, None))
