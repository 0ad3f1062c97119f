"""Two ways to run PHP in a test: in this process, which is quick, and as the real command."""

import io
import os
import subprocess
import sys
from contextlib import chdir
from pathlib import Path
from typing import NamedTuple

from minphp.interpreter import Engine
from minphp.runtime.errors import Fault
from minphp.runtime.output import Output
from minphp.runtime.text import from_host
from minphp.syntax.source import decode

ROOT = Path(__file__).parents[1]
COMMAND = [sys.executable, "-m", "minphp"]


class Outcome(NamedTuple):
    """The output has a character for each byte."""

    stdout: str
    stderr: str
    status: int


def run_source(source, dialect=None, settings=None, path="test.php"):
    stdout, stderr = io.BytesIO(), io.BytesIO()
    output = Output(stdout.write, stdout.flush, stderr.write)
    engine = Engine(output, io.BytesIO(), dialect=dialect, settings=settings, arguments=[path])
    try:
        status = engine.run_script(source, path)
    except Fault as fault:
        raise fault.cause from None
    finally:
        engine.close()
    return Outcome(stdout.getvalue().decode("latin-1"), stderr.getvalue().decode("latin-1"), status)


def run_file(path, dialect=None, settings=None):
    with chdir(path.parent):
        return run_source(decode(path.read_bytes()), dialect, settings, from_host(str(path.resolve())))


def environment(**variables):
    return {**os.environ, "PYTHONPATH": str(ROOT), **variables}


def run_command(*arguments, stdin="", env=None, **options):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=stdin.encode("latin-1"),
        capture_output=True,
        env=environment(**env or {}),
        timeout=120,
        **options,
    )
    return Outcome(done.stdout.decode("latin-1"), done.stderr.decode("latin-1"), done.returncode)
