"""The teaching tools as commands of the prompt."""

from pipe import session
from support import ROOT


def test_the_tools_take_what_was_entered_or_code_or_a_file(monkeypatch):
    monkeypatch.chdir(ROOT / "examples/teaching")
    lines = session(
        *("#[Attribute(1)] class A {}", "#[A] function f() {}", ":check", ":check gone.php"),
        *(":convert attributes-2020 #[Attribute] class B {}", ":load table.php", ":compare"),
    )
    assert lines[:3] == [
        "session:4: wrong-target: A cannot target function (allowed targets: class)",
        "Could not open input file: gone.php (No such file or directory)",
        "<?php <<Attribute>> class B {}",
    ]
    assert "class User, line 9" in lines


def test_explaining_is_switched_on_and_off():
    read = "count((new ReflectionFunction('f'))->getAttributes())"
    assert session("#[A] function f() {}", ":explain", "#[B] class K {}", read, ":explain", read) == [
        "Explaining is on.",
        "entry 2: B: declared but not evaluated, on class K",
        "entry 1: A: read by getAttributes() on entry 3",
        "= 1",
        "entry 1: A: read, but never evaluated",
        "entry 2: B: never read",
        "Explaining is off.",
        "= 1",
    ]


def test_contracts_hold_for_a_function_that_has_already_run():
    declaration = "declare(dialect='attributes-2016'); <<requires($n)>> function f($n) { return $n; }"
    lines = session(declaration, "f(0)", ":contracts on", "f(0)", ":contracts off", "f(0)")
    assert lines[:3] == ["= 0", "Contracts are enforced.", "minphp\\ContractViolation: f() requires $n, but $n = 0"]
    assert lines[-2:] == ["Contracts are inert.", "= 0"]
