"""Ten times the work should take about ten times as long. Prints the ratio, and the peak memory, for each kind."""

import os
import subprocess
import sys

SIZE = 30_000
LOOP = "for ($i = 0; $i < $n; $i++)"
CASES = [
    ("append to a string", f"$s = ''; {LOOP} $s .= 'some text';"),
    ("  written out", f"$s = ''; {LOOP} $s = $s . $i . ' ';"),
    ("  in a property", f"$o = new Box; {LOOP} $o->text .= 'some text';"),
    ("  in a nested array", f"$a = [['']]; {LOOP} $a[0][0] .= 'some text';"),
    ("  through a reference", f"function add(&$s) {{ $s .= 'some text'; }} $s = ''; {LOOP} add($s);"),
    ("append to an array", f"$a = []; {LOOP} $a[] = $i;"),
    ("  in a property", f"$o = new Box; {LOOP} $o->list[] = $i;"),
    ("  in a nested array", f"$a = []; {LOOP} $a['x'][$i % 2][] = $i;"),
    ("array_pop", "$a = range(1, $n); while ($a) array_pop($a);"),
    ("pass a large array", f"function size($a) {{ return count($a); }} {LOOP} {{ $a[] = $i; size($a); }}"),
    ("unset keys", f"$a = range(1, $n); {LOOP} unset($a[$i]);"),
    ("end() of a map", f'$a = []; {LOOP} {{ $a["k$i"] = $i; end($a); }}'),
    ("objects in cycles", f"{LOOP} {{ $o = new Box; $o->list = [$o]; }}"),
    ("a long source file", "eval(str_repeat('$x = $n + 1;', intdiv($n, 10)));"),
]
PROGRAM = """
    class Box {{ public string $text = ''; public array $list = []; }}
    function seconds() {{ $used = getrusage(); return $used['ru_utime.tv_sec'] + $used['ru_utime.tv_usec'] / 1e6; }}
    $n = {size}; $start = seconds(); {code} echo seconds() - $start;
"""


def measure(code, size):
    """Processor seconds, and megabytes at the peak."""
    command = [sys.executable, "-m", "minphp", "--no-cache", "-r", PROGRAM.format(size=size, code=code)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        seconds = float(process.stdout.read())
        peak = os.wait4(process.pid, 0)[2].ru_maxrss
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    for name, code in CASES:
        (small, _), (large, megabytes) = measure(code, SIZE), measure(code, 10 * SIZE)
        print(f"{name:24} {large:6.2f} s  {large / small:5.1f}x  {megabytes:4.0f} MB")
