"""The token stream, and files as people save them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from minphp.syntax.lexer import tokenize
from minphp.syntax.source import count_lines, decode
from minphp.syntax.tokens import AMPERSAND, REFERENCE, SPELLINGS

NO_BREAK_SPACE = "\xc2\xa0"
TEXT = "ENCAPSED_AND_WHITESPACE"
FRAGMENTS = [*SPELLINGS.values(), *"'\"`\\$[]{}()<> \t\r\n#a0.\x00\xc2\xa0", "<?php ", "?>", "/*", "*/", "<<<a\n", "$a"]


def kinds(code):
    return " ".join(token.type for token in tokenize(code, in_php=True) if token.type != "WHITESPACE")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (r"a A\b \a NameSpace\a \ ", "STRING NAME_QUALIFIED NAME_FULLY_QUALIFIED NAME_RELATIVE NS_SEPARATOR"),
        ("WHILE Die __line__ Xor", "WHILE EXIT LINE LOGICAL_XOR"),
        ("$a-> /**/ class?->list", "VARIABLE OBJECT_OPERATOR COMMENT STRING NULLSAFE_OBJECT_OPERATOR STRING"),
        ("$a-->new", "VARIABLE DEC > NEW"),
        ("enum A enum extends enum(", "ENUM STRING STRING EXTENDS STRING ("),
        ("yield /* c */ FROM yield fromage", "YIELD_FROM YIELD STRING"),
        ("PRIVATE(set) private (set)", "PRIVATE_SET PRIVATE ( STRING )"),
        ("( Int ) (binary) (void) (other)", "INT_CAST STRING_CAST VOID_CAST ( STRING )"),
        ("& $a &... & b", f"{REFERENCE} VARIABLE {REFERENCE} ELLIPSIS {AMPERSAND} STRING"),
        (
            "1_0 0x1F 0o7 1. .5e3 9223372036854775808 1_",
            "LNUMBER LNUMBER LNUMBER DNUMBER DNUMBER DNUMBER LNUMBER STRING",
        ),
        ("1...2 <=> |> **=", "DNUMBER . DNUMBER SPACESHIP PIPE POW_EQUAL"),
        ("#[ # a\n/**/ /** d */ // b ?> c", "ATTRIBUTE COMMENT COMMENT DOC_COMMENT COMMENT CLOSE_TAG INLINE_HTML"),
        (r"""b'a' B"\$a $ {" """, "CONSTANT_ENCAPSED_STRING CONSTANT_ENCAPSED_STRING"),
        ('"$a[-1] $b->c->d"', f'" VARIABLE [ - NUM_STRING ] {TEXT} VARIABLE OBJECT_OPERATOR STRING {TEXT} "'),
        ('"{$a}${b}"', '" CURLY_OPEN VARIABLE } DOLLAR_OPEN_CURLY_BRACES STRING_VARNAME } "'),
        ("<<<A\n AB $a\n A;", f"START_HEREDOC {TEXT} VARIABLE {TEXT} END_HEREDOC ;"),
        ("<<<'A'\n$a\nA;", f"START_HEREDOC {TEXT} END_HEREDOC ;"),
        ("<<<A>>", "SL < STRING SR"),
        ("__halt_compiler ( ); 'data", "HALT_COMPILER ( ) ; INLINE_HTML"),
        ("\x01 08 'open", f"BAD_CHARACTER LNUMBER {TEXT}"),
        (f"echo{NO_BREAK_SPACE}$a{NO_BREAK_SPACE}as\xe2\x80\xafb", "ECHO VARIABLE AS STRING"),
        ("$voil\xc3\xa0 \xc2\xa9", "VARIABLE STRING"),
    ],
)
def test_kinds(code, expected):
    assert kinds(code) == expected


@pytest.mark.parametrize(
    ("source", "values"),
    [
        ("a<?PHP\r\n b?>\r\n\nc", ["a", "<?PHP\r\n", " ", "b", "?>\r\n", "\nc"]),
        ("<?=1?><?phpinfo", ["<?=", "1", "?>", "<?", "phpinfo"]),
        ("#!/bin/php\n<?php", ["#!/bin/php\n", "<?php"]),
    ],
)
def test_tags(source, values):
    assert [token.value for token in tokenize(source)] == values


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_lines(newline):
    source = "<?php\n$a /*\n*/ $b '\n' $c <<<X\n$d\nX; // c\n$e ?>\n\n<?= $f".replace("\n", newline)
    assert [token.lineno for token in tokenize(source) if token.type == "VARIABLE"] == [2, 3, 4, 5, 7, 9]


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.lists(st.sampled_from(FRAGMENTS), max_size=25).map("".join), st.booleans())
def test_tokens_add_up_to_the_source(source, in_php):
    index = 0
    for token in tokenize(source, in_php=in_php):
        assert (token.index, token.value) == (index, source[index : token.end])
        assert token.lineno == 1 + count_lines(source[:index])
        index = token.end
    assert index == len(source)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_a_byte_order_mark_says_how_to_read_a_file(encoding):
    assert decode("\ufeff<?php 'é😀';".encode(encoding)).encode("latin-1") == "<?php 'é😀';".encode()


@pytest.mark.parametrize("data", [b"", b"caf\xe9", b"\xff\xfeodd", bytes(range(256))])
def test_other_bytes_pass_through(data):
    assert decode(data).encode("latin-1") == data
