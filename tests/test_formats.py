"""Properties of JSON, serialization and regular expressions."""

import json

from hypothesis import given, settings
from hypothesis import strategies as st
from support import run_source

from minphp.library.pcre.engine import Subject

SERIALIZED = [
    'a:3:{i:0;d:0.5;s:1:"k";R:2;i:1;a:1:{i:0;R:1;}}',
    'O:1:"T":3:{s:1:"a";i:1;s:4:"\0*\0b";R:2;s:4:"\0T\0c";r:1;}',
    'a:2:{i:0;O:1:"U":1:{i:0;b:1;}i:1;E:3:"E:A";}',
    'O:7:"Unknown":2:{s:1:"a";S:2:"\\41b";i:0;N;}',
    'a:2:{i:0;C:11:"ArrayObject":21:{x:i:0;a:0:{};m:a:0:{}}i:0;R:3;}',
    'O:9:"Exception":1:{s:7:"\0*\0code";a:0:{}}',
]
CLASSES = """
    enum E { case A; }
    class T { public int $a; protected $b; private ?T $c; function __wakeup() {} }
    class U { function __unserialize($data) {} }
"""

trees = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-(2**63), 2**63 - 1)
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.text("aé/0 ", max_size=3), inner, max_size=4),
    max_leaves=12,
)


@st.composite
def damaged(draw):
    text = draw(st.sampled_from(SERIALIZED))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        text = (
            text[:start]
            + draw(st.text('0129-:;{}"\0\\aRriNOCEsST', max_size=2))
            + text[start + draw(st.integers(0, 2)) :]
        )
    return text


def literal(text):
    return f"hex2bin('{text.encode().hex()}')"


def output_of(code):
    result = run_source(f"<?php {code}")
    assert result.status == 0, result.stdout
    return result.stdout.encode("latin-1").decode()


@settings(max_examples=20)
@given(st.lists(damaged(), min_size=20, max_size=20))
def test_damaged_text_is_refused_or_gives_a_value_that_survives_a_round_trip(texts):
    code = f"""{CLASSES}
        foreach ([{", ".join(map(literal, texts))}] as $text) {{
            try {{ $again = serialize(@unserialize($text)); }} catch (Throwable) {{ $again = 'N;'; }}
            echo $again === 'b:0;' || @unserialize($again) !== false ? '.' : $again;
        }}
    """
    assert output_of(code) == "." * len(texts)


@settings(max_examples=40)
@given(trees, st.booleans())
def test_json_comes_back_the_same_through_serialization(tree, is_ascii):
    flags = "JSON_PRESERVE_ZERO_FRACTION" if is_ascii else "JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_UNICODE"
    text = literal(json.dumps(tree, ensure_ascii=is_ascii))
    assert json.loads(output_of(f"echo json_encode(unserialize(serialize(json_decode({text}))), {flags});")) == tree


@settings(max_examples=30)
@given(trees)
def test_both_json_readers_agree(tree):
    # An integer beyond 64 bits sends the text to the parser of our own.
    code = f"""
        $text = {literal(json.dumps(tree, indent=1))};
        var_export(serialize(json_decode("[$text,1]")[0]) === serialize(json_decode("[$text,{2**64}]")[0]));
    """
    assert output_of(code) == "true"


@settings(max_examples=30)
@given(st.sampled_from(["", "a*", r"\b", "(a)|(b)?", "(?=b)", "^|$"]), st.text("ab é\n", max_size=8))
def test_replacing_all_at_once_is_replacing_one_by_one(pattern, subject):
    arguments = f"'/{pattern}/mu', '<$2\\0\\$>', {literal(subject)}"
    assert output_of(f"echo preg_replace({arguments});") == output_of(f"echo preg_replace({arguments}, 99);")


def test_a_long_subject_is_prepared_once_for_many_matches(monkeypatch):
    prepared = []
    monkeypatch.setattr("minphp.library.pcre.state.Subject", lambda text: prepared.append(text) or Subject(text))
    code = r"""
        $text = str_repeat("\u{e9} ", 500);
        for ($at = 0; preg_match('/\w|\s/Au', $text, $match, 0, $at); $at += strlen($match[0]));
        echo $at;
    """
    assert output_of(code) == "1500"
    assert len(prepared) == 1
