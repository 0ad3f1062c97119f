"""Source code without its comments, which is how class-map generators read a file."""

from minphp.library.files.contents import file_get_contents
from minphp.library.registry import builtin
from minphp.library.tokenizer import token_get_all, token_name
from minphp.runtime.arrays import PhpArray


@builtin("php_strip_whitespace(string $filename): string")
def php_strip_whitespace(name: str) -> str:
    """A file's code with no comments, and a single space for each run of white space."""
    pieces: list[str] = []
    previous = ""
    for token in token_get_all(str(file_get_contents(name) or ""), 0).values():
        kind, text = (token_name(token.get(0)), token.get(1)) if type(token) is PhpArray else (token, token)
        if previous == "T_END_HEREDOC":
            text, kind = ("" if kind == "T_WHITESPACE" else text) + "\n", "T_WHITESPACE"
        elif kind in ("T_COMMENT", "T_DOC_COMMENT"):
            continue
        elif kind == "T_WHITESPACE":
            text = "" if previous == kind else " "
        pieces.append(text)
        previous = kind
    return "".join(pieces)
