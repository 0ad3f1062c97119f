"""The commands that read and write files."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

from minphp.runtime.text import from_bytes, from_host, to_bytes
from minphp.shell.commands import Refusal, command
from minphp.shell.entries import trim
from minphp.syntax.source import decode

if TYPE_CHECKING:
    from minphp.shell.prompt import Prompt


def path_in(argument: str) -> str:
    is_quoted = len(argument) > 1 and argument[0] == argument[-1] and argument[0] in "'\""
    return from_bytes(os.path.expanduser(to_bytes(argument[1:-1] if is_quoted else argument)))


@command("load", "file")
def load(prompt: Prompt, name: str) -> None:
    """Run a file here.

    It shares the prompt's variables, and replaces what it declares again.
    """
    path = from_bytes(os.path.realpath(to_bytes(path_in(name))))
    try:
        with open(to_bytes(path), "rb") as file:
            source = decode(file.read())
    except OSError as failure:
        raise Refusal(f"Cannot read {name}: {failure.strerror}.") from None
    prompt.last_file = path
    prompt.session.run_file(source, path)


@command("reload")
def reload(prompt: Prompt, _: str) -> None:
    """Run the last loaded file again."""
    if not prompt.last_file:
        raise Refusal("No file has been loaded yet. :load FILE does that.")
    load(prompt, prompt.last_file)


@command("save", "file")
def save(prompt: Prompt, name: str) -> None:
    """Write the entries that succeeded as a script.

    Of a function or class that was declared again, the script has the last
    version, or all if the earlier were used. It asks before it overwrites.
    """
    from minphp.shell.transcript import script_of

    path, entries = to_bytes(path_in(name)), prompt.session.entries
    count = sum(entry.has_succeeded for entry in entries)
    if not count:
        raise Refusal("There is nothing to save yet.")
    with prompt.engine.unwatched():
        if os.path.isfile(path) and not prompt.input.confirm(f"{name} exists. Overwrite it?"):
            raise Refusal(f"Not saved: {name} is left as it was.")
    script = script_of(entries)
    try:
        with open(path, "wb") as file:
            file.write(to_bytes(script.text))
    except OSError as failure:
        raise Refusal(f"Cannot write {name}: {failure.strerror}.") from None
    prompt.screen.note(f"Saved {count} {'entry' if count == 1 else 'entries'} to {name}.")
    if script.remark:
        prompt.screen.note(script.remark)


@command("edit")
def edit(prompt: Prompt, _: str) -> None:
    """Change the last entry in $EDITOR, and run it.

    If the editor fails, or the text is left empty, nothing runs.
    """
    import tempfile

    prompt.screen.end_line()
    with tempfile.TemporaryDirectory() as folder, prompt.engine.unwatched():
        path = os.path.join(folder, "entry.php")
        with open(path, "wb") as file:
            file.write(to_bytes(prompt.last_entry + "\n"))
        text = trim(decode(_edited(path)))
    if text:
        prompt.screen.say(prompt.screen.code(text))
        prompt.input.remember(text)
        prompt.enter(text)


def _edited(path: str) -> bytes:
    import shlex
    import subprocess

    is_windows = os.name == "nt"
    editor = os.environ.get("EDITOR") or os.environ.get("VISUAL") or ("notepad" if is_windows else "vi")
    try:
        if status := subprocess.call([*shlex.split(editor, posix=not is_windows), path]):
            raise Refusal(f"The editor ended with status {status}, so nothing was run.")
        with open(path, "rb") as file:
            return file.read()
    except (OSError, ValueError) as failure:
        raise Refusal(from_host(f"Cannot edit with {editor}: {getattr(failure, 'strerror', failure)}.")) from None
