"""--convert."""

import itertools
from codecs import BOM_UTF8, BOM_UTF16_LE

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import run_command, run_source
from teaching_support import SAMPLES, example_of, use

from minphp.dialects import NAMES
from minphp.dialects.reader import Reader
from minphp.syntax import nodes
from minphp.syntax.printer import to_source
from minphp.teaching.rewriting import name_and_arguments
from minphp.teaching.subjects import find_subjects


def converted(code, origin, target):
    result = use("convert", target, f"<?php {code}", dialect=origin)
    assert result.status == 0, result.stderr
    return result.stdout.removeprefix("<?php ")


@pytest.mark.parametrize(("origin", "target"), list(itertools.product(NAMES, NAMES)))
def test_each_pair(origin, target):
    first, _, last = use("convert", target, SAMPLES[origin]).stdout.splitlines()
    assert [first, last] == SAMPLES[target].splitlines()[::2]


@pytest.mark.parametrize(
    ("origin", "before", "target", "after"),
    [
        ("php8", "#[A, B(1),]", "metadata-2010", "<A> <B(1)>"),
        ("php8", "#[\n  A, // a, b\n  B,\n]", "annotations-2016", "<< new A >> // a, b\n  << new B >>"),
        ("php8", "#[A(), B /* , */ ,]", "attributes-2016", "<<A, B /* , */ >>"),
        ("php8", "#[A(1 >> 2, n: ']'),]", "attributes-2020", "<<A(1 >> 2, n: ']'),>>"),
        ("php8", "#[A(['k' => new B([1]), new C])]", "metadata-2010", "<A(array('k' => <B(array(1))>, <C>))>"),
        ("metadata-2010", "<A(array(<B(<C>)>))><D>", "php8", "#[A(array(new B(new C)))]#[D]"),
        ("attributes-2016", '<<A("$a isn\'t")>>', "php8", "#[A('$a isn\\'t')]"),
        ("annotations-2016", "<<new A(f($GLOBALS))>>", "attributes-2016", "<<A(f($GLOBALS))>>"),
        ("attributes-2020", "<<A>> #[B]", "php8", "#[A] #[B]"),
    ],
)
def test_forms(origin, before, target, after):
    assert converted(f"{before} class K {{}}", origin, target) == f"{after} class K {{}}"


@pytest.mark.parametrize(
    ("origin", "code", "target", "reason"),
    [
        ("attributes-2016", "<<A($x > 1)>> class K {}", "php8", "a variable, $x, in a constant expression"),
        ("attributes-2016", "<<A(fn() => $x)>> class K {}", "annotations-2016", "a variable, $x,"),
        ("attributes-2016", "<<A(f())>> class K {}", "attributes-2020", "not a constant expression"),
        ("php8", "#[A, A] class K {}", "attributes-2016", "a repeated name"),
        ("php8", "#[A, a] class K {}", "metadata-2010", "a repeated name"),
        ("php8", "function f(#[A] $x) {}", "attributes-2016-draft", "attributes on a parameter"),
        ("php8", "#[A\\B] class K {}", "attributes-2016-draft", "a qualified attribute name"),
        ("php8", "#[A(n: 1)] class K {}", "metadata-2010", "named arguments"),
        ("php8", "#[A(self::N)] class K {}", "annotations-2016", "an annotation has no scope"),
        ("php8", "class K { #[A] public $a, $b; }", "attributes-2016", "only the first of K::$a, $b"),
        ("annotations-2016", "<< 'text' >> class K {}", "php8", "a value with no name, such as 'text'"),
        ("attributes-2016", "<<Override>> class K {}", "php8", "cannot target class"),
    ],
)
def test_refusals(origin, code, target, reason):
    result = use("convert", target, f"<?php\n\n{code}", dialect=origin)
    assert (result.stdout, result.status) == ("", 1)
    assert result.stderr.startswith(f"test.php:3: {target} ") and reason in result.stderr


def test_each_refusal_has_the_line_of_its_attribute():
    source = "<?php\n#[\nA,\nB(1 + 1),\nC,\nA,\n]\nfunction f(\n#[D(n: 1)] $x) {}"
    assert [line.split(":")[1] for line in use("convert", "metadata-2010", source).stderr.splitlines()] == [*"469"]


def test_the_old_marker_keeps_its_meaning():
    events = example_of("attributes-2020")
    assert run_source(use("convert", "php8", events).stdout) == run_source(events)
    code = "namespace N; <<PhpAttribute(self::IS_REPEATABLE)>> class A {}"
    assert "#[\\Attribute(\\Attribute::TARGET_ALL | \\Attribute::IS_REPEATABLE)]" in converted(code, None, "php8")


def test_what_is_left_to_change_is_listed():
    calls = "$a = $r->getAttributes();\n$a[0]->newInstance();\n$class->newInstance(1);"
    assert use("convert", "metadata-2010", SAMPLES["attributes-2020"] + calls).stderr.splitlines()[:-1] == [
        "test.php:2: Attribute has no effect in metadata-2010",
        "test.php:2: Tag does not implement ReflectionAnnotation",
        "test.php:4: change getAttributes() to getAnnotations()",
        "test.php:5: newInstance() is gone; use what getAnnotations() gives",
    ]
    assert use("convert", "php8", SAMPLES["attributes-2020"] + calls).stderr == ""
    assert "--dialect attributes-2020" in use("convert", "attributes-2020", "<?php #[A] class K {}").stderr


@pytest.mark.parametrize(("mark", "encoding"), [(b"", "latin-1"), (BOM_UTF8, "utf-8"), (BOM_UTF16_LE, "utf-16-le")])
def test_other_bytes_and_the_file_stay(mark, encoding, tmp_path):
    text = '<?php declare(strict_types=1, DIALECT = "{}");\r\n\t{} class K {{}} // #[B] é\r\n?>\r\n#[C]'
    file, before = tmp_path / "a.php", mark + text.format("php8", "#[A]").encode(encoding)
    file.write_bytes(before)
    printed = run_command("--convert", "attributes-2016", file).stdout.encode("latin-1")
    assert (printed, file.read_bytes()) == (mark + text.format("attributes-2016", "<<A>>").encode(encoding), before)


values = st.recursive(
    st.sampled_from(["1", "-2.5", "'>>'", '"]"', "true", "K::N", "'<A>'", "1 >> 2", "self::N"]),
    lambda inner: st.builds(str.format, st.sampled_from(["[{}]", "array('k' => {})", "new N({})"]), inner),
    max_leaves=3,
)
items = st.builds(
    lambda name, arguments: name if arguments is None else f"{name}({', '.join(arguments)})",
    st.sampled_from(["A", "B", "C", "D", "E", "F", "N\\G"]),
    st.none() | st.lists(values, max_size=2),
)
groups = st.builds(
    lambda gap, listed, end: f"#[{gap.join(listed)}{end}]",
    st.sampled_from([",", ", ", ", // c\n"]),
    st.lists(items, min_size=1, max_size=2),
    st.sampled_from(["", ",", " "]),
)
places = st.sampled_from(
    ["{} class K {{}}", "{} function f() {{}}", "class K {{ {} public $p; }}", "class K {{ {} function m() {{}} }}"]
    + ["class K {{ {} const N = 1; }}", "function f({} $x) {{}}", "$f = {} fn() => 1;"]
)


def meaning(node):
    """`<A(1)>` and `new A(1)` are one thing, as are `[]` and `array()`."""
    if parts := name_and_arguments(node):
        return parts[0].text, [meaning(argument.value) for argument in parts[1]]
    if isinstance(node, nodes.Array):
        return [(item.key and to_source(item.key), meaning(item.value)) for item in node.items]
    return to_source(node)


def attributes_in(source):
    subjects = find_subjects(Reader(None, print).read(source))
    return [(subject.title, [*map(meaning, subject.items)]) for subject in subjects]


@settings(derandomize=True, max_examples=100, deadline=None, database=None)
@given(places, st.lists(groups, min_size=1, max_size=2), st.permutations(NAMES))
def test_there_and_back_again(place, written, dialects):
    source = f"<?php declare(dialect='php8'); {place.format(' '.join(written))}"
    origin, target = dialects[:2]
    for first, second in (("php8", origin), (origin, target)):
        there = use("convert", second, source)
        if there.status:
            assert (there.stdout, there.status) == ("", 1) and there.stderr.startswith("test.php:")
            return
        back = use("convert", first, there.stdout)
        assert attributes_in(back.stdout) == attributes_in(there.stdout) == attributes_in(source)
        source = there.stdout
