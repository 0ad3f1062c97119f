"""The `minphp` command."""

from __future__ import annotations

import gc
import io
import os
import re
import sys
from collections.abc import Callable
from contextlib import ExitStack
from functools import cache
from typing import TYPE_CHECKING, Any, NoReturn

from minphp import bytecode
from minphp.teaching import TOOLS, tool_module
from minphp.version import __version__

if TYPE_CHECKING:
    from minphp.interpreter import Engine

USAGE = """\
Usage: minphp [options] FILE [arguments…]   run a script
       minphp [options] -r CODE [arguments…]
       minphp [options]                     run standard input, or open the prompt

Options:
  -r CODE          run CODE, which needs no <?php
  -l               check the syntax of the files, and run nothing
  -a               open the prompt; with a FILE, run that first
  -d KEY[=VALUE]   set a php.ini setting
  --dialect NAME   read attributes as this dialect has them:
{dialects}
  --no-cache       read every file afresh, not from the cache
  -v, --version    show the version
  -h, --help       show this

Tools for seeing how attributes work:
{tools}
  --format json           with --check: give the findings as JSON
  --ignore RULE           with --check: leave out what this rule finds
"""
UNOPENABLE, WRONG_CALL, UNWRITABLE, INTERRUPTED, PIPE_CLOSED = 1, 2, 74, 130, 141

_LOOKS_LIKE_CODE = (
    r"(?m)^\s*(\$\w+.*=.*;|(echo|print|use|namespace|return|require)\b.*;|\w+\(.*\);|(function|class) \w+\s*[({])"
)
_WITH_VALUE = {
    "-r": "code",
    "--run": "code",
    "-f": "file",
    "-d": "define",
    "--define": "define",
    "--dialect": "dialect",
    "--format": "format",
    "--ignore": "ignore",
}
_OPTIONS_OF_CHECK = ("format", "ignore")
_FLAGS = {
    **{f"--{name}": name for name in TOOLS},
    "--no-cache": "no-cache",
    "-l": "lint",
    "--syntax-check": "lint",
    "-a": "interactive",
    "--interactive": "interactive",
    "-v": "version",
    "--version": "version",
    "-h": "help",
    "--help": "help",
    "-n": "no-ini",
    "-q": "quiet",
}


class Stop(BaseException):
    """Ends the command, with a line for standard error."""

    def __init__(self, status: int, message: str = "") -> None:
        self.status = status
        self.message = message


class Options:
    """As `php` reads them: they end at the script's name, and the rest is the script's.

    A tool that runs no script takes them anywhere.
    """

    def __init__(self, words: list[str]) -> None:
        self.flags: set[str] = set()
        self.values: dict[str, str] = {}
        self.settings: dict[str, str] = {}
        self.for_tool: dict[str, list[str]] = {}
        self.arguments = list(words)
        while self.arguments and self.arguments[0].startswith("-") and "file" not in self.values:
            if (word := self.arguments.pop(0)) == "--":
                return
            self._read(word)
            if self.tool:
                self._read_the_rest()
                return
        if self.arguments and not self.values.keys() & {"code", "file"}:
            self.values["file"] = self.arguments.pop(0)

    @property
    def tool(self) -> str | None:
        """The one that takes the place of running a script."""
        return next((name for name in TOOLS if name in self.flags and not TOOLS[name].watches), None)

    def _read_the_rest(self) -> None:
        plain = []
        while self.arguments and (word := self.arguments.pop(0)) != "--":
            if word.startswith("-"):
                self._read(word)
            else:
                plain.append(word)
        self.arguments[:0] = plain

    def _read(self, word: str) -> None:
        name, has_value, value = word.partition("=") if word.startswith("--") else (word[:2], word[2:], word[2:])
        if word in _FLAGS:
            self.flags.add(_FLAGS[word])
            return
        if name[2:] in TOOLS:  # as in --convert=php8
            self.flags.add(name[2:])
            self.arguments.insert(0, value)
            return
        if name not in _WITH_VALUE:
            raise Stop(WRONG_CALL, f"unknown option {word} (see minphp --help)")
        if not has_value and not self.arguments:
            raise Stop(WRONG_CALL, f"{name} needs a value (see minphp --help)")
        value = value if has_value else self.arguments.pop(0)
        if _WITH_VALUE[name] == "define":
            key, has_value, value = value.partition("=")
            self.settings[key] = value if has_value else "1"
        elif _WITH_VALUE[name] in _OPTIONS_OF_CHECK:
            self.for_tool.setdefault(_WITH_VALUE[name], []).append(value)
        else:
            self.values[_WITH_VALUE[name]] = value


class _StandardInput(io.RawIOBase):
    """It waits in short spells: Ctrl-C cannot reach PHP's thread while that is inside the system."""

    def readable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 0

    def isatty(self) -> bool:
        return os.isatty(0)

    def readinto(self, buffer: Any) -> int:
        import select

        while os.name == "posix" and not select.select([0], [], [], 0.05)[0]:
            pass
        data = os.read(0, len(buffer))
        buffer[: len(data)] = data
        return len(data)


def main(words: list[str] | None = None) -> NoReturn:
    gc.disable()  # start-up makes many objects and no garbage
    try:
        options = Options(sys.argv[1:] if words is None else words)
        if "no-cache" not in options.flags:
            bytecode.install()
        status = _run(options)
        _flush()
    except Stop as stop:
        status = stop.status
        if stop.message:
            print(f"minphp: {stop.message}", file=sys.stderr)
    except KeyboardInterrupt:
        status = INTERRUPTED
    sys.stderr.flush()
    os._exit(status & 255)  # PHP has had its shutdown; Python's would only free everything slowly


def _run(options: Options) -> int:
    from minphp.dialects import NAMES

    if "help" in options.flags:
        tools = "\n".join(f"  --{name} {tool.arguments}".ljust(26) + tool.help for name, tool in TOOLS.items())
        _write(USAGE.format(dialects="\n".join(" " * 21 + name for name in NAMES), tools=tools).encode())
        return 0
    if "version" in options.flags:
        _write(f"minphp {__version__} (PHP 8.5)\n".encode())
        return 0
    if (dialect := options.values.get("dialect", NAMES[0])) not in NAMES:
        raise Stop(WRONG_CALL, f"unknown dialect '{dialect}'; the dialects are {', '.join(NAMES)}")
    if options.for_tool and options.tool != "check":
        raise Stop(WRONG_CALL, f"--{min(options.for_tool)} is an option of --check")
    from minphp.interpreter import FAULT_STATUS, describe_fault
    from minphp.runtime.errors import Fault

    engine = _engine(options)
    try:
        if options.tool:
            return _use_tool(options.tool, engine, options)
        with ExitStack() as watchers:
            for name in options.flags & TOOLS.keys():
                watchers.enter_context(tool_module(name).watching(engine))
            return _dispatch(engine, options)
    except Fault as fault:
        engine.machine.output.hint(describe_fault(fault))
        return FAULT_STATUS
    finally:
        _flush()


def _engine(options: Options) -> Engine:
    from minphp.interpreter import Engine
    from minphp.library.prompt import PromptHook
    from minphp.runtime.output import Output
    from minphp.runtime.stack import COLLECT_AFTER
    from minphp.runtime.text import from_host

    def write_at_once(data: bytes) -> None:
        _write(data)
        _flush()

    def write_error(data: bytes) -> None:
        sys.stderr.buffer.write(data)
        sys.stderr.buffer.flush()

    engine = Engine(
        Output(write_at_once if os.isatty(1) else _write, _flush, write_error),
        io.BufferedReader(_StandardInput()),
        dialect=options.values.get("dialect"),
        uses_cache="no-cache" not in options.flags,
        settings={key: from_host(value) for key, value in options.settings.items()},
        arguments=[from_host(word) for word in (options.values.get("file", "Standard input code"), *options.arguments)],
    )
    engine.machine.state(PromptHook).open = lambda: _break_in(engine)
    if any(value[:1].isalpha() or value.startswith('"') for value in options.settings.values()):
        engine.call(lambda: _interpret_settings(engine))
    gc.freeze()
    gc.set_threshold(COLLECT_AFTER)  # between runs too, or the end of one would walk all that it made
    gc.enable()
    return engine


def _interpret_settings(engine: Engine) -> None:
    """`-d` takes what `php.ini` does, such as `Off` and `E_ALL & ~E_NOTICE`."""
    from minphp.library.files.ini_files import read_value

    settings = engine.machine.settings
    for name, text in settings.given.items():
        if name in settings.values and (text[:1].isalpha() or text.startswith('"')):
            settings.initial[name] = read_value(text)
            settings.set(name, settings.initial[name])


def _dispatch(engine: Engine, options: Options) -> int:
    from minphp.runtime.text import from_host

    file = options.values.get("file")
    if "lint" in options.flags:
        return max(_lint(engine, name) for name in ([file, *options.arguments] if file else [None]))
    if "code" in options.values:
        return engine.run_script(from_host(options.values["code"]), "Command line code", in_php=True)
    if "interactive" in options.flags or (file is None and os.isatty(0)):
        from minphp.shell.prompt import interact

        return interact(engine, lambda: _engine(options), _read_script(file) if file else None)
    source, path = _read_script(file)
    status = engine.run_script(source, path)
    if file and file.endswith(".php") and "<?" not in source and re.search(_LOOKS_LIKE_CODE, source):
        engine.machine.output.hint(f"{from_host(file)} has no <?php tag, so its text was printed and not run")
    return status


def _use_tool(name: str, engine: Engine, options: Options) -> int:
    from minphp.runtime.text import from_host
    from minphp.teaching.jobs import Job, Screen

    if others := options.flags & TOOLS.keys() - {name}:
        raise Stop(WRONG_CALL, f"--{name} and --{min(others)} cannot be used together")
    if not TOOLS[name].takes(len(options.arguments)):
        raise Stop(WRONG_CALL, f"usage: minphp --{name} {TOOLS[name].arguments}")
    screen = Screen.of_process(lambda text: _write(text.encode("latin-1")), engine.machine.output.write_error)
    arguments = [from_host(word) for word in options.arguments]
    job = Job(arguments, screen, dialect=options.values.get("dialect"), options=options.for_tool)
    if name == "tour":
        from minphp.shell.prompt import Prompt
        from minphp.teaching import tour

        return tour.take(job, lambda: _engine(options), Prompt)
    return job.run(name)


def _break_in(engine: Engine) -> None:
    with engine.unwatched():
        from minphp.shell.prompt import break_in
    break_in(engine)


def _read_script(name: str | None) -> tuple[str, str]:
    """The source and the path of a file, or of standard input."""
    from minphp.runtime.text import from_host
    from minphp.syntax.source import decode

    if name is None:
        return decode(_StandardInput().readall()), "Standard input code"
    try:
        with open(name, "rb") as file:
            return decode(file.read()), from_host(os.path.realpath(name))
    except OSError:
        _write(b"Could not open input file: " + os.fsencode(name) + b"\n")
        raise Stop(UNOPENABLE) from None


def _lint(engine: Engine, name: str | None) -> int:
    from minphp.runtime.text import from_host

    source, path = _read_script(name)
    path = path if name is None else from_host(name)
    is_sound = engine.call(lambda: engine.attempt(lambda: engine.load(source, path, False)))
    _write(f"{'No syntax errors detected in' if is_sound else 'Errors parsing'} {path}\n".encode("latin-1"))
    return 0 if is_sound else engine.status


def _writing(action: Callable[..., object]) -> Callable[..., None]:
    def write(*data: bytes) -> None:
        try:
            action(*data)
        except BrokenPipeError:
            raise Stop(PIPE_CLOSED) from None
        except OSError as failure:
            raise Stop(UNWRITABLE, f"cannot write the output: {failure.strerror}") from None

    return write


@cache
def _stdout() -> io.BufferedWriter:
    """Buffered, whatever Python was told about its own."""
    return open(1, "wb", closefd=False)


_write, _flush = _writing(lambda data: _stdout().write(data)), _writing(lambda: _stdout().flush())
