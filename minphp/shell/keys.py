"""The keys that differ from prompt_toolkit's own: when Enter runs an entry, and how lines are indented."""

import os
import re
import select
import signal
import time

from prompt_toolkit.application import get_app, run_in_terminal
from prompt_toolkit.buffer import Buffer
from prompt_toolkit.enums import DEFAULT_BUFFER
from prompt_toolkit.filters import Condition, has_focus
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.keys import Keys

from minphp.dialects.reader import Reader
from minphp.runtime.text import from_host
from minphp.shell.entries import CONTINUES_A_STATEMENT, is_complete, trim
from minphp.shell.highlighting import Scan, is_file

INDENT = "    "
_SECONDS_TO_STOP = 0.25


@Condition
def _is_in_the_margin() -> bool:
    document = get_app().current_buffer.document
    return document.cursor_position_row > 0 and not document.current_line_before_cursor.strip()


def key_bindings(reader: Reader) -> KeyBindings:
    bindings = KeyBindings()
    is_editing = has_focus(DEFAULT_BUFFER)

    @bindings.add("enter", filter=is_editing)
    def run_or_continue(event: KeyPressEvent) -> None:
        buffer = event.current_buffer
        if buffer.complete_state and buffer.complete_state.current_completion and not _waiting(event):
            buffer.complete_state = None
        elif _is_within_a_paste(event) or not is_complete(from_host(buffer.text), reader):
            new_line(event)
        else:
            buffer.text = buffer.text.rstrip()
            buffer.validate_and_handle()

    @bindings.add("escape", "enter", filter=is_editing)
    def new_line(event: KeyPressEvent) -> None:
        buffer = event.current_buffer
        buffer.insert_text("\n")
        margin = _margin(from_host(buffer.document.text_before_cursor))
        if margin is not None and not _waiting(event):  # pasted lines bring their own
            buffer.insert_text(margin + INDENT)

    @bindings.add("tab", filter=is_editing & _is_in_the_margin)
    def indent(event: KeyPressEvent) -> None:
        event.current_buffer.insert_text("\t" if _waiting(event) else INDENT)

    def close_bracket(event: KeyPressEvent) -> None:
        _dedent(event.current_buffer)
        event.current_buffer.insert_text(event.data)

    for closer in ")]}":
        bindings.add(closer, filter=is_editing & _is_in_the_margin)(close_bracket)
    if hasattr(signal, "SIGTSTP"):
        bindings.add("c-z")(lambda _: run_in_terminal(_suspend))
    return bindings


def _suspend() -> None:
    os.kill(0, signal.SIGTSTP)
    time.sleep(_SECONDS_TO_STOP)  # the signal goes to the main thread, and this one must not take the terminal back


def _waiting(event: KeyPressEvent) -> str:
    """The keys that came in together with this one."""
    return "".join(press.data for press in event.key_processor.input_queue if press.key != Keys.CPRResponse)


def _is_within_a_paste(event: KeyPressEvent) -> bool:
    """For terminals that do not mark a paste: whether what has come in after this line belongs to the same entry."""
    waiting = from_host(_waiting(event))
    if is_file(trim(from_host(event.current_buffer.text))):
        return bool(waiting) or _has_unread_input(event)
    return CONTINUES_A_STATEMENT.match(waiting) is not None


def _has_unread_input(event: KeyPressEvent) -> bool:
    return os.name == "posix" and bool(select.select([event.app.input.fileno()], [], [], 0)[0])


def _margin(text: str) -> str | None:
    """That of the line with the innermost open bracket. None outside brackets, and where spaces would be content."""
    scan = Scan.through(text)
    if scan.is_in_text or not scan.open:
        return None
    line = text[: scan.open[-1].index].rpartition("\n")[2]
    return re.split(r"[^ \t]", line, maxsplit=1)[0]


def _dedent(buffer: Buffer) -> None:
    if (margin := _margin(from_host(buffer.document.text_before_cursor))) is not None:
        buffer.delete_before_cursor(len(buffer.document.current_line_before_cursor))
        buffer.insert_text(margin)
