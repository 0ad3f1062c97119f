"""Words a syntax error as PHP does."""

from minphp.syntax import tokens
from minphp.syntax.tokens import END, Token

MOST_EXPECTED = 4  # Bison lists none if there are more
LONGEST_QUOTE = 30

DESCRIPTIONS = {END: "end of file", **tokens.DESCRIPTIONS}

# The order in which PHP's grammar declares its tokens.
ORDER = [*"=?:|^<>.+-*/%!~@", *DESCRIPTIONS, *tokens.SPELLINGS, *',]();{}[`"$']


def syntax_error(found: Token, expected: list[str]) -> str:
    message = f"syntax error, unexpected {_unexpected(found)}"
    listed = sorted((kind for kind in expected if kind not in tokens.ATTRIBUTE_BRACKETS), key=ORDER.index)
    if not 0 < len(listed) <= MOST_EXPECTED:
        return message
    return f"{message}, expecting {' or '.join(map(_expected, listed))}"


def _expected(kind: str) -> str:
    if kind == tokens.AMPERSAND:
        return 'token "&"'
    return DESCRIPTIONS.get(kind) or f'"{tokens.SPELLINGS.get(kind, kind)}"'


def _unexpected(token: Token) -> str:
    kind, text = token.type, token.value
    if kind == END:
        return DESCRIPTIONS[END]
    if kind == '"':
        return "double-quote mark"
    if kind == "BAD_CHARACTER":
        return f"character 0x{ord(text):02X}"
    if kind not in DESCRIPTIONS:
        return f'token "{text if kind in tokens.ATTRIBUTE_BRACKETS else tokens.SPELLINGS.get(kind, kind)}"'
    description = DESCRIPTIONS[kind]
    if kind == "CONSTANT_ENCAPSED_STRING":
        description = {'"': "double-", "'": "single-"}.get(text[0], "") + description
    return f'{description} "{_excerpt(text)}"'


def _excerpt(text: str) -> str:
    text = text.partition("\n")[0].removesuffix("\r")
    if text.startswith(("'", '"')):
        text = text[1:]
    if text.endswith(("'", '"')):
        text = text[:-1]
    return text if len(text) <= LONGEST_QUOTE + len("...") else f"{text[:LONGEST_QUOTE]}..."
