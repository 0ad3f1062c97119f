"""How long the prompt takes to appear on a terminal, beside the start of a bare Python. It needs pexpect.

Run `python benchmarks/prompt.py`. The status is 1 if the prompt takes more than 25 times as long.
"""

import os
import sys
import tempfile
import time

import pexpect

ROUNDS = 15
MOST_TIMES_SLOWER = 25


def seconds_until(sign: str, arguments: list[str], state_folder: str) -> float:
    environment = os.environ | {"TERM": "xterm", "XDG_STATE_HOME": state_folder}
    started = time.perf_counter()
    with pexpect.spawn(sys.executable, arguments, env=environment, encoding="utf-8") as process:
        process.expect_exact(sign)
        return time.perf_counter() - started


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        rounds = [
            (seconds_until("ready", ["-c", "print('ready')"], folder), seconds_until("php>", ["-m", "minphp"], folder))
            for _ in range(ROUNDS)
        ]
    python, prompt = map(min, zip(*rounds, strict=True))  # the best of each, as the least disturbed
    print(f"bare Python {python * 1000:.0f} ms, prompt {prompt * 1000:.0f} ms: {prompt / python:.1f}x")
    return prompt / python > MOST_TIMES_SLOWER


if __name__ == "__main__":
    sys.exit(main())
