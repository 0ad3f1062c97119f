"""The `%%php` cell, in real IPython."""

import subprocess
import sys

from support import environment

DRIVER = """
import sys
from IPython.core.interactiveshell import InteractiveShell
shell = InteractiveShell.instance()
shell.run_cell("%load_ext minphp")
for cell in sys.argv[1:]:
    shell.run_cell(cell)
    print("~")
"""


def test_cells(tmp_path):
    attribute = "<<Note(1)>> function %s() {}\necho json_encode((new ReflectionFunction('%s'))->getAttributes());"
    cells = {
        "%%php\n$name = 'Zoë'; function greet($who) { return \"Hi $who\"; }": "",
        "%%php\n<?php\necho greet($name);": "Hi Zoë\n",
        "%%php\n$sum = 1 + 2;": "",
        "%%php\n$sum * 2": "= 6\n",
        "%%php\nfunction greet($who) { return 'again'; }": "Replaced function greet().\n",
        "%%php --dialect attributes-2016-draft\n" + attribute % ("a", "a"): '{"Note":1}\n',
        "%%php --dialect=attributes-2020\n" + attribute % ("b", "b"): '[{"name":"Note"}]\n',
        "%%php --dialect php9\necho 1;": "",
        "%%php --dialect 'php8\necho 1;": "1\n",
        "%%php\nexit(1);": "",
        "%%php\necho greet($sum), $sum;": "again3\n",
        "%%php\ndeclare(dialect='attributes-2016-draft');": "",
        "%%php\n" + attribute % ("c", "c"): '{"Note":1}\n',
        "%reload_ext minphp": "",
        "%%php\nisset($sum)": "= false\n",
    }
    done = subprocess.run(
        [sys.executable, "-c", DRIVER, *cells, "%%php\nthrow new Exception('boom');"],
        env=environment(IPYTHONDIR=str(tmp_path), PYTHONUTF8="1"),
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    *outputs, failure, _ = done.stdout.split("~\n")
    assert outputs == list(cells.values())
    assert "Exception" in failure and "boom" in failure
    assert done.stderr.startswith("UsageError: %%php takes only --dialect NAME")
