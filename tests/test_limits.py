"""Depth, time and memory. Each runs in a process of its own, so that a crash would fail one test and no more."""

import sys

import pytest
from support import run_command

DEEP = {
    "calls": "function f($n) { return $n ? f($n - 1) + 1 : 0; } echo f(50000);",
    "array_map": "function f($n) { return $n ? array_map('f', [$n - 1])[0] + 1 : 0; } echo f(50000);",
    "magic": "class M { function __get($n) { return $n ? $this->{$n - 1} + 1 : 0; } } echo (new M)->{50000};",
    "freeing": "for ($i = 0; $i < 50000; $i++) { $list = (object) ['next' => [$list ?? 0]]; } $list = 0; echo $i;",
}
ENDLESS = {
    "calls": "function f() { f(); }",
    "callback": "function f() { array_map('f', [1]); }",
    "to string": "class S { function __toString() { return '' . new S; } } function f() { echo new S; }",
    "eval": "function f() { eval('f();'); }",
    "destructor": "class D { function __destruct() { new D; } } function f() { new D; }",
    "generator": "function g() { yield from g(); } function f() { foreach (g() as $_); }",
}


def capped(gigabytes):
    """So that a limit which fails takes one process down, and not the machine."""
    if sys.platform != "linux":
        return None
    import resource

    return lambda: resource.setrlimit(resource.RLIMIT_AS, (gigabytes * 2**30,) * 2)


@pytest.mark.parametrize("kind", DEEP)
def test_deep_recursion_works(kind):
    assert run_command("-r", DEEP[kind]) == ("50000", "", 0)


@pytest.mark.parametrize("kind", ENDLESS)
def test_endless_recursion_throws(kind):
    result = run_command("-r", ENDLESS[kind] + "try { f(); } catch (Error $e) { echo $e->getMessage(); }")
    assert result == ("Maximum call stack size reached. Infinite recursion?", "", 0)


@pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")
def test_endless_recursion_throws_under_a_cap_on_memory():
    code = DEEP["calls"] + "function g() { g(); } try { g(); } catch (Error) { echo ' caught'; }"
    result = run_command("-r", code, preexec_fn=capped(1))
    assert result == ("50000 caught", "", 0)


def test_long_chains_and_deep_nesting():
    chain = "echo strlen(" + " . ".join(["$a"] * 20000) + ");"
    branches = "if (0) {}" + "".join(f" elseif ($n == {n}) echo {n};" for n in range(20000))
    nested = "echo count(" + "[" * 1500 + "$a" + "]" * 1500 + ");"
    assert run_command(stdin=f"<?php $a = 'a'; $n = 19999; {chain} {branches} {nested}") == ("20000199991", "", 0)


def test_json_nests_to_its_limit_whatever_depth_is_allowed():
    nested = "json_decode(str_repeat('[', $n) . str_repeat(']', $n), depth: 1 << 30)"
    code = f"foreach ([50000, 50001, 1000000] as $n) echo gettype({nested}), json_last_error(), ' ';"
    assert run_command("-r", code) == ("array0 NULL1 NULL1 ", "", 0)


def test_nesting_past_the_limit_is_refused():
    stdout, _, status = run_command(stdin="<?php " + "(" * 100000)
    assert "nested" in stdout.lower()
    assert status == 255


@pytest.mark.parametrize(
    ("setting", "code", "message"),
    [
        ("max_execution_time=1", "while (true) {}", "Maximum execution time of 1 second exceeded"),
        ("max_execution_time=0", "set_time_limit(1); for (;;) new stdClass;", "Maximum execution time of 1 second"),
        ("memory_limit=16M", "while (true) $a[] = str_repeat('x', 999);", "Allowed memory size of 16777216 bytes"),
        ("memory_limit=16M", "$s = 'x'; while (true) $s .= $s;", "Allowed memory size of 16777216 bytes"),
        ("memory_limit=16M", "$a = [1]; while (true) $a = [...$a, ...$a];", "Allowed memory size of 16777216 bytes"),
        ("memory_limit=16M", '$s = 1; while (true) $s = "$s$s";', "Allowed memory size of 16777216 bytes"),
        ("memory_limit=-1", "str_repeat('x', 1 << 40);", "Out of memory"),
        ("memory_limit=-1", "range(0, 1 << 40);", "exceeds the maximum array size"),
    ],
)
def test_limits_end_in_a_fatal_error(setting, code, message):
    prelude = "register_shutdown_function(fn() => print 'shutdown'); echo 'kept';"
    stdout, stderr, status = run_command("-d", setting, "-r", prelude + code, preexec_fn=capped(4))
    assert stdout.startswith("kept\nFatal error: ")
    assert stdout.endswith("shutdown")
    assert message in stdout
    assert (stderr, status) == ("", 255)
