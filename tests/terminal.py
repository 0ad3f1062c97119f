"""The real prompt on a pseudo-terminal, and the screen that a person would see. It waits for output, never for time."""

import re
import signal
import time

import pexpect
import pyte
from support import COMMAND, environment

UP, CTRL_C, CTRL_D, CTRL_L, CTRL_R, RIGHT, ALT_ENTER = "\x1b[A", "\x03", "\x04", "\x0c", "\x12", "\x1b[C", "\x1b\r"
PATIENCE = 60  # seconds, for a machine that is busy with other things

# The line editor turns the marking of pastes on while it reads, and off while an entry runs.
_READING, _RUNNING = "\x1b[?2004h", "\x1b[?2004l"
_CRASHED = "Press ENTER to continue"  # how the line editor ends the traceback of a fault
_ESCAPE = re.compile(r"\x1b\[[\d;?]*[A-Za-z]")


class Terminal:
    def __init__(self, folder, *arguments, rows=24, **variables):
        settings = {"TERM": "xterm", "NO_COLOR": "", "COLORFGBG": "", "XDG_STATE_HOME": str(folder), "PYTHONUTF8": "1"}
        env = {
            name: value
            for name, value in environment(**settings | variables).items()
            if name not in ("LINES", "COLUMNS")
        }
        self.folder = folder
        self.process = pexpect.spawn(
            COMMAND[0],
            [*COMMAND[1:], *map(str, arguments)],
            cwd=folder,
            env=env,
            dimensions=(rows, 80),
            encoding="utf-8",
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it ignored
        )
        self.process.delaybeforesend = None
        self.screen = pyte.Screen(80, rows)
        self.screen.write_process_input = self.process.send
        self._stream = pyte.Stream(self.screen)
        self.raw = ""
        self.greeting = self._until_prompt()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.close(force=True)

    @property
    def lines(self):
        return [line.rstrip() for line in self.screen.display]

    @property
    def line(self):
        """The one that the cursor is on, as far as the cursor."""
        cells = self.screen.buffer[self.screen.cursor.y]
        return "".join(cells[column].data for column in range(self.screen.cursor.x))

    def wait(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            try:
                text = self.process.read_nonblocking(2**16, max(deadline - time.monotonic(), 0))
            except (pexpect.TIMEOUT, pexpect.EOF):
                raise AssertionError("it never came; the screen is\n" + "\n".join(self.lines)) from None
            self.raw += text
            self._stream.feed(text)
            assert _CRASHED not in self.raw, _plain(self.raw)

    def see(self, text):
        """Wait for the text, and give the line that has it."""
        self.wait(lambda: any(text in line for line in self.lines))
        return next(line for line in self.lines if text in line)

    def cell(self, text):
        """How the first character of this text looks, where it is lowest on the screen."""
        self.see(text)
        row, line = [(row, line) for row, line in enumerate(self.lines) if text in line][-1]
        return self.screen.buffer[row][line.index(text)]

    def type(self, keys, until=None):
        """Send keys, and wait until the cursor's line is this."""
        self.process.send(keys)
        self.wait(lambda: until is None or self.line == until)

    def press(self, keys):
        """Send keys that end an entry, and give what is printed before the next prompt."""
        self.raw = ""
        self.process.send(keys)
        return self._until_prompt(after=_RUNNING)

    def enter(self, *lines):
        """Type an entry. Each line but the last must be met by a request for more."""
        for line in lines[:-1]:
            self.continue_with(line)
        return self.press(lines[-1] + "\r")

    def continue_with(self, line, key="\r"):
        before = self._continuations()
        self.process.send(line + key)
        self.wait(lambda: self._continuations() > before and self.line.rstrip() == "...>")

    def _continuations(self):
        return "\n".join(self.lines).rpartition("php>")[2].count("...>")

    def paste(self, text):
        return self.press(f"\x1b[200~{text}\x1b[201~\r")

    def clear(self):
        """Give up what is typed, and start at the top of an empty screen."""
        self.press(CTRL_C)
        self.process.send(CTRL_L)
        self.wait(lambda: self.screen.cursor.y == 0 and self.line == "php> ")

    def leave(self, keys=CTRL_D):
        """What is printed from here to the end, and the exit status."""
        self.process.send(keys)
        self.process.expect(pexpect.EOF, timeout=PATIENCE)
        return _plain(self.process.before.rpartition(_RUNNING)[2]), self.process.wait()

    def _until_prompt(self, after=""):
        def is_ready():
            later = self.raw[self.raw.find(after) :] if after in self.raw else ""
            return "php>" in later.partition(_READING)[2] and self.line == "php> "

        self.wait(is_ready)
        return _plain(self.raw[self.raw.find(after) :].rpartition(_READING)[0])


def _plain(text):
    return _ESCAPE.sub("", text).replace("\r", "").strip("\n")
