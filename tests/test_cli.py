"""The command line, run for real."""

import os
import signal
import subprocess

import pytest
from support import COMMAND, environment, run_command

from minphp.dialects import NAMES


@pytest.fixture
def script(tmp_path):
    def write(text, name="script.php"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return path

    return write


def test_arguments_after_the_script_are_the_scripts(script):
    path = script("#!/usr/bin/env minphp\n<?php echo __LINE__, $argc, json_encode(array_slice($argv, 1)); exit(3);")
    assert run_command(path, "-r", "--help") == ('23["-r","--help"]', "", 3)


def test_code_and_settings_on_the_command_line():
    result = run_command("-d", "precision=3", "-dno.such.key", "-r", "echo M_PI, $argv[1];", "--", "-x")
    assert result == ("3.14-x", "", 0)


def test_settings_are_read_as_php_ini_has_them():
    settings = ["-d", "error_reporting=E_ALL & ~E_WARNING", "-d", "display_errors=Off", "-d", 'user_agent="a;b"']
    code = "echo error_reporting(), '|', ini_get('display_errors'), '|', ini_get('user_agent');"
    assert run_command(*settings, "-r", code).stdout == "30717||a;b"


def test_a_script_on_standard_input():
    assert run_command(stdin="<?= 6 * 7 ?> bytes: \xff") == ("42 bytes: \xff", "", 0)


def test_lint_runs_nothing(script):
    good, bad = script("<?php echo 'ran';"), script("<?php\necho (;", "bad.php")
    assert run_command("-l", good) == (f"No syntax errors detected in {good}\n", "", 0)
    result = run_command("-l", bad)
    assert result.stdout.endswith(f'unexpected token ";" in {bad} on line 2\nErrors parsing {bad}\n')
    assert result.status == 255


def test_a_fatal_error_is_shown_once_after_the_output():
    stdout, stderr, status = run_command("-r", "ob_start(); echo 'before'; nope();")
    assert stdout.startswith("before\nFatal error: Uncaught Error: Call to undefined function nope()")
    assert (stderr, status) == ("", 255)


def test_a_missing_file():
    assert run_command("no-such.php") == ("Could not open input file: no-such.php\n", "", 1)


@pytest.mark.parametrize("words", [["--nope"], ["-r"], ["--dialect", "nope", "-r", "1;"]])
def test_a_wrong_call(words):
    stdout, stderr, status = run_command(*words)
    assert (stdout, status) == ("", 2)
    assert stderr.startswith("minphp: ")
    assert "--dialect" not in words or all(name in stderr for name in NAMES)


def test_version_and_help():
    assert run_command("--version").stdout.startswith("minphp 0.")
    assert all(name in run_command("--help").stdout for name in NAMES)


def test_what_is_left_out_says_so():
    stdout, stderr, _ = run_command("-r", "curl_init();")
    assert "Call to undefined function curl_init()" in stdout
    assert "outside minphp" in stderr


PROGRAM = "<?PHP\ndeclare(strict_types=1);\nnamespace A;\n// é\necho 'é', __LINE__;\n"


@pytest.mark.parametrize(
    "saved",
    [
        PROGRAM.encode("utf-8-sig"),
        PROGRAM.encode("utf-16"),
        PROGRAM.replace("\n", "\r\n").encode(),
        PROGRAM.replace("\n", "\r").encode(),
        PROGRAM.replace("echo ", "echo\N{NO-BREAK SPACE}").encode(),
    ],
    ids=["bom", "utf-16", "crlf", "cr", "no-break space"],
)
def test_files_as_people_save_them(script, saved):
    assert run_command(script(saved, "dossier à part/a b.php"), env={"LC_ALL": "C"}) == ("\xc3\xa95", "", 0)


def test_code_without_an_opening_tag_is_echoed_with_a_hint(script):
    stdout, stderr, status = run_command(script("echo 'hello';\n"))
    assert (stdout, status) == ("echo 'hello';\n", 0)
    assert "<?php" in stderr
    assert run_command(script("Dear reader, hello.\n")).stderr == ""


def start(code, **streams):
    return subprocess.Popen([*COMMAND, "-r", code], env=environment(), stderr=subprocess.PIPE, **streams)


def test_output_reaches_a_pipe_while_the_script_waits():
    with start("echo 'name? '; echo fgets(STDIN);", stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.read(6) == b"name? "
        assert process.communicate(b"Ada")[0] == b"Ada"


def test_a_closed_pipe_ends_quietly():
    with start("while (true) echo 'line\n';", stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
@pytest.mark.parametrize("waiting", ["while (true) {}", "sleep(600);", "fgets(STDIN);"])
def test_ctrl_c(waiting):
    with start(
        f"echo 'kept'; fwrite(STDERR, 'x'); {waiting}", stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as process:
        process.stderr.read(1)
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stdout.read(), process.stderr.read()) == (130, b"kept", b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a full disk")
def test_a_full_disk_is_reported():
    with open("/dev/full", "wb") as full, start("echo 1;", stdout=full) as process:
        assert b"No space left" in process.stderr.read()
        assert process.wait() == 74


@pytest.mark.skipif(os.name != "posix", reason="closes a descriptor")
def test_a_closed_output_is_reported():
    _, stderr, status = run_command("-r", "echo 1;", preexec_fn=lambda: os.close(1))
    assert (stderr, status) == ("minphp: cannot write the output: Bad file descriptor\n", 74)


@pytest.mark.parametrize("debug", ["", "1"])
def test_a_fault_in_minphp_is_one_line(script, debug):
    sabotage = (
        "from minphp.cli import main; from minphp.library.registry import FUNCTIONS; import minphp.library.index as i;"
        "i.index(); import minphp.library.strings.basics;"
        "FUNCTIONS['strrev'] = FUNCTIONS['strrev']._replace(implementation=lambda text: {}[text]); main()"
    )
    path = script("<?php echo 'kept';\nstrrev('x');")
    done = subprocess.run([COMMAND[0], "-c", sabotage, path], capture_output=True, env=environment(MINPHP_DEBUG=debug))
    assert (done.stdout, done.returncode) == (b"kept", 70)
    assert done.stderr.decode().startswith(f"minphp: internal error at {path}:2: KeyError")
    assert (b"Traceback" in done.stderr, done.stderr.count(b"\n") > 1) == (bool(debug), bool(debug))


def test_parsed_files_are_cached_by_content_and_a_damaged_cache_is_not_trusted(script, tmp_path):
    padding, env = f"/* {'x' * 2000} */", {"XDG_CACHE_HOME": str(tmp_path / "cache")}

    def trees():
        return list((tmp_path / "cache" / "minphp").glob("tree.*"))

    path = script(f"<?php {padding} function f(int $a = null) {{}} echo 1;")
    expected = run_command("--no-cache", path, env=env)
    assert "Deprecated" in expected.stdout
    assert trees() == []
    assert run_command(path, env=env) == run_command(path, env=env) == expected
    (entry,) = trees()
    entry.write_bytes(entry.read_bytes()[:-20] + bytes(20))
    assert run_command(path, env=env) == expected
    assert run_command(script(f"<?php {padding} echo 2;"), env=env).stdout == "2"


def test_damage_anywhere_in_the_cache_is_repaired(script, tmp_path):
    path, home = script("<?php function f() { return strrev('ko'); } echo f();"), tmp_path / "cache" / "minphp"
    env = {"XDG_CACHE_HOME": str(home.parent), "PYTHONDONTWRITEBYTECODE": "1"}
    assert run_command(path, env=env) == ("ok", "", 0)
    damaged = {entry: entry.read_bytes()[: entry.stat().st_size // 2] for entry in home.glob("*.cache")}
    for entry, data in damaged.items():
        entry.write_bytes(data)
    assert run_command(path, env=env) == run_command(path, env=env) == ("ok", "", 0)
    assert {entry.name.partition(".")[0] for entry in damaged} == {"code", "grammar", "library", "tree"}
    assert all(entry.read_bytes() != data for entry, data in damaged.items())


@pytest.mark.parametrize("code", ["echo __FILE__;", "$f = function (int $a = null) {};"])
def test_a_copy_of_a_cached_file_shares_its_entry_and_keeps_its_own_path(code, tmp_path):
    env = {"XDG_CACHE_HOME": str(tmp_path / "cache")}
    counts = []
    for name in ("first.php", "second.php"):
        (tmp_path / name).write_text(f"<?php {code}")
        output = run_command(str(tmp_path / name), env=env).stdout
        counts.append(len(list((tmp_path / "cache" / "minphp").glob("tree.*"))))
    assert "second.php" in output and "first.php" not in output
    assert counts[0] == counts[1] > 0
