"""Taking the markup out of HTML."""

import re

from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_string
from minphp.runtime.text import WHITESPACE, lower


@builtin("strip_tags(string $string, array|string|null $allowed_tags = null): string")
def strip_tags(string: str, allowed: PhpArray | str | None) -> str:
    """Remove HTML tags, comments and PHP code, but for the tags that are allowed."""
    if isinstance(allowed, PhpArray):
        allowed = "".join([f"<{to_string(name)}>" for name in allowed.values()])
    return _Stripper(string, lower(allowed or "")).run()


class _Stripper:
    """A state machine: each state is a method that takes one character."""

    def __init__(self, text: str, allowed: str) -> None:
        self.text = text
        self.allowed = allowed
        self.position = 0
        self.state = _Stripper.in_text
        self.kept: list[str] = []
        self.tag: list[str] = []
        self.quote = ""
        self.depth = 0  # of `<` inside a tag
        self.parentheses = 0  # that are open in code
        self.code_quote = ""  # the last quote in code that was not closed
        self.is_xml = False

    def run(self) -> str:
        for position, character in enumerate(self.text):
            self.position = position
            if character == ">" and self.depth and self.state is not _Stripper.in_comment:
                self.depth -= 1
            elif character != "\0" and not (character in "<>" and self.quote):
                self.state(self, character)
        return "".join(self.kept)

    def in_text(self, character: str) -> None:
        if self._opens_tag(character):
            self.state, self.tag, self.code_quote = _Stripper.in_tag, ["<"], ""
        else:
            self.kept.append(character)

    def in_tag(self, character: str) -> None:
        if self._opens_tag(character):
            self.depth += 1
        elif character == ">":
            if not (self.is_xml and self._follows("-")):
                self._end_tag()
        elif character in "!?" and self._follows("<"):
            self.state = _Stripper.in_declaration if character == "!" else _Stripper.in_code
            self.parentheses = 0
        else:
            self._note_quote(character)
            self.tag.append(character)

    def in_code(self, character: str) -> None:
        if character in "()" and not self.code_quote:
            self.parentheses += 1 if character == "(" else -1
        elif character == ">" and not self.parentheses and self.code_quote != '"' and self._follows("?"):
            self.state = _Stripper.in_text
        elif character in "'\"" and not self._follows("\\"):
            self.code_quote = "" if character == self.code_quote else character
            self._note_quote(character)
        elif character in "lL" and self._follows("<?xm") and self.position > len("<?xm"):
            self.state, self.is_xml = _Stripper.in_tag, True

    def in_declaration(self, character: str) -> None:
        if character == ">":
            self.state = _Stripper.in_text
        elif character == "-" and self._follows("!-"):
            self.state = _Stripper.in_comment
        elif character in "eE" and self._follows("doctyp"):
            self.state = _Stripper.in_tag
        elif not self._follows("\\"):
            self._note_quote(character)

    def in_comment(self, character: str) -> None:
        if character == ">" and self._follows("--"):
            self.state = _Stripper.in_text

    def _end_tag(self) -> None:
        self.state, self.is_xml = _Stripper.in_text, False
        tag = "".join(self.tag) + ">"
        name = re.split(r"(?a)(?<=[^<\s])\s", tag[:-1] + " ")[0] if self.allowed else ""
        bare = re.sub(r"(?a)(?<=<)/|\s", "", name.removesuffix("/") if f"{name}>" == tag else name)
        if self.allowed and lower(bare) + ">" in self.allowed:
            self.kept.append(tag)

    def _opens_tag(self, character: str) -> bool:
        return character == "<" and (self.text[self.position + 1 : self.position + 2] or "<") not in WHITESPACE

    def _follows(self, text: str) -> bool:
        return lower(self.text[max(self.position - len(text), 0) : self.position]) == text

    def _note_quote(self, character: str) -> None:
        if character in "'\"" and self.quote in ("", character):
            self.quote = "" if self.quote else character
