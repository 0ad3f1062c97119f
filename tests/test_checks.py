"""Compile-time errors, warnings and name resolution. Messages and lines are those of PHP 8.5."""

from pathlib import Path

import pytest

from minphp.syntax import nodes
from minphp.syntax.checks import check
from minphp.syntax.errors import CompileError
from minphp.syntax.hooks import is_backed
from minphp.syntax.names import Imports
from minphp.syntax.parser import parse


def checked(source: str, imports: Imports | None = None, dialect: str = "php8") -> nodes.File:
    file = parse(source, in_php=True)
    file.dialect = dialect
    check(file, imports, path="main.php")
    return file


def table(name: str) -> list[tuple[str, list[str]]]:
    """Each paragraph of the file is a source, and then what is said about it: `> level, line N: message`."""
    cases = []
    for paragraph in (Path(__file__).parent / "data" / name).read_text(encoding="utf-8").strip().split("\n\n"):
        source, *remarks = paragraph.split("\n> ")
        cases.append((source, remarks))
    return cases


@pytest.mark.parametrize(("source", "expected"), table("checks.txt"))
def test_remarks(source: str, expected: list[str]) -> None:
    file = parse(source, in_php=True)
    errors = []
    try:
        check(file, path="main.php")
    except CompileError as error:
        errors.append(("error", error.message, error.line))
    remarks = [f"{level.split()[-1]}, line {line}: {message}" for level, message, line in [*file.diagnostics, *errors]]
    assert remarks == expected


@pytest.mark.parametrize(
    ("source", "resolved", "fallback"),
    [
        ("new Item", r"Shop\Item", ""),
        ("new cart", r"Lib\Cart", ""),
        (r"new Cart\Line", r"Lib\Cart\Line", ""),
        (r"new \Cart", "Cart", ""),
        (r"new namespace\Cart", r"Shop\Cart", ""),
        ("new SELF", "self", ""),
        ("total()", r"Shop\total", "total"),
        ("SUM()", r"Lib\add", ""),
        ("cart()", r"Shop\cart", "cart"),
        (r"Cart\open()", r"Lib\Cart\open", ""),
        ("RATE", r"Lib\RATE", ""),
        ("rate", r"Shop\rate", "rate"),
        ("TRUE", "true", ""),
        (r"\Null", "null", ""),
        (r"namespace\true", r"Shop\true", ""),
        ("fn(INT $n) => 1", "int", ""),
        ("#[Cart] fn() => 1", r"Lib\Cart", ""),
        ("#[Cart(RATE)] fn() => 1", r"Lib\RATE", ""),
        ("false && total()", r"Shop\total", "total"),
    ],
)
def test_last_name_resolves(source: str, resolved: str, fallback: str) -> None:
    file = checked(rf"namespace Shop; use Lib\Cart; use function Lib\add as sum; use const Lib\RATE; {source};")
    name = [node for node in file.walk() if isinstance(node, nodes.Name)][-1]
    assert (name.resolved, name.fallback) == (resolved, fallback)


def test_imports_last_from_one_source_to_the_next() -> None:
    imports = Imports()
    for source in (r"namespace App; use Lib\Cart;", r"use Lib\Cart;", r"use Other\Cart;"):
        checked(source, imports)
    names = [node.resolved for node in checked("new Cart(new Item);", imports).walk() if isinstance(node, nodes.Name)]
    assert names == [r"Other\Cart", r"App\Item"]


def test_generators_are_marked() -> None:
    file = checked("function outer() { return fn() => yield; } function empty_one() { false && yield; }")
    assert [node.is_generator for node in file.walk() if isinstance(node, nodes.Routine)] == [False, True, True]


@pytest.mark.parametrize(
    ("source", "is_strict"),
    [
        ("", False),
        ("declare(strict_types=0);", False),
        ("declare(dialect='php8'); declare(strict_types=1);", True),
        ("declare(strict_types=1, dialect='php8');", True),
    ],
)
def test_strict_types(source: str, is_strict: bool) -> None:
    file = checked(source)
    assert (file.strict_types, file.diagnostics) == (is_strict, [])


def test_dialect_is_declared_at_the_top() -> None:
    with pytest.raises(CompileError, match="dialect declaration must be the very first statement"):
        checked("echo 1; declare(dialect='php8');")


def test_the_dialect_decides_whether_arguments_are_constant() -> None:
    source = "namespace App; <<Ensures($result > limit(self::MAX))>> function f() {}"
    names = [node.resolved for node in checked(source, dialect="attributes-2016").walk() if type(node) is nodes.Name]
    assert names == [r"App\Ensures", r"App\limit", "self"]
    with pytest.raises(CompileError, match="Constant expression contains invalid operations"):
        checked("#[Ensures($result)] function f() {}", dialect="attributes-2020")


def test_closures_in_annotations_are_checked() -> None:
    file = checked("class A { << fn() => yield parent::B >> function f() {} }", dialect="annotations-2016")
    assert [node.is_generator for node in file.walk() if isinstance(node, nodes.Routine)] == [False, True]


@pytest.mark.parametrize(
    ("hooks", "expected"),
    [
        ("get => $this->size;", True),
        ("get => $this?->{'size'};", True),
        ("set => $value;", True),
        ("get => $this->other; set { $other->size = $value; }", False),
        ("get => fn() => $this->size;", False),
    ],
)
def test_is_backed(hooks: str, expected: bool) -> None:
    file = checked(f"class Box {{ public $size {{ {hooks} }} }}")
    assert is_backed("size", [node for node in file.walk() if isinstance(node, nodes.Hook)]) is expected


def test_a_long_chain_needs_no_deep_recursion() -> None:
    chain = " . ".join(["PART"] * 3000)
    file = checked(f"class A {{ const string B = {chain}; }} echo {chain};")
    assert all(node.resolved for node in file.walk() if isinstance(node, nodes.Name))
