"""What each piece of some code is, for colouring. The interpreter's own lexer finds the pieces."""

import re
from collections.abc import Iterator

from pygments.token import Comment, Error, Keyword, Name, Number, Operator, Other, Punctuation, String, Whitespace

from minphp.shell.theme import Kind
from minphp.syntax import tokens
from minphp.syntax.brackets import CLOSERS, OPENERS
from minphp.syntax.lexer import tokenize
from minphp.syntax.names import BUILT_IN_TYPES, KEYWORD_CONSTANTS, RELATIVE_CLASSES

NAMES = ("STRING", "NAME_QUALIFIED", "NAME_FULLY_QUALIFIED", "NAME_RELATIVE")
ARROWS = ("OBJECT_OPERATOR", "NULLSAFE_OBJECT_OPERATOR")

_FILE = re.compile(r"#!|\s*(?:<[!?a-z].*?)??<\?(?i:php|=)", re.DOTALL)
_KINDS: dict[str, Kind] = {
    **dict.fromkeys((*tokens.KEYWORDS.values(), *tokens.PHRASES.values(), *tokens.CASTS.values()), Keyword),
    **dict.fromkeys(("CONSTANT_ENCAPSED_STRING", "ENCAPSED_AND_WHITESPACE", '"', "`"), String),
    **dict.fromkeys(("START_HEREDOC", "END_HEREDOC"), String.Heredoc),
    **dict.fromkeys(("CURLY_OPEN", "DOLLAR_OPEN_CURLY_BRACES"), String.Interpol),
    **dict.fromkeys(("VARIABLE", "STRING_VARNAME"), Name.Variable),
    **dict.fromkeys(("OPEN_TAG", "OPEN_TAG_WITH_ECHO", "CLOSE_TAG"), Comment.Preproc),
    **dict.fromkeys(("LNUMBER", "DNUMBER", "NUM_STRING"), Number),
    **dict.fromkeys("()[]{};,", Punctuation),
    "COMMENT": Comment,
    "DOC_COMMENT": Comment.Multiline,
    "WHITESPACE": Whitespace,
    "INLINE_HTML": Other,
    "BAD_CHARACTER": Error,
}
_BEFORE_A_CLASS = {"CLASS", "INTERFACE", "TRAIT", "ENUM", "NEW", "EXTENDS", "IMPLEMENTS", "INSTANCEOF"}
_ENDS_AN_OPERAND = {
    *(*NAMES, *tokens.MAGIC_CONSTANTS.values(), "VARIABLE", "LNUMBER", "DNUMBER", "CONSTANT_ENCAPSED_STRING"),
    *("END_HEREDOC", "INC", "DEC", ")", "]", '"', "`"),
}
_ATTRIBUTE_CLOSERS = {"ATTRIBUTE": "]", "SL": "SR", "<": ">"}


def is_file(text: str) -> bool:
    """Whether the text starts outside PHP, as a file does, and has an opening tag to get in."""
    return _FILE.match(text) is not None


class Bracket:
    """One that is open."""

    def __init__(self, type: str, index: int) -> None:
        self.type = type
        self.index = index
        self.is_attribute = type in _ATTRIBUTE_CLOSERS


class Scan:
    """A walk through code that need not parse. After it, the fields tell how things stand at the code's end."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.open: list[Bracket] = []
        self.tokens: list[tokens.Token] = []  # without spaces and comments
        self._previous = ""

    @classmethod
    def through(cls, text: str) -> "Scan":
        scan = cls(text)
        for _ in scan:
            pass
        return scan

    def __iter__(self) -> Iterator[tuple[Kind, str]]:
        for token in tokenize(self.text, in_php=not is_file(self.text)):
            self.last = token
            if token.type in tokens.TRIVIA:
                yield _KINDS[token.type], token.value
                continue
            is_attribute_bracket = self._pair_up(token)
            yield Name.Decorator if is_attribute_bracket else self._kind(token), token.value
            is_member = self._previous == "DOUBLE_COLON" and token.value.isalpha()
            self._previous = "" if is_attribute_bracket else "STRING" if is_member else token.type
            self.tokens.append(token)

    @property
    def is_in_text(self) -> bool:
        """Whether the code ends inside a string, a heredoc, a comment or HTML."""
        if not self.text:
            return False
        kind, value = self.last.type, self.last.value
        if kind in ("COMMENT", "DOC_COMMENT"):
            return not (value.startswith("/*") and value.endswith("*/"))
        return kind in ("ENCAPSED_AND_WHITESPACE", "START_HEREDOC", "INLINE_HTML")

    def _pair_up(self, token: tokens.Token) -> bool:
        """Note a bracket. The result is whether it is an attribute's."""
        kind = token.type
        if kind in OPENERS or (kind in _ATTRIBUTE_CLOSERS and self._previous not in _ENDS_AN_OPERAND):
            self.open.append(Bracket(kind, token.index))
            return self.open[-1].is_attribute
        if self.open and kind == _ATTRIBUTE_CLOSERS.get(self.open[-1].type):
            return self.open.pop().is_attribute
        while kind in CLOSERS and self.open and self.open.pop().type not in OPENERS:
            pass  # what looked like an older attribute was a comparison
        return False

    def _kind(self, token: tokens.Token) -> Kind:
        if token.type not in NAMES:
            is_member = self._previous == "DOUBLE_COLON" and token.value.isalpha()
            return Name if is_member else _KINDS.get(token.type, Operator)
        word = token.value.lower()
        if self._previous in (*ARROWS, "DOUBLE_COLON"):
            return Name
        if word in KEYWORD_CONSTANTS:
            return Keyword.Constant
        if self.open and self.open[-1].is_attribute:
            return Name.Decorator
        if word in BUILT_IN_TYPES or word in RELATIVE_CLASSES:
            return Keyword.Type
        if self._previous in _BEFORE_A_CLASS:
            return Name.Class
        return Name.Function if self._previous == "FUNCTION" else Name
