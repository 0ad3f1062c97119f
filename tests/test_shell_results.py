"""What the prompt prints, and what it lives through."""

import pytest
from terminal import CTRL_C, CTRL_D, Terminal


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    with Terminal(tmp_path_factory.mktemp("results")) as terminal:
        yield terminal


@pytest.fixture
def prompt(shared):
    shared.paste(":dialect auto\n:reset")
    return shared


@pytest.mark.parametrize(
    ("code", "printed"),
    [
        ("[null, true, 1.0, 'k' => -2]", '= [0 => null, 1 => true, 2 => 1.0, "k" => -2]'),
        (r'"é\n\e\xff\$a"', r'= "é\n\e\xFF\$a"'),
        ("echo 'no newline'; 1", "no newline\n= 1"),
        ("var_dump(1)", "int(1)"),
        ("$loop = [1]; $loop[] = &$loop; $loop", "= [1, [*RECURSION*]]"),
        ("$o = new stdClass; $o->self = $o", "= stdClass {#1 self: stdClass {#1 *RECURSION*}}"),
        ("new class { public $a = 1; private $b; }", "= class@anonymous {#1 a: 1, private b: null}"),
        ("enum Size: int { case Big = 9; } Size::Big", "= Size::Big = 9"),
        ("fn (int $a, &...$b): ?int => 1", "= Closure {#1 function (int $a, &...$b): ?int}"),
        (
            "(new ReflectionFunction(#[Tag(MISSING, b: 2)] fn () => 1))->getAttributes()[0]",
            "= ReflectionAttribute {#3 Tag(MISSING, b: 2)}",
        ),
        (
            r"ast\parse_code('-$a')",
            "= ast\\Node {#1\n    source: -$a\n    AST_UNARY_MINUS\n      AST_VAR\n        'a'\n  }",
        ),
        (
            "['a' => [str_repeat('x', 40), str_repeat('y', 40)]]",
            f'= [\n    "a" => [\n      "{"x" * 40}",\n      "{"y" * 40}",\n    ],\n  ]',
        ),
    ],
)
def test_values(prompt, code, printed):
    assert prompt.enter(code) == printed


def test_large_values_are_cut_short(prompt):
    assert prompt.enter("range(1, 100000)").endswith("100,\n    ... 99900 more\n  ]")
    assert prompt.enter("str_repeat('x', 10 ** 6)").endswith('x"... 1000000 bytes in all')
    assert len(prompt.enter("$a = 1; for ($i = 0; $i < 50; $i++) $a = [$a, $a, $a]; $a")) < 10000


def test_the_last_value_and_exception_are_kept(prompt):
    prompt.enter("20 + 1")
    assert prompt.enter("throw new LogicException('why')") == "LogicException: why"
    assert prompt.enter("[$_ * 2, $_e->getMessage()]") == '= [42, "why"]'


@pytest.mark.parametrize(
    ("code", "printed"),
    [
        ("class Half implements Countable {}", "Fatal error: Class Half contains 1 abstract method"),
        ("class Half extends Missing {}", 'Error: Class "Missing" not found'),
        ("function strlen() {}", "Fatal error: Cannot redeclare function strlen()"),
        ("break;", "Fatal error: 'break' not in the 'loop' or 'switch' context"),
        ("function deeper() { deeper(); } deeper()", "Error: Maximum call stack size reached"),
        ("str_repeat('x', 1 << 40)", "Fatal error: Out of memory"),
        ("ini_set('max_execution_time', 1); while (true) {}", "Fatal error: Maximum execution time of 1 second"),
        (
            "ini_set('memory_limit', '20M'); for ($s = [];;) $s[] = str_repeat('x', 9999);",
            "Fatal error: Allowed memory",
        ),
    ],
)
def test_nothing_ends_the_prompt(prompt, code, printed):
    prompt.enter("$kept = 7; $last = new class { function __destruct() { echo 'gone'; } }; null")
    for _ in range(2):
        assert prompt.enter(code).startswith(printed)
    assert prompt.enter("unset($last); [$kept, class_exists('Half')]") == "gone\n= [7, false]"


def test_a_long_message_is_broken_between_words(prompt):
    assert prompt.enter("throw new Error(str_repeat('日本語 été ', 8))").splitlines() == [
        "Error: " + "日本語 été " * 6 + "日本語",
        "  été 日本語 été",
    ]


def test_ctrl_c_stops_an_endless_loop(prompt):
    prompt.type("$kept = 7; echo strtoupper('running'); while (true) {}\r", until="RUNNING")
    prompt.type(CTRL_C, until="php> ")
    assert prompt.see("Interrupted.") and prompt.enter("$kept") == "= 7"


def test_the_prompt_holds_no_object_but_the_last_value(prompt):
    prompt.enter("$a = new class { public $name; function __destruct() { echo 'gone'; } }")
    prompt.type("$a->na\t", until="php> $a->name")
    prompt.enter("")
    prompt.enter(":ls $a")
    assert prompt.enter("unset($a); echo ' first'") == "gone first"


def test_namespace_imports_and_strictness_last(prompt):
    for entry in ("declare(strict_types=1)", "namespace Shop", "use ArrayObject as Bag", "class Order {}"):
        assert prompt.enter(entry) == ""
    assert prompt.enter("[Order::class, Bag::class]") == r'= ["Shop\Order", "ArrayObject"]'
    assert prompt.enter("strlen(1)").startswith("TypeError")
    assert prompt.see("namespace Shop")


@pytest.mark.parametrize(
    ("code", "meant"),
    [
        ("strlne('a')", "strlen()"),
        ("$cuont", "$count"),
        ("new Exceptoin", "Exception"),
        ("PHP_EOLL", "PHP_EOL"),
        ("(new Exception)->getMesage()", "Exception::getMessage()"),
        ("namespace App; new Exception", "\\Exception"),
        (":dialetc", ":dialect"),
    ],
)
def test_an_unknown_name_suggests_the_nearest(prompt, code, meant):
    prompt.enter("$count = 1")
    assert f"Did you mean {meant}?" in prompt.enter(code)


def test_an_error_elsewhere_names_its_place(prompt):
    prompt.enter("function half($n) {", "return $n % 0;", "}")
    assert prompt.enter("half(1)") == "DivisionByZeroError: Modulo by zero\n  in entry 1 on line 2: return $n % 0;"


def test_a_function_is_replaced_for_code_that_has_run(prompt):
    assert prompt.enter("function inner() { return 1; } $outer = fn () => inner(); $outer()") == "= 1"
    assert prompt.enter("function inner() { return 2; }") == "Replaced function inner()."
    assert prompt.enter("$outer()") == "= 2"


def test_a_class_is_replaced_for_new_objects_only(prompt):
    prompt.enter("class A { function v() { return 1; } } class B extends A {} function make() { return new A; }")
    prompt.enter("$old = make()")
    assert prompt.enter("class A { function v() { return 2; } }") == "Replaced class A, class B."
    assert "Replaced" not in prompt.enter("class A implements Countable {}")
    assert prompt.enter("[$old->v(), make()->v(), (new B)->v()]") == "= [1, 2, 2]"


@pytest.mark.parametrize(
    ("call", "dialect", "printed"),
    [
        ("$f->getAnnotations()", "annotations-2016", '= ["A"]'),
        ("$f->getAttributes()[0]->getArguments()", "attributes-2020", '= ["a"]'),
        ("count($f->getAttributes('strtoupper'))", "attributes-2020", "= 1"),
    ],
)
def test_a_wrong_guess_gives_the_command_that_mends_it(prompt, call, dialect, printed):
    assert "Guessed the dialect attributes-2016" in prompt.enter("<<strtoupper('a')>> function f() {}")
    prompt.enter("$f = new ReflectionFunction('f')")
    assert prompt.enter(call).count(f"    :dialect {dialect}") == 1
    prompt.enter(f":dialect {dialect}")
    assert prompt.enter(call) == printed


@pytest.mark.parametrize(("keys", "status"), [(CTRL_D, 0), (":quit\r", 0), ("exit(3)\r", 3)])
def test_a_script_runs_first_and_ends_when_the_prompt_does(tmp_path, keys, status):
    (tmp_path / "a.php").write_text("<?php $a = 5; register_shutdown_function(fn () => print 'bye'); echo 'hi'; exit;")
    with Terminal(tmp_path, "-a", "a.php") as prompt:
        assert prompt.greeting.endswith("\nhi")
        assert prompt.enter("$a") == "= 5"
        assert prompt.leave(keys) == ("bye", status)


def test_a_script_opens_the_prompt_in_its_own_scope(tmp_path):
    (tmp_path / "a.php").write_text(
        """<?php namespace Bank;
        class Account {
            private $balance = 10;
            function pay($amount) {
                \\minphp\\shell();
                echo $this->balance - $amount, ' ', implode(',', array_keys(get_defined_vars()));
            }
        }
        (new Account)->pay(1);"""
    )
    with Terminal(tmp_path, "a.php") as prompt:
        assert "a.php on line 5" in prompt.greeting and ">   5 " in prompt.greeting
        prompt.type("$this->ba\t", until="php> $this->balance")
        assert prompt.enter(" += 90") == "= 100"
        assert prompt.enter("$amount = 30; Account::class") == r'= "Bank\Account"'
        assert "cannot be reset" in prompt.enter(":reset")
        assert prompt.enter("class Half implements \\Countable {}").startswith("Fatal error")
        assert prompt.leave("exit\r") == ("70 amount", 0)
