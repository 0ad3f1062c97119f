"""--explain and --contracts, which watch a script run."""

import pytest
from support import run_command, run_source
from teaching_support import SAMPLES, example_of, watch

from minphp.dialects import NAMES

DECLARED = "line 3: Tag: declared but not evaluated, on function f()"
STANDARD_STORY = (
    "$a = $r->getAttributes()[0];\n$a->newInstance();",
    [
        "line 2: Attribute: declared but not evaluated, on class Tag",
        DECLARED,
        "line 3: Tag: read by getAttributes() on line 5",
        "line 3: Tag: name resolved to its class, Tag, by newInstance() on line 6",
        "line 3: Tag: target and repetition checked by newInstance() on line 6",
        "line 2: Attribute: flags read by newInstance() on line 6",
        "line 3: Tag: evaluated now, because of newInstance() on line 6",
    ],
)
STORIES = {
    "metadata-2010": (
        "$r->hasAnnotation('Tag');\n$r->getAnnotation('Tag');\n$r->getAnnotations();",
        [
            DECLARED,
            "line 3: Tag: read by hasAnnotation() on line 5",
            "line 3: Tag: name resolved to its class, Tag, by getAnnotation() on line 6",
            "line 3: Tag: evaluated now, because of getAnnotation() on line 6",
            "line 3: Tag: served from the memo to getAnnotations() on line 7",
        ],
    ),
    "attributes-2016-draft": ("", [DECLARED, "line 3: Tag: never read"]),
    "attributes-2016": (
        "$r->getAttributes();\n<<test($a > 1)>> function g() {}\n(new ReflectionFunction('g'))->getAttributes();",
        [
            DECLARED,
            "line 6: test: declared but not evaluated, on function g()",
            "line 6: test: kept as a tree: $a > 1",
            "line 3: Tag: read by getAttributes() on line 5",
            "line 6: test: read by getAttributes() on line 7",
            "line 6: test: handed out as a tree, unevaluated, by getAttributes() on line 7",
        ],
    ),
    "annotations-2016": (
        "$r->getAnnotations();\n$r->getAnnotations();",
        [
            DECLARED.replace("Tag", "new Tag('a')"),
            "line 3: new Tag('a'): evaluated now, because of getAnnotations() on line 5",
            "line 3: new Tag('a'): served from the memo to getAnnotations() on line 6",
        ],
    ),
    "attributes-2020": STANDARD_STORY,
    "php8": STANDARD_STORY,
}


def told(source):
    return watch("explain", source).stderr.replace("\n    ", " ").splitlines()


@pytest.mark.parametrize("dialect", NAMES)
def test_explain_tells_each_step_in_order(dialect):
    calls, story = STORIES[dialect]
    assert told(f"{SAMPLES[dialect]}$r = new ReflectionFunction('f');\n{calls}") == story


@pytest.mark.parametrize("dialect", NAMES)
@pytest.mark.parametrize("tool", ["explain", "contracts"])
def test_a_real_program_prints_what_it_would_have(tool, dialect):
    watched, plain = watch(tool, example_of(dialect)), run_source(example_of(dialect))
    assert (watched.stdout, watched.status) == (plain.stdout, 0)
    assert 0 < max(map(len, watched.stderr.splitlines())) <= 80


def test_explain_says_why_an_attribute_does_nothing():
    source = """<?php namespace App;
        #[Route, Seen] function f(#[\\SensitiveParameter] $secret) {}
        $r = new \\ReflectionFunction('App\\f');
        $r->getAttributes('Web\\Route'); $r->getAttributes(Seen::class);"""
    assert told(source)[1] == "line 2: Route: name resolved to App\\Route; no class is looked for yet"
    assert told(source)[-3:] == [
        "line 2: Route: never read; getAttributes() on line 4 asked for Web\\Route, and this is App\\Route",
        "line 2: Seen: read, but never evaluated",
        "line 2: \\SensitiveParameter: never read by Reflection, but PHP itself acts on it",
    ]
    assert 'line 2: Seen: rejected by newInstance() on line 4: Attribute class "App\\Seen" not found' in told(
        f"{source} $r->getAttributes()[1]->newInstance();"
    )


def test_explain_names_other_files_and_keeps_the_status(tmp_path):
    (tmp_path / "part.php").write_text("<?php\n#[A] class K {}")
    (tmp_path / "main.php").write_text("<?php require 'part.php'; echo $argv[1]; exit(3);")
    result = run_command("--explain", "main.php", "--check", cwd=tmp_path)
    assert (result.stdout, result.status) == ("--check", 3)
    assert result.stderr.endswith("part.php line 2: A: never read\n")


CONTRACTS = """<?php declare(dialect='attributes-2016'); namespace N;
    <<requires($a >= 0, $b >= 0, $c >= 0, $a <= ($b+$c), $b <= ($a+$c), $c <= ($a+$b))>> <<ensures(RET >= 0)>>
    function area($a, $b, $c) { $s = ($a + $b + $c) / 2; return sqrt($s * ($s - $a) * ($s - $b) * ($s - $c)); }
    class Jar {
        private const MOST = 9;
        private $count = 0;
        <<requires($this->count + $n <= self::MOST)>> <<ensures(RET === $this->count)>>
        function add(int $n = 10): int { return $this->count += $n; }
        <<requires(array_all($all, fn($x) => $x > $least))>> <<ensures(RET === 3.0, $least < 9)>>
        static function sum($least, ...$all): float { $least = 9; return array_sum($all); }
    }
    <<ensures($n === 2, RET === null)>> function bump(&$n): void { $n++; return; }
    <<requires("$n >= 0")>> <<ensures($n < 1 || RET === $n * factorial($n - 1))>>
    function factorial($n) { return $n < 1 ? 1 : $n * factorial($n - 1); }
    <<requires($n > 0)>> function lazily($n) { yield $n; }
    <<ensures(RET > 0)>> function mistyped(): int { return 'x'; }
    try { echo json_encode(%s); } catch (\\minphp\\ContractViolation | \\TypeError $e) { echo $e->getMessage(); }"""


@pytest.mark.parametrize(
    ("call", "outcome"),
    [
        ("(int) area(3, 4, 5)", "6"),
        ("area(1, 1, 5)", "N\\area() requires $c <= ($a+$b), but $c = 5, $a = 1, $b = 1"),
        ("(new Jar)->add(n: '4')", "4"),
        ("(new Jar)->add()", "but $this = N\\Jar {count: 0}, $n = 10"),
        ("Jar::sum(0, 1, 2) > 0", "true"),
        ("Jar::sum(1, 1, 2)", "but $all = [1, 2], $least = 1"),
        ("Jar::sum(0, 4)", "N\\Jar::sum() ensures RET === 3.0, but RET = 4.0"),
        ("[$n = 1, bump($n)]", "[1,null]"),
        ("[$n = 5, bump($n)]", "ensures $n === 2, but $n = 6"),
        ("array_map(factorial(...), [4])", "[24]"),
        ("factorial(-1)", "requires $n >= 0, but $n = -1"),
        ("lazily(0)", "requires $n > 0, but $n = 0"),
        ("mistyped()", "Return value must be of type int, string returned"),
    ],
)
def test_contracts(call, outcome):
    result = watch("contracts", CONTRACTS % call)
    assert result.stdout.endswith(outcome)
    assert (result.stderr, result.status) == ("", 0)


def test_the_draft_has_contracts_too():
    assert "requires $n > 0" in watch("contracts", CONTRACTS.replace("2016", "2016-draft") % "lazily(0)").stdout


def test_contracts_are_inert_without_the_flag():
    assert run_source(CONTRACTS % "(new Jar)->add()") == ("10", "", 0)


def test_a_breach_that_is_not_caught_and_a_contract_that_cannot_run():
    source = "<?php declare(dialect='attributes-2016');\n<<requires(%s)>>\nfunction f($x) {}\nf(0);"
    breach, nonsense = watch("contracts", source % "$x"), watch("contracts", source % "$x[]")
    assert "Uncaught minphp\\ContractViolation: f() requires $x, but $x = 0 in test.php:2" in breach.stdout
    assert "In requires($x[]): Cannot use [] for reading in test.php on line 2" in nonsense.stdout
    assert (breach.status, nonsense.status) == (255, 255)
