"""`:save` gives a script that prints what the entries did."""

import pytest
from pipe import session
from support import run_file


@pytest.fixture
def saved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path / "saved.php"


@pytest.mark.parametrize(
    ("entries", "printed"),
    [
        (["function f() { return 1; }", "echo f()", "function f($a) { return $a; }", "echo f(2)"], "12"),
        (["function f() { echo 1; } function g() { f(); }", "g()", "g(); function f() { echo 2; }"], "12"),
        (["const C = 1", "echo C", "const C = 2", "echo C"], "12"),
        (["if (1) { function f() { echo 1; } }", "f()", "function f() { echo 2; }", "f()"], "12"),
        (
            [
                *("namespace N", "class A { function a() { echo 1; } }", "class B extends A {}", "$old = new B"),
                *("class A { function a($n) { echo $n; } }", "class C extends B { function a($n) { echo -$n; } }"),
                "$old->a(); (new B)->a(2); (new C)->a(3)",
            ],
            "12-3",
        ),
        (["class A { const V = 1; } function f() { echo A::V; } missing()", "f(); echo A::V"], "11"),
        ([":dialect attributes-2016", "class A {}", "$a = new A; echo $a->added = 1"], "1"),
        (["missing()", "$_e->getMessage()", "echo 1"], "1"),
    ],
)
def test_each_entry_finds_the_version_that_it_had(saved, entries, printed):
    session(*entries, ":save saved.php")
    assert run_file(saved) == (printed, "", 0)


def test_a_version_that_nothing_used_is_left_out(saved):
    printed = session("echo 0", "function f() { echo 1; }", "function f() { echo 2; }", "f()", ":save saved.php")
    assert printed[-1] == "It has only the last version of f."
    assert saved.read_text() == "<?php\n\necho 0;\nfunction f() { echo 2; }\nf();\n"
