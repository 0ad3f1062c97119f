"""The lexer: a SLY lexer class for each of the states that PHP's own scanner has.

In the body of such a class SLY reads any name in capitals as a token's, so the patterns have a leading underscore.
"""

import re
from collections.abc import Callable, Generator, Iterator
from typing import TypeVar

from minphp.syntax import literals, tokens, toolkit
from minphp.syntax.errors import Diagnostic, ParseError
from minphp.syntax.source import count_lines
from minphp.syntax.tokens import CASTS, KEYWORDS, OLD_CASTS, OPERATORS, PHRASES, Token

Rule = TypeVar("Rule", bound=Callable[..., Token | None])

_NO_BREAK_SPACE = r"\xc2\xa0|\xe2\x80\xaf"
_HIGH_BYTE = rf"(?!{_NO_BREAK_SPACE})[^\x00-\x7f]"
_LABEL_START = rf"(?:[A-Za-z_]|{_HIGH_BYTE})"
_LABEL = rf"{_LABEL_START}\w*(?:{_HIGH_BYTE}\w*)*"
_NEWLINE = r"(?:\r\n?|\n)"
_LINE_COMMENT = r"[^\r\n?]*(?:\?(?!>)[^\r\n?]*)*"
_GAP = rf"(?>[ \t\r\n]+|{_NO_BREAK_SPACE}|/\*.*?\*/|(?://|\#(?!\[))[^\r\n]*)"
_DIGITS = r"[0-9]+(?:_[0-9]+)*"
_PREFIXED_INTEGER = r"0[xX][0-9a-fA-F]+(?:_[0-9a-fA-F]+)*|0[bB][01]+(?:_[01]+)*|0[oO][0-7]+(?:_[0-7]+)*"
_HEREDOC_HEADER = rf"""[bB]?<<<[ \t]*(?P<quote>['"]?)(?P<label>{_LABEL})(?P=quote)"""
_OPERATOR = "|".join(map(re.escape, sorted(OPERATORS, key=len, reverse=True)))
_ANYTHING = r"(?=.)"

PHRASE_STARTS = {"enum", "yield", "public", "protected", "private"}
CURLY_QUOTES = tuple(quote.encode().decode("latin-1") for quote in "“”„‘’‚")


def _quoted_text(quote: str, escaped: str = r"(?:.|\Z)") -> str:
    """The pattern of a string's text, up to its closing quote or its first variable."""
    plain = rf"[^{quote}\\${{]*"
    return rf"{plain}(?:(?:\\{escaped}|\$(?!{_LABEL_START}|\{{)|\{{(?!\$)){plain})*"


class LazyPattern:
    """A pattern that is compiled on first use. Most scripts never enter most states, and start-up is dear."""

    def __init__(self, pattern: str, flags: int = 0) -> None:
        self.pattern = pattern
        self.flags = flags | re.ASCII | re.DOTALL
        self.match: Callable[..., re.Match[str] | None] = self._first_match

    def _first_match(self, text: str, index: int = 0) -> re.Match[str] | None:
        if not text:  # SLY tries every rule on this, to see that it fails
            return None
        self.match = re.compile(self.pattern, self.flags).match
        return self.match(text, index)

    @classmethod
    def compile(cls, pattern: str, flags: int) -> "LazyPattern":
        return cls(pattern, flags)


SHEBANG = LazyPattern(rf"#![^\r\n]*{_NEWLINE}?")
HEREDOC_START = LazyPattern(_HEREDOC_HEADER + _NEWLINE)
UNFINISHED_HEREDOC_START = LazyPattern(rf".*(?P<header>{_HEREDOC_HEADER})\Z")
HEREDOC_END = LazyPattern(rf"(?<=[\r\n])[ \t]*({_LABEL})")
HEREDOC_LINE = LazyPattern(_quoted_text(r"\r\n", escaped=r"[^\r\n]?") + f"({_NEWLINE})?")
PLAIN_STRING = LazyPattern("(?>" + _quoted_text('"') + ')"')
NOWDOC_LINE = LazyPattern(rf"[^\r\n]*({_NEWLINE})?")
AFTER_REFERENCE = LazyPattern(rf"{_GAP}*(?:\$|\.\.\.)")
AFTER_ENUM = LazyPattern(rf"{_GAP}+(?!extends|implements){_LABEL_START}", re.IGNORECASE)
AFTER_YIELD = LazyPattern(rf"{_GAP}+from(?!\w|{_HIGH_BYTE})", re.IGNORECASE)
AFTER_VARIABLE = LazyPattern(rf"\[|\??->{_LABEL_START}")


def pattern(expression: str) -> Callable[[Rule], Rule]:
    """SLY's `@_`, in a form that a type checker can follow."""

    def decorate(rule: Rule) -> Rule:
        rule.pattern = expression  # type: ignore[attr-defined]
        return rule

    return decorate


class State(toolkit.Lexer):  # type: ignore[misc]
    """What all states share. SLY changes state by changing the lexer's class."""

    tokens = set(tokens.GRAMMAR_TOKENS)
    regex_module = LazyPattern
    text: str
    index: int
    lineno: int

    def __init__(self, *, strict: bool) -> None:
        self.strict = strict
        self.diagnostics: list[Diagnostic] = []
        self.heredoc_labels: list[str] = []
        self.open_braces = 0

    def refuse(self, message: str, token: Token, *, incomplete: bool = False) -> None:
        """Only parsing fails: a plain list of tokens can be had of any text."""
        if self.strict:
            raise ParseError(message, token.lineno, token.index, incomplete=incomplete)

    def emit(self, kind: str, token: Token, end: int | None = None) -> Token:
        """Finish a token that may span lines, or end elsewhere than its pattern did."""
        if end is not None:
            self.index = token.end = end
            token.value = self.text[token.index : end]
        token.type = kind
        self.lineno += count_lines(token.value)
        return token

    def enter_braces(self, state: type["State"]) -> None:
        self.open_braces += 1
        self.push_state(state)

    def error(self, token: Token) -> Token:
        return self.emit("BAD_CHARACTER", token, token.index + 1)


class Html(State):
    """Outside the tags."""

    tokens: set[str] = set()

    @pattern(rf"<\?(?:=|[pP][hH][pP](?:[ \t]|{_NEWLINE}|{_NO_BREAK_SPACE}|\Z))?")
    def open_tag(self, token: Token) -> Token:
        self.begin(Code)
        return self.emit("OPEN_TAG_WITH_ECHO" if token.value == "<?=" else "OPEN_TAG", token)

    @pattern(".")
    def html(self, token: Token) -> Token:
        end = self.text.find("<?", token.index)
        return self.emit("INLINE_HTML", token, len(self.text) if end < 0 else end)


class Spaced(State):
    """The states in which spaces and comments may stand between tokens."""

    tokens: set[str] = set()
    ignore = " \t"

    @pattern(rf"(?:[\r\n]|{_NO_BREAK_SPACE})[ \t\r\n]*")
    def space(self, token: Token) -> None:
        self.lineno += count_lines(token.value)

    @pattern(rf"/\*|(?://|\#(?!\[)){_LINE_COMMENT}")
    def comment(self, token: Token) -> Token:
        if token.value != "/*":
            return self.emit("COMMENT", token)
        end = self.text.find("*/", token.end)
        if end < 0:
            self.refuse(f"Unterminated comment starting line {token.lineno}", token, incomplete=True)
        is_doc = self.text.startswith(("* ", "*\t", "*\n", "*\r", "*\xc2\xa0"), token.end)
        return self.emit("DOC_COMMENT" if is_doc else "COMMENT", token, len(self.text) if end < 0 else end + 2)


class Code(Spaced):
    """Between the tags. The first rule that matches wins, and the common ones come first."""

    tokens: set[str] = set()
    literals = set("=+-*/%.<>!?:|^~@$")

    VARIABLE = rf"\${_LABEL}"

    @pattern(r"[;,)\[\]]|\((?![ \t]*[A-Za-z]{3,7}[ \t]*\))")
    def punctuation(self, token: Token) -> Token:
        token.type = token.value
        return token

    @pattern(r"[bB]?'[^'\\]*(?:\\.[^'\\]*)*'")
    def single_quoted(self, token: Token) -> Token:
        return self.emit("CONSTANT_ENCAPSED_STRING", token)

    @pattern(r"[bB]?'.*")
    def unterminated_string(self, token: Token) -> Token:
        token.type = "ENCAPSED_AND_WHITESPACE"
        return token

    @pattern(r'[bB]?"')
    def double_quoted(self, token: Token) -> Token:
        if whole := PLAIN_STRING.match(self.text, token.end):
            return self.emit("CONSTANT_ENCAPSED_STRING", token, whole.end())
        self.push_state(DoubleQuotes)
        return self.emit('"', token)

    @pattern("[bB]?<<<")
    def heredoc(self, token: Token) -> Token:
        header = HEREDOC_START.match(self.text, token.index)
        if header is None:
            is_shift = token.value == "<<<"
            return self.emit("SL" if is_shift else "STRING", token, token.index + (2 if is_shift else 1))
        self.heredoc_labels.append(header["label"])
        self.push_state(Nowdoc if header["quote"] == "'" else Heredoc)
        return self.emit("START_HEREDOC", token, header.end())

    @pattern(rf"\\?{_LABEL}(?:\\{_LABEL})*")
    def name(self, token: Token) -> Token:
        word = token.value.lower()
        if word in KEYWORDS:
            token.type = KEYWORDS[word]
            return self.phrase(word, token) if word in PHRASE_STARTS else token
        if word[0] == "\xe2" and token.value.startswith(CURLY_QUOTES):
            self.refuse(f"syntax error, unexpected curly quote {token.value[:3]}, strings need \" or '", token)
        if "\\" not in word:
            token.type = "STRING"
        elif word[0] == "\\":
            token.type = "NAME_FULLY_QUALIFIED"
        else:
            token.type = "NAME_RELATIVE" if word.startswith("namespace\\") else "NAME_QUALIFIED"
        return token

    def phrase(self, word: str, token: Token) -> Token:
        """A keyword whose meaning depends on what follows it."""
        if word == "enum":
            return token if AFTER_ENUM.match(self.text, token.end) else self.emit("STRING", token)
        if word == "yield":
            rest = AFTER_YIELD.match(self.text, token.end)
            return self.emit("YIELD_FROM", token, rest.end()) if rest else token
        end = token.end + len("(set)")
        kind = PHRASES.get(self.text[token.index : end].lower())
        return self.emit(kind, token, end) if kind else token

    @pattern(r"\??->")
    def arrow(self, token: Token) -> Token:
        token.type = OPERATORS[token.value]
        self.push_state(Member)
        return token

    @pattern(r"\{")
    def open_brace(self, token: Token) -> Token:
        token.type = "{"
        self.enter_braces(Code)
        return token

    @pattern(r"\}")
    def close_brace(self, token: Token) -> Token:
        token.type = "}"
        if self.open_braces:
            self.open_braces -= 1
            self.pop_state()
        return token

    @pattern(rf"{_PREFIXED_INTEGER}|(?:{_DIGITS}(?:\.(?:{_DIGITS})?)?|\.{_DIGITS})(?:[eE][+-]?{_DIGITS})?")
    def number(self, token: Token) -> Token:
        try:
            token.type = "LNUMBER" if type(literals.number(token.value)) is int else "DNUMBER"
        except ValueError:
            self.refuse("Invalid numeric literal", token)
            token.type = "LNUMBER"
        return token

    @pattern(_OPERATOR)
    def operator(self, token: Token) -> Token:
        token.type = OPERATORS[token.value]
        return token

    @pattern("&")
    def ampersand(self, token: Token) -> Token:
        return self.emit(tokens.REFERENCE if AFTER_REFERENCE.match(self.text, token.end) else tokens.AMPERSAND, token)

    @pattern(r"\([^)]*\)")
    def cast(self, token: Token) -> Token:
        word = token.value.strip("( \t)").lower()
        usual = OLD_CASTS.get(word, word)
        if usual not in CASTS:
            return self.emit("(", token, token.index + 1)
        if word == "real":
            self.refuse("The (real) cast has been removed, use (float) instead", token)
        elif word != usual:
            message = f"Non-canonical cast ({word}) is deprecated, use the ({usual}) cast instead"
            self.diagnostics.append(Diagnostic("deprecated", message, token.lineno))
        return self.emit(CASTS[usual], token)

    ATTRIBUTE = r"\#\["

    @pattern("`")
    def backtick(self, token: Token) -> Token:
        self.push_state(Backticks)
        return self.emit("`", token)

    @pattern(rf"\?>{_NEWLINE}?")
    def close_tag(self, token: Token) -> Token:
        self.begin(Html)
        return self.emit("CLOSE_TAG", token)


class Member(Spaced):
    """After `->`, where a keyword is a plain name."""

    tokens: set[str] = set()

    @pattern(_LABEL)
    def name(self, token: Token) -> Token:
        token.type = "STRING"
        self.pop_state()
        return token

    @pattern(r"\??->")
    def arrow(self, token: Token) -> Token:
        return self.emit(OPERATORS[token.value], token)

    @pattern(_ANYTHING)
    def leave(self, token: Token) -> None:
        self.pop_state()


class Interpolated(State):
    """The strings in which variables stand."""

    tokens: set[str] = set()

    @pattern(rf"\${_LABEL}")
    def variable(self, token: Token) -> Token:
        if following := AFTER_VARIABLE.match(self.text, token.end):
            self.push_state(Offset if following[0] == "[" else Member)
        return self.emit("VARIABLE", token)

    @pattern(r"\$\{")
    def dollar_brace(self, token: Token) -> Token:
        self.enter_braces(VariableName)
        return self.emit("DOLLAR_OPEN_CURLY_BRACES", token)

    @pattern(r"\{(?=\$)")
    def brace_dollar(self, token: Token) -> Token:
        self.enter_braces(Code)
        return self.emit("CURLY_OPEN", token)

    def text_or_quote(self, quote: str, token: Token) -> Token:
        if token.value != quote:
            return self.emit("ENCAPSED_AND_WHITESPACE", token)
        self.pop_state()
        return self.emit(quote, token)


class DoubleQuotes(Interpolated):
    tokens: set[str] = set()

    @pattern('"|' + _quoted_text('"'))
    def content(self, token: Token) -> Token:
        return self.text_or_quote('"', token)


class Backticks(Interpolated):
    tokens: set[str] = set()

    @pattern("`|" + _quoted_text("`"))
    def content(self, token: Token) -> Token:
        return self.text_or_quote("`", token)


class Heredoc(Interpolated):
    tokens: set[str] = set()

    @pattern(_ANYTHING)
    def content(self, token: Token) -> Token:
        return _document_token(self, HEREDOC_LINE, token)


class Nowdoc(State):
    tokens: set[str] = set()

    @pattern(_ANYTHING)
    def content(self, token: Token) -> Token:
        return _document_token(self, NOWDOC_LINE, token)


def _document_token(lexer: State, line_pattern: LazyPattern, token: Token) -> Token:
    """The closing label of a heredoc or nowdoc, or its text up to that or up to the next variable."""
    if end := _closing_label_end(lexer, token.index):
        lexer.heredoc_labels.pop()
        lexer.pop_state()
        return lexer.emit("END_HEREDOC", token, end)
    end = token.index
    while line := line_pattern.match(lexer.text, end):
        end = line.end()
        if not line[1] or _closing_label_end(lexer, end):
            break
    return lexer.emit("ENCAPSED_AND_WHITESPACE", token, end)


def _closing_label_end(lexer: State, index: int) -> int | None:
    found = HEREDOC_END.match(lexer.text, index)
    # PHP does not see a label that is the very last thing in the file.
    return found.end() if found and found[1] == lexer.heredoc_labels[-1] and found.end() < len(lexer.text) else None


class VariableName(State):
    """After `${` in a string."""

    tokens: set[str] = set()

    @pattern(rf"{_LABEL}(?=[\[}}])|{_ANYTHING}")
    def name(self, token: Token) -> Token | None:
        self.begin(Code)
        return self.emit("STRING_VARNAME", token) if token.value else None


class Offset(State):
    """The brackets of `"$list[0]"`."""

    tokens: set[str] = set()
    literals = set(';:,.|^&+-/*=%!~$<>?@[(){}"`')

    NUM_STRING = f"{_PREFIXED_INTEGER}|{_DIGITS}"
    VARIABLE = rf"\${_LABEL}"
    STRING = _LABEL

    @pattern(r"\]|(?=[ \t\r\n\\'\#])")
    def leave(self, token: Token) -> Token:
        self.pop_state()
        return self.emit(token.value or "ENCAPSED_AND_WHITESPACE", token)


def make_token(kind: str, value: str, line: int, index: int) -> Token:
    token: Token = toolkit.Token()
    token.type, token.value, token.lineno, token.index, token.end = kind, value, line, index, index + len(value)
    return token


def start(source: str, *, in_php: bool, strict: bool, skip_shebang: bool) -> tuple[State, Generator[Token, None, None]]:
    """A lexer and its tokens, which are all but the whitespace."""
    lexer = (Code if in_php else Html)(strict=strict)
    shebang = SHEBANG.match(source) if skip_shebang and not in_php and source.startswith("#!") else None
    skipped = shebang[0] if shebang else ""
    return lexer, lexer.tokenize(source, 1 + count_lines(skipped), len(skipped))


def tokenize(source: str, *, in_php: bool = False) -> Iterator[Token]:
    """Every token, as `token_get_all()` has them: their values add up to the source. No text is an error here."""
    index, line = 0, 1
    before_data = -1  # once `__halt_compiler` is seen, how many tokens of its `();` are still to come
    for token in start(source, in_php=in_php, strict=False, skip_shebang=False)[1]:
        if token.index > index:
            yield make_token("WHITESPACE", source[index : token.index], line, index)
        index, line = token.end, token.lineno + count_lines(token.value)
        yield token
        if before_data < 0 and token.type == "HALT_COMPILER":
            before_data = 3
        elif before_data > 0 and token.type not in tokens.TRIVIA and not (before_data := before_data - 1):
            break
    if index < len(source):
        yield make_token("WHITESPACE" if before_data else "INLINE_HTML", source[index:], line, index)
