"""The prompt in this process, with its entries from a pipe. It is many times quicker than one on a terminal."""

import io

from minphp.interpreter import Engine
from minphp.runtime.output import Output
from minphp.shell.prompt import Prompt


def prompt_on(typed, **options):
    """The prompt, and where its output and its hints go."""
    printed = io.BytesIO()
    engine = Engine(Output(printed.write, printed.flush, printed.write), io.BytesIO(typed.encode()))
    return Prompt(engine, **options), printed


def session(*entries):
    """The lines that these entries print."""
    prompt, printed = prompt_on("".join(f"{entry}\n" for entry in entries))
    assert prompt.run() is None
    prompt.close()
    return printed.getvalue().decode().splitlines()
