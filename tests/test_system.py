"""What a script sees of the process around it: its streams, arguments, environment and temporary files."""

import os

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import run_command, run_source

from minphp.library.files.csv import CsvFormat
from minphp.runtime.arrays import PhpArray


def test_all_readers_share_standard_input():
    code = """echo json_encode([fgets(STDIN), readline('> '), fread(fopen('php://stdin', 'r'), 2),
        stream_get_contents(STDIN), feof(STDIN), readline()]);"""
    assert run_command("-r", code, stdin="a\nb\ncde").stdout == '> ["a\\n","b","cd","e",true,false]'


def test_standard_streams_bypass_output_buffers():
    result = run_source("<?php ob_start(); echo 'held'; fwrite(STDOUT, 'out '); fwrite(STDERR, 'err');")
    assert (result.stdout, result.stderr) == ("out held", "err")


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("-ab1 -a -c -c2 rest -a", '[{"a":[false,false],"b":"1","c":[false,"2"]},5]'),
        ("-b=x -xb y -- -a", '[{"b":["x","y"]},5]'),
        ("--long=1 --long 2 --maybe 3", '[{"long":["1","2"],"maybe":false},5]'),
        ("--lon=1 -b", "[[],3]"),
    ],
)
def test_getopt(words, expected):
    source = f"""<?php $_SERVER['argv'] = explode(' ', 'script {words}');
        echo json_encode([getopt('ab:c::', ['long:', 'maybe::'], $rest), $rest]);"""
    assert run_source(source).stdout == expected


def test_each_interpreter_has_its_own_environment():
    assert run_source("<?php putenv('ONLY_HERE=1'); echo getenv('ONLY_HERE');").stdout == "1"
    assert run_source("<?php var_dump(getenv('ONLY_HERE'));").stdout == "bool(false)\n"
    assert "ONLY_HERE" not in os.environ


def test_temporary_files_do_not_outlive_the_script(tmp_path):
    code = "$kept = tmpfile(); tmpfile(); echo count(glob(sys_get_temp_dir() . '/*'));"
    assert run_command("-r", code, env={"TMPDIR": str(tmp_path)}).stdout == "1"
    assert list(tmp_path.iterdir()) == []


def test_a_network_url_is_refused_with_a_reason():
    result = run_source("<?php var_dump(file_get_contents('https://example.invalid/'));")
    assert "Failed to open stream" in result.stdout
    assert result.stdout.endswith("bool(false)\n")
    assert "no support for the network" in result.stderr


def test_a_line_longer_than_any_read_comes_whole():
    source = """<?php $s = tmpfile(); fwrite($s, str_repeat('x', 3_000_000) . "\\nend"); rewind($s);
        echo strlen(fgets($s)), fgets($s), rewind($s), ' ', strlen(fread($s, PHP_INT_MAX));"""
    assert run_source(source).stdout == "3000001end1 3000004"


@given(st.lists(st.text(' ,"\\\r\na', max_size=6), min_size=2, max_size=4))
def test_csv_without_an_escape_reads_back_what_it_wrote(fields):
    csv = CsvFormat(",", '"', "")
    assert csv.parse(csv.format(PhpArray(fields), "\n")).values() == fields
