"""What each dialect accepts, how one is chosen, and what tools can learn from it."""

import io

import pytest
from support import run_source

from minphp.dialects import NAMES, dialect_named
from minphp.dialects.built_ins import BUILT_INS
from minphp.dialects.entries import Watch
from minphp.dialects.reader import Reader
from minphp.interpreter import Engine
from minphp.runtime.output import Output
from minphp.syntax.errors import CompileError, ParseError

BRACKETS = dict.fromkeys(NAMES, "<<A>>") | {"metadata-2010": "<A>", "php8": "#[A]"}
OF_2016 = ["attributes-2016-draft", "attributes-2016"]
MODERN = ["attributes-2020", "php8"]


def read(code, option=None):
    return Reader(option, lambda hint: None).read(code, in_php=True)


def refusal(code, option=None):
    with pytest.raises(CompileError) as caught:
        read(code, option)
    return caught.value


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    ("template", "accepted_by"),
    [
        ("@ enum E {} @ function f() {} class C { @ public $p { @ get => 1; } @ function m() {} }", NAMES),
        ("class C { @ const K = 1; }", OF_2016 + MODERN),
        ("enum E { @ case K; }", OF_2016 + MODERN),
        ("function f(@ $p) {}", ["metadata-2010", "annotations-2016", *MODERN]),
        ("$f = @ fn() => 1;", ["annotations-2016", *MODERN]),
        ("$o = new @ class {};", ["annotations-2016", *MODERN]),
        ("@ const K = 1;", MODERN),
    ],
)
def test_places(name, template, accepted_by):
    code = f"declare(dialect='{name}');\n{template.replace('@', BRACKETS[name])}"
    if name in accepted_by:
        assert read(code).dialect == name
    else:
        problem = refusal(code)
        assert problem.message.startswith(f"The dialect {name} does not allow attributes on") and problem.line == 2


@pytest.mark.parametrize(
    ("name", "brackets", "message", "hinted"),
    [
        ("metadata-2010", "<A, B>", "several annotations", None),
        ("metadata-2010", "<A([1])>", "a value that is not", None),
        ("metadata-2010", "<A(<B(array(1 + 1))>)>", "a value that is not", None),
        ("metadata-2010", "<A(array(...B))>", "an array element", None),
        ("metadata-2010", "<A(b: 1)>", "named arguments", None),
        ("metadata-2010", "<A> <\\a>", "Cannot redeclare annotation 'a'", None),
        ("metadata-2010", "<<1>>", "the notation <<...>>", "annotations-2016"),
        ("attributes-2016-draft", "<<A\\B, C($d)>>", "a qualified attribute name", "attributes-2016"),
        ("attributes-2016", "<<__a, b($c)>>", "Unknown special attribute __a", "attributes-2016-draft"),
        ("attributes-2016", "<<a, a>>", "Redeclared attribute a", "attributes-2020"),
        ("attributes-2016", "<<A,>>", "a trailing comma", "attributes-2020"),
        ("attributes-2016", "<<A(), B>>", "empty parentheses", "attributes-2020"),
        ("attributes-2016", "<<A(...$b)>>", "unpacking", "annotations-2016"),
        ("attributes-2016", "<<A>> #[B]", "the notation #[...]", "attributes-2020"),
        ("annotations-2016", "<<1, 2>>", "several annotations", None),
        ("annotations-2016", "<<$a[]>>", "Cannot use [] for reading", None),
        ("attributes-2020", "<<true>>", "not a name with arguments", "annotations-2016"),
        ("attributes-2020", "<<A\\B($c), D>>", "Constant expression contains invalid", "attributes-2016"),
        ("attributes-2020", "<<PhpAttribute, A(b: 1)>>", '"PhpAttribute" cannot target function', None),
        ("attributes-2020", "<<NoDiscard>> #[NoDiscard]", "must not be repeated", None),
        ("php8", "<A>", 'syntax error, unexpected token "<"', "metadata-2010"),
    ],
)
def test_a_refused_form_says_who_would_accept_it(name, brackets, message, hinted):
    problem = refusal(f"{brackets} function f() {{}}", name)
    assert message in problem.message
    assert problem.hint.startswith(f"this is valid in {hinted};") if hinted else problem.hint is None


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("<A> class C {}", "metadata-2010"),
        ("<<A>> class C {} // getAnnotations() newInstance() Attribute", "attributes-2016"),
        ("<<A>> class C {} $r?->GetAnnotations(); $r->newInstance();", "annotations-2016"),
        ("<<null>> class C {}", "annotations-2016"),
        ("<<(A)>> class C {}", "annotations-2016"),
        ("<<A>> class C {} $r->isRepeated();", "attributes-2020"),
        ("namespace N; use Attribute as B; <<A>> class C {}", "attributes-2020"),
        ("<<A>> class C {} #[B] class D {}", "attributes-2020"),
        ("<<A,>> class C {}", "attributes-2020"),
        ("<<A(b: 1)>> class C {}", "attributes-2020"),
        ("<<A>> <<A>> class C {}", "attributes-2020"),
        ("function f(<<A>> $p) {}", "attributes-2020"),
    ],
)
def test_guesses(code, expected):
    file = read(code)
    assert (file.dialect, file.is_guessed) == (expected, True)


@pytest.mark.parametrize(
    ("code", "option", "expected"),
    [
        ("echo 1 << 2, '#[';", None, "php8"),
        ("#[A] class C {}", "attributes-2016", "php8"),
        ("class C {}", "attributes-2016", "attributes-2016"),
        ("declare(strict_types=1); declare(dialect='attributes-2020'); <<A>> class C {}", "php8", "attributes-2020"),
    ],
)
def test_what_is_no_guess(code, option, expected):
    file = read(code, option)
    assert (file.dialect, file.is_guessed) == (expected, False)


def test_the_entry_script_counts_and_a_guess_is_told_once():
    included = "eval('<<A>> function f() {}'); eval('<<B>> function g() {}');"
    result = run_source(f"<?php {included} echo (new ReflectionFunction('f'))->getAttributes()[0]->getTarget();")
    assert result.stdout == "2"
    assert result.stderr.count("attributes-2020") == 1 and "--dialect" in result.stderr


@pytest.mark.parametrize(
    ("code", "message", "incomplete"),
    [
        ("echo 1; <p>Hello</p>", 'unexpected token "<"', False),
        ("<<A(1 +)>> class C {}", 'unexpected token ")"', False),
        ("<<A>>", "unexpected end of file", True),
        ("<a>", 'unexpected token "<"', True),
    ],
)
def test_a_parse_error_is_about_what_was_meant(code, message, incomplete):
    problem = refusal(code)
    assert isinstance(problem, ParseError) and message in problem.message and problem.incomplete == incomplete


def test_remarks_before_an_error_are_kept():
    assert "non-compound name" in refusal("use A; #[Override] class C {}").diagnostics[0].message


@pytest.mark.parametrize(("name", "flags"), BUILT_INS.items())
def test_the_compiler_and_the_classes_agree_on_targets(name, flags):
    code = f"<?php echo (new ReflectionClass('{name}'))->getAttributes()[0]->newInstance()->flags;"
    assert run_source(code).stdout == str(flags)


@pytest.mark.parametrize(
    ("name", "brackets", "call", "steps"),
    [
        ("metadata-2010", "<A>", "getAnnotations()", "read resolved evaluated read memoized"),
        ("attributes-2016", "<<A($b)>>", "getAttributes()", "read kept as a tree read kept as a tree"),
        ("annotations-2016", "<<new A>>", "getAnnotations()", "read evaluated read memoized"),
        ("php8", "#[A]", "getAttributes()[0]->newInstance()", " ".join(["read resolved checked evaluated"] * 2)),
        ("php8", "#[A]", "getAnnotations()", "refused"),
    ],
)
def test_an_observer_is_told_each_step(name, brackets, call, steps):
    engine, events = Engine(Output(len, lambda: None, len), io.BytesIO(), dialect=name), []
    engine.machine.state(Watch).observer = events.append

    def run(code):
        engine.call(lambda: engine.attempt(lambda: engine.execute(code, "test.php", in_php=True)))

    run("#[Attribute] class A implements ReflectionAnnotation {}")
    run(f"{brackets} function f() {{}}")
    [entry] = dialect_named(name).entries(engine.machine.functions["f"].metadata)
    assert not entry.is_evaluated and entry.source in brackets and not events
    run(f"(new ReflectionFunction('f'))->{call};" * 2)
    engine.close()
    assert " ".join(event.step for event in events if event.entry is entry) == steps
    assert entry.is_evaluated == ("evaluated" in steps)
