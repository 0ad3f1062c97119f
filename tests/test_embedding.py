"""The Python API, as a program that embeds PHP uses it."""

import doctest
import gc
import signal
import sqlite3
import subprocess
import sys
import threading
import time
import weakref
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, environment

import minphp


@pytest.fixture
def php():
    with minphp.Interpreter() as interpreter:
        yield interpreter


def in_another_process(program):
    done = subprocess.run([sys.executable, "-c", program], env=environment(), capture_output=True, timeout=120)
    assert (done.stderr, done.returncode) == (b"", 0)
    return done.stdout.decode().split()


def test_the_guide():
    failed, attempted = doctest.testfile(str(ROOT / "docs/embedding.md"), module_relative=False, encoding="utf-8")
    assert attempted and not failed


def test_importing_loads_nothing():
    program = "import minphp, sys; print(*sorted(name for name in sys.modules if 'minphp' in name))"
    assert in_another_process(program) == ["minphp", "minphp.version"]


def test_every_exported_name_exists():
    assert all(hasattr(minphp, name) for name in minphp.__all__)
    assert not hasattr(minphp, "Engine")


def test_a_run_goes_on_to_the_shutdown(capsys):
    result = minphp.run("""\ufeffé<?php
        $kept = new class { function __destruct() { echo "\\xff"; } };
        register_shutdown_function(fn() => fwrite(STDERR, 'late'));
        exit(259);""")
    assert result == minphp.Result(output="é\udcff", error_output="late", exit_code=3)
    assert capsys.readouterr() == ("", "")


def test_wrong_arguments_are_named(php):
    with pytest.raises(ValueError, match="unknown dialect 'php9'; the dialects are metadata-2010"):
        minphp.run("", "php9")
    with pytest.raises(ValueError, match="unknown dialect"):
        php.run("", dialect="php9")
    with pytest.raises(TypeError, match="str or bytes"):
        minphp.run(ROOT)
    with pytest.raises(ValueError, match="already has a function strlen"):
        php.register("strlen", len)
    with pytest.raises(ValueError, match="not a name"):
        php.register("a b", len)


@pytest.mark.parametrize(
    "ending",
    [
        "throw new Error('x');",
        "ob_start(); nothing();",
        "eval('function strlen() {}');",
        "eval('(');",
        "set_time_limit(1); for (;;);",
        "ini_set('memory_limit', '8M'); str_repeat('x', 1 << 30);",
    ],
)
def test_state_outlives_a_failure(php, ending):
    result = php.run(f"<?php $kept = 1; class Loud {{ function __destruct() {{ echo 'end'; }} }} {ending}")
    assert result.exit_code == 255 and " error: " in result.output
    assert php.run("<?php echo $kept; new Loud;") == minphp.Result(output="1end", error_output="", exit_code=0)


texts = st.text("a0 é€😀\0\udcff")
scalars = st.none() | st.booleans() | st.integers(-(2**63), 2**63 - 1) | st.floats(allow_nan=False) | texts
keys = texts.map("k{}".format) | st.integers(1, 99)


def test_values_make_the_round_trip(php):
    same = php.eval("fn($value) => $value")

    @settings(max_examples=40)
    @given(
        st.recursive(scalars, lambda inner: st.lists(inner) | st.dictionaries(keys, inner, min_size=1), max_leaves=8)
    )
    def check(value):
        assert repr(same(value)) == repr(value)

    check()


def test_what_cannot_be_converted(php):
    cycle = []
    cycle.append(cycle)
    foreign = minphp.Interpreter().eval("new stdClass")
    for value in (2**63, {1}, object(), cycle, {1.5: 0}, {1: 0, "1": 0}, "\ud800", foreign):
        with pytest.raises(minphp.ConversionError):
            php.call("gettype", value)
    php.run("<?php $cycle = []; $cycle[] = &$cycle;")
    for expression in ("STDIN", "$cycle"):
        with pytest.raises(minphp.ConversionError):
            php.eval(expression)


def test_failures_arrive_with_their_details(php):
    php.run("<?php\nfunction fail() {\nthrow new DomainException('é', 7); }")
    with pytest.raises(minphp.PhpException) as caught:
        php.call("fail")
    thrown = caught.value
    assert (thrown.class_name, thrown.message, thrown.code) == ("DomainException", "é", 7)
    assert (thrown.file, thrown.line, thrown.value.call("getCode")) == ("Embedded code", 3, 7)
    with pytest.raises(minphp.PhpException, match="ParseError"):
        php.eval("1; 2")
    with pytest.raises(minphp.PhpException, match='"absent" not found'):
        php.call("absent")
    with pytest.raises(minphp.PhpFatalError, match="Cannot redeclare"):
        php.eval("eval('function fail() {}')")
    with pytest.raises(minphp.PhpFatalError, match="Maximum execution time"):
        php.eval("set_time_limit(1) && eval('for (;;);')")
    with pytest.raises(minphp.PhpExit) as leaving:
        php.eval("exit(4)")
    assert (leaving.value.exit_code, php.eval("1 + 1; ")) == (4, 2)


def test_a_handle_respects_visibility_and_keeps_its_object_alive(php, capsys):
    php.run("<?php class A { private $hidden; public int $n = 0; function __destruct() { echo 'end'; } }")
    handle = php.eval("new A")
    assert php.call("current", [handle]) == handle != php.eval("new stdClass")
    for misuse in (lambda: handle.get("hidden"), lambda: handle.set("n", []), lambda: handle.call("no"), handle):
        with pytest.raises(minphp.PhpException):
            misuse()
    assert capsys.readouterr().out == ""
    handle = misuse = None
    assert php.run("<?php echo '!';").output == "end!"


def test_python_functions_run_on_the_callers_thread(php):
    connection = sqlite3.connect(":memory:")  # which refuses any other thread
    php.register("db\\query", lambda sql: connection.execute(sql).fetchone())
    assert php.eval("(function () { yield db\\query(sql: 'select 1, 2'); })()->current()") == [1, 2]
    connection.close()


def test_calls_nest_and_failures_pass_through(php):
    php.run("<?php function down($n) { return $n ? 1 + back($n - 1) : $GLOBALS['bottom'](); } $bottom = fn() => 0;")
    php.register("back", lambda n: php.call("down", n))
    assert php.call("down", 50) == 50
    with pytest.raises(minphp.PhpException, match="Infinite recursion"):
        php.call("down", -1)
    caught = "<?php $bottom = fn() => throw new LogicException; try { down(3); } catch (LogicException) { echo 'ok'; }"
    assert php.run(caught).output == "ok"
    assert php.run("<?php $bottom = fn() => exit(5); down(3); echo 'unreached';").exit_code == 5
    php.register("back", lambda n: 1 / n)
    with pytest.raises(minphp.PhpException) as failure:
        php.call("down", 1)
    assert isinstance(failure.value.__cause__, ZeroDivisionError)


def test_a_nested_run_has_its_own_output(php):
    php.register("inner", lambda: php.run("<?php echo $a = 'x';").output.upper())
    assert php.run("<?php function f() { return inner(); } echo 1, f(), $a;").output == "1Xx"


def test_closing(php, capsys):
    php.register("close", php.close)
    with pytest.raises(minphp.PhpException, match="cannot be closed"):
        php.call("close")
    handle = php.eval("new class { function __destruct() { echo 'end'; } }")
    php.close()
    assert capsys.readouterr().out == "end"
    with pytest.raises(RuntimeError, match="closed"):
        handle.get("anything")


def test_interpreters_share_nothing_in_threads():
    source = """<?php
        const ME = %d; class A { static $n = 0; } function me() { static $calls = 0; return ++$calls; }
        mt_srand(ME); ini_set('precision', ME + 3); putenv('WHO=' . ME);
        for ($i = 0; $i < 3000; $i++) { A::$n += ME; me(); $last = mt_rand(); }
        echo A::$n, ' ', me(), " $last ", 1 / 3, ' ', getenv('WHO'), ' ', spl_object_id(new A);"""
    sources = [source % number for number in range(4)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(minphp.run, sources)) == list(map(minphp.run, sources))


def test_threads_take_turns_on_one_interpreter(php):
    php.run("<?php $n = 0;")
    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(php.eval, ["$n++"] * 200)) == list(range(200))


def test_the_host_is_left_as_it_was(php):
    def state():
        streams = sys.stdin, sys.stdout, sys.stderr, sys.unraisablehook
        collector = gc.isenabled(), gc.get_threshold(), gc.get_debug(), gc.get_freeze_count()
        return sys.getrecursionlimit(), threading.stack_size(), signal.getsignal(signal.SIGINT), streams, collector

    before = state()
    php.run("<?php gc_disable(); gc_collect_cycles(); fclose(STDOUT); fclose(STDERR); fclose(STDIN); nothing();")
    assert state() == before


def test_the_working_folder_is_only_borrowed(php, tmp_path):
    before = Path.cwd()
    assert php.call("chdir", str(tmp_path))
    assert (Path.cwd(), Path(php.call("getcwd"))) == (before, tmp_path.resolve())


def test_dropped_interpreters_free_their_threads_and_memory():
    before, machines = set(threading.enumerate()), []
    for _ in range(30):
        php = minphp.Interpreter()
        php.register("again", php.eval)
        php.run("<?php function g() { yield again('1'); } $g = g(); $g->current();")
        machines.append(weakref.ref(php._bridge.machine))
    del php
    gc.collect()
    assert all(thread.join(10) or not thread.is_alive() for thread in set(threading.enumerate()) - before)
    gc.collect()
    assert not any(machine() for machine in machines)


@pytest.mark.skipif(sys.platform == "win32", reason="a signal cannot be sent to one thread")
@pytest.mark.parametrize("endless", ["for (;;);", "for (;;) nap(0);", "nap(60);", "sleep(60);"])
def test_ctrl_c_interrupts_a_run(php, endless):
    main = threading.get_ident()
    php.register("nap", time.sleep)
    php.register("arm", threading.Timer(0.1, signal.pthread_kill, (main, signal.SIGINT)).start)
    started = time.monotonic()
    with pytest.raises(KeyboardInterrupt):
        php.run(f"<?php $kept = 1; arm(); {endless}")
    assert php.eval("$kept") == 1 and time.monotonic() - started < 30
