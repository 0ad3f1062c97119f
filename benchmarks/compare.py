"""Times the programs in programs/, and start-up, beside the real `php`."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

MINPHP = [sys.executable, "-m", "minphp"]
TIMED = '$start = hrtime(true); require $argv[1]; echo "\\n", (hrtime(true) - $start) / 1e9;'


def best_run(command, program, runs):
    """What the program prints, and its shortest time, measured from inside so that start-up is left out."""
    results = [
        subprocess.check_output([*command, "-r", TIMED, program], text=True).rsplit("\n", 1) for _ in range(runs)
    ]
    return results[0][0], min(float(taken) for _, taken in results)


def seconds(*command):
    """How long a whole process takes."""
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def start_up(*command):
    return statistics.median(seconds(*command) for _ in range(15))


if __name__ == "__main__":
    ours, bare = start_up(*MINPHP, "-r", "echo 1;"), start_up(sys.executable, "-c", "pass")
    print(f"{'start-up':12} {ours:6.3f} s  {ours / bare:5.1f}x a bare Python")
    for program in sorted(Path(__file__).with_name("programs").glob("*.php")):
        (expected, theirs), (actual, ours) = best_run(["php"], program, 5), best_run(MINPHP, program, 3)
        if actual != expected:
            sys.exit(f"{program.name} printed {actual!r}, but PHP prints {expected!r}")
        print(f"{program.stem:12} {ours:6.3f} s  {ours / theirs:5.1f}x PHP")
