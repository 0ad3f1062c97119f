"""Source text to tree: joins the lexer and the grammar."""

from collections.abc import Iterator
from typing import NoReturn

from minphp.syntax import brackets, lexer, messages, nodes
from minphp.syntax.brackets import ANGLES, CLOSERS, NESTING_LIMIT, OPENERS
from minphp.syntax.errors import ParseError
from minphp.syntax.grammar.attributes import Attributes
from minphp.syntax.grammar.classes import Classes
from minphp.syntax.grammar.expressions import PRECEDENCE, Expressions
from minphp.syntax.grammar.functions import Functions
from minphp.syntax.grammar.statements import Statements
from minphp.syntax.grammar.strings import Strings
from minphp.syntax.grammar.variables import Variables
from minphp.syntax.source import count_lines
from minphp.syntax.tokens import ATTRIBUTE_BRACKETS, END, GRAMMAR_TOKENS, TRIVIA, Token

TAGS = {"CLOSE_TAG": ";", "OPEN_TAG_WITH_ECHO": "ECHO"}
NOTABLE = {*OPENERS, *CLOSERS, *ANGLES, *TAGS, *TRIVIA}

# SLY would read these names as tokens' in the body of the class.
_TOKENS = {*GRAMMAR_TOKENS, *ATTRIBUTE_BRACKETS}
_PRECEDENCE = PRECEDENCE


def parse(source: str, *, in_php: bool = False, old_notations: bool = True) -> nodes.File:
    """The tree of a file or, with `in_php`, of code that has no opening tag.

    Without `old_notations`, `<A>` and `<<A>>` are the syntax errors that they are to PHP.
    """
    return PhpParser(source, in_php=in_php, old_notations=old_notations).file()


class PhpParser(Variables, Strings, Statements, Classes, Functions, Attributes, Expressions):
    """The parser of one source text. Where two reductions tie for a state's default, the earlier topic's wins."""

    tokens = _TOKENS
    precedence = _PRECEDENCE
    start = "program"

    def __init__(self, source: str, *, in_php: bool, old_notations: bool) -> None:
        self.source = source
        self.old_notations = old_notations
        self.lexer, self.scanned = lexer.start(source, in_php=in_php, strict=True, skip_shebang=True)
        self.diagnostics = self.lexer.diagnostics

    def file(self) -> nodes.File:
        file = nodes.File(self.parse(self.significant_tokens()), self.diagnostics)
        file.line, file.end_line, file.end = 1, self.lexer.lineno, len(self.source)
        return file

    def significant_tokens(self) -> Iterator[Token]:
        """The tokens as the grammar wants them: no comments, no tags, and brackets that pair up."""
        opened: list[Token] = []
        angles = brackets.AttributeBrackets(self.accepts)
        for token in self.scanned:
            if (kind := token.type) not in NOTABLE:
                pass
            elif kind in OPENERS:
                opened.append(token)
                if len(opened) > NESTING_LIMIT:
                    raise brackets.too_deep(token)
            elif kind in CLOSERS:
                opener = opened.pop() if opened else None
                if opener is None or OPENERS[opener.type] != CLOSERS[kind]:
                    raise brackets.mismatched(opener, token)
                if kind == "}":
                    self.doc_comment = None
            elif kind in TRIVIA:
                if kind == "DOC_COMMENT":
                    self.doc_comment = token.value
                continue
            elif kind in TAGS:
                token.type = TAGS[kind]
            elif self.old_notations:
                token.type = angles.kind_of(kind, len(opened))
                if len(angles.open) > NESTING_LIMIT:
                    raise brackets.too_deep(token)
            yield token
        end = lexer.make_token(END, "", self.lexer.lineno, len(self.source))
        if opened:
            raise brackets.left_open(opened[-1], end)
        yield end

    def reject(self, token: Token, expected: list[str]) -> NoReturn:
        # PHP has read the token by now, so it names the line on which the token ends.
        line = token.lineno + (0 if token.type == ";" or self.is_open_string(token) else count_lines(token.value))
        message = messages.syntax_error(token, expected)
        raise ParseError(message, line, token.index, incomplete=self.could_continue(token))

    def is_open_string(self, token: Token) -> bool:
        """Whether this is a single-quoted string that never ends."""
        return token.type == "ENCAPSED_AND_WHITESPACE" and type(self.lexer) is lexer.Code

    def could_continue(self, token: Token) -> bool:
        if token.type == END or self.is_open_string(token):
            return True
        heredoc = lexer.UNFINISHED_HEREDOC_START.match(self.source)
        return heredoc is not None and token.index >= heredoc.start("header")
