"""Entries from a terminal, by way of prompt_toolkit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from prompt_toolkit import PromptSession
from prompt_toolkit.auto_suggest import AutoSuggestFromHistory
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.filters import is_done
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.layout import ConditionalContainer, FormattedTextControl, HSplit, Window
from prompt_toolkit.layout.processors import TabsProcessor
from prompt_toolkit.lexers import DynamicLexer, Lexer, PygmentsLexer
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.styles import Style, pygments_token_to_classname

from minphp.runtime.text import from_host, to_host
from minphp.shell import theme
from minphp.shell.commands import Command
from minphp.shell.history import HistoryFile, history_path
from minphp.shell.keys import INDENT, key_bindings
from minphp.shell.session import Session

if TYPE_CHECKING:
    from minphp.shell.completion import Completions

_PROMPT_STYLE = f"class:{pygments_token_to_classname(theme.PROMPT)}"
_MENU_LINES = 6


class Editor(Completer):
    def __init__(self, session: Session, commands: Mapping[str, Command]) -> None:
        self.session = session
        self.commands = commands
        self.depth = ColorDepth.ANSI_COLORS_ONLY if session.screen.has_colour else ColorDepth.MONOCHROME
        self.line_editor: PromptSession[str] = PromptSession(
            [(_PROMPT_STYLE, "php> ")],
            prompt_continuation=lambda width, _, wraps: [("class:quiet", " " * width if wraps else "...> ")],
            multiline=True,
            lexer=DynamicLexer(lambda: self._lexer if self.line_editor.default_buffer.text else None),
            input_processors=[TabsProcessor(len(INDENT), " ", " ", style="")],
            completer=self,
            complete_while_typing=False,
            reserve_space_for_menu=_MENU_LINES,
            history=HistoryFile(history_path()),
            enable_history_search=True,
            auto_suggest=AutoSuggestFromHistory(),
            key_bindings=key_bindings(session.engine.reader),
            style=_style(session.screen.has_colour),
            include_default_pygments_style=False,
            color_depth=self.depth,
        )
        self._add_toolbar()

    def _add_toolbar(self) -> None:
        """prompt_toolkit's own stays hidden on a terminal that does not report where its cursor is."""
        toolbar = Window(FormattedTextControl(self._toolbar), height=1, style="class:toolbar")
        rows = self.line_editor.layout.container
        assert isinstance(rows, HSplit)
        rows.children.append(ConditionalContainer(toolbar, ~is_done))
        self.line_editor.app.renderer.cpr_not_supported_callback = None

    def read(self) -> str:
        return from_host(self.line_editor.prompt(handle_sigint=False))

    def remember(self, entry: str) -> None:
        self.line_editor.history.append_string(to_host(entry))

    def confirm(self, question: str) -> bool:
        asking: PromptSession[str] = PromptSession(color_depth=self.depth)
        try:
            return asking.prompt(f"{to_host(question)} [y/N] ", handle_sigint=False).strip().lower() in ("y", "yes")
        except (EOFError, KeyboardInterrupt):
            return False

    # These two are made at the first key, so that the prompt appears sooner.

    @cached_property
    def _lexer(self) -> Lexer:
        from minphp.shell.lexer import MinphpLexer

        return PygmentsLexer(MinphpLexer)

    @cached_property
    def _completions(self) -> Completions:
        from minphp.shell.completion import Completions

        return Completions(self.session.symbols, self.commands)

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        typed, candidates = self._completions.at_end_of(from_host(document.text_before_cursor))
        for text, remark in candidates:
            yield Completion(to_host(text), -len(to_host(typed)), display_meta=to_host(remark))

    def _toolbar(self) -> StyleAndTextTuples:
        typed = from_host(self.line_editor.default_buffer.document.text_before_cursor)
        before, current, after = map(to_host, self._completions.hint(typed) if typed else ("", "", ""))
        if not before:
            return [("", to_host(self._status()))]
        status = f" {self.session.dialect} | "
        if (excess := len(status + before + current) - self.session.screen.width) > 0:
            before = "..." + before[excess + len("...") :]
        return [("", status + before), ("bold underline", current), ("", after)]

    def _status(self) -> str:
        namespace = self.session.symbols.imports.namespace
        manner = "" if self.session.engine.reader.option else " (auto)"
        return f" {self.session.dialect}{manner}{namespace and ' | namespace '}{namespace}"


def _style(has_colour: bool) -> Style:
    styles = theme.styles()
    rules = {pygments_token_to_classname(kind): style for kind, style in styles.items() if has_colour}
    return Style.from_dict(
        rules
        | {
            "quiet": styles[theme.QUIET],
            "auto-suggestion": f"fg:default {styles[theme.QUIET]}",
            "toolbar": "reverse",
        }
    )
