"""The values of numbers and strings, from their text."""

import re

from minphp.syntax.errors import Diagnostic, ParseError
from minphp.syntax.source import count_lines
from minphp.syntax.tokens import Token

LARGEST_INTEGER = 2**63 - 1
LARGEST_CODE_POINT = 0x10FFFF
BASES = {"x": 16, "b": 2, "o": 8}
ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "v": "\v", "e": "\x1b", "f": "\f", "\\": "\\", "$": "$"}
ESCAPE = r"\\(?:[0-7]{1,3}|[xX][0-9A-Fa-f]{1,2}|u\{[0-9A-Fa-f]*\}?|.)"
MIXED_INDENTATION = "Invalid indentation - tabs and spaces cannot be mixed"


def number(text: str) -> int | float:
    """An integer that is too large becomes a float. A wrong octal digit is a ValueError."""
    digits = text.replace("_", "")
    if digits[0] == "0" and len(digits) > 1:
        if base := BASES.get(digits[1].lower()):
            return _in_base(digits[2:], base)
        if digits.isdigit():
            return _in_base(digits, 8)
    if digits.isdigit() and len(digits) < 20 and (value := int(digits)) <= LARGEST_INTEGER:
        return value
    return float(digits)


def _in_base(digits: str, base: int) -> int | float:
    if (value := int(digits, base)) <= LARGEST_INTEGER:
        return value
    rounded = 0.0
    for digit in digits:  # PHP rounds at each digit
        # In binary and octal it adds the digit's character code and then takes that of 0 off, which rounds again.
        rounded = rounded * base + int(digit, base) if base == 16 else rounded * base + ord(digit) - ord("0")
    return rounded


def offset(text: str) -> int | str:
    """The key in `"$list[12]"`, which is an integer only if that is how the integer prints."""
    is_integer = re.fullmatch(r"0|-?[1-9][0-9]{0,18}", text) and abs(int(text)) <= LARGEST_INTEGER
    return int(text) if is_integer else text


def quoted(token: Token, diagnostics: list[Diagnostic]) -> str:
    """A whole string, in single or double quotes, with no variable in it."""
    quote = token.value[-1]
    text = token.value[token.value.index(quote) + 1 : -1]
    if "\\" not in text:
        return text
    if quote == '"':
        return unescape(text, quote, token, diagnostics)
    return "\\".join(piece.replace("\\'", "'") for piece in text.split("\\\\"))


def unescape(text: str, quote: str, token: Token, diagnostics: list[Diagnostic]) -> str:
    """Replace the escape sequences. A heredoc has no quote to escape."""

    def replace(match: re.Match[str]) -> str:
        sequence = match[0][1:]
        if sequence in ESCAPES or sequence == quote:
            return ESCAPES.get(sequence, quote)
        if sequence[0] in "01234567":
            if int(sequence, 8) > 0xFF:
                message = f"Octal escape sequence overflow \\{sequence} is greater than \\377"
                diagnostics.append(Diagnostic("compile warning", message, line_of(match)))
            return chr(int(sequence, 8) & 0xFF)
        if len(sequence) == 1:
            return match[0]
        if sequence[0] != "u":
            return chr(int(sequence[1:], 16))
        try:
            return _code_point(sequence)
        except ValueError as error:
            raise ParseError(str(error), line_of(match), token.index) from None

    def line_of(match: re.Match[str]) -> int:
        return token.lineno + count_lines(text[: match.start()])

    return re.sub(ESCAPE, replace, text) if "\\" in text else text


def _code_point(sequence: str) -> str:
    if sequence == "u{}" or not sequence.endswith("}"):
        raise ValueError("Invalid UTF-8 codepoint escape sequence")
    if (code := int(sequence[2:-1], 16)) > LARGEST_CODE_POINT:
        raise ValueError("Invalid UTF-8 codepoint escape sequence: Codepoint too large")
    return chr(code).encode(errors="surrogatepass").decode("latin-1")


def closing_indentation(closer: Token, last_text: Token) -> str:
    """What stands before a heredoc's closing label, and is taken off each of its lines."""
    indentation = closer.value[: len(closer.value) - len(closer.value.lstrip(" \t"))]
    if " " in indentation and "\t" in indentation:
        raise ParseError(MIXED_INDENTATION, last_text.lineno, closer.index)
    return indentation


def dedent(token: Token, indentation: str, *, is_first: bool, is_last: bool) -> str:
    """A stretch of a heredoc's text, without its indentation, or the line end before the closing label."""
    text = token.value.removesuffix("\n").removesuffix("\r") if is_last else token.value
    if not indentation:
        return text
    pieces = re.split(r"(\r\n?|\n)", text)  # lines, with their ends between them
    for index in range(0 if is_first else 2, len(pieces), 2):
        margin, pieces[index] = pieces[index][: len(indentation)], pieces[index][len(indentation) :]
        is_whole_line = is_last or index < len(pieces) - 1
        if margin != indentation and not (is_whole_line and indentation.startswith(margin)):
            raise bad_indentation(margin, indentation, token.lineno + index // 2, token.index)
    return "".join(pieces)


def bad_indentation(margin: str, indentation: str, line: int, index: int) -> ParseError:
    if margin.lstrip(indentation).startswith((" ", "\t")):
        return ParseError(MIXED_INDENTATION, line, index)
    message = f"Invalid body indentation level (expecting an indentation level of at least {len(indentation)})"
    return ParseError(message, line, index)
