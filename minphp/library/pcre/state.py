"""What the `preg_*` functions keep between calls, and their errors."""

from minphp.library.pcre.engine import VERSION, Pattern, Subject, compile_pattern, has_jit
from minphp.library.pcre.literals import BadPattern
from minphp.library.registry import builtin, complain, constants
from minphp.runtime.running import current

_MESSAGES = {
    "NO": "No error",
    "INTERNAL": "Internal error",
    "BACKTRACK_LIMIT": "Backtrack limit exhausted",
    "RECURSION_LIMIT": "Recursion limit exhausted",
    "BAD_UTF8": "Malformed UTF-8 characters, possibly incorrectly encoded",
    "BAD_UTF8_OFFSET": "The offset did not correspond to the beginning of a valid UTF-8 code point",
    "JIT_STACKLIMIT": "JIT stack limit exhausted",
}
_CODES = {name: code for code, name in enumerate(_MESSAGES)}
_LONG_SUBJECT, _SUBJECTS_KEPT = 512, 4

constants({f"PREG_{name}_ERROR": code for name, code in _CODES.items()})
constants(
    PCRE_VERSION=VERSION,
    PCRE_VERSION_MAJOR=int(VERSION.split(".")[0]),
    PCRE_VERSION_MINOR=int(VERSION.split(".")[1]),
    PCRE_JIT_SUPPORT=has_jit,
)


class Regexes:
    def __init__(self) -> None:
        self.error = "NO"
        self._settings = current().settings
        self._subjects: dict[int, Subject] = {}

    def begin(self, literal: str) -> Pattern | None:
        """The pattern for a new operation; or None, after a warning."""
        values = self._settings.values
        uses_jit = values["pcre.jit"] == "1" or self._settings.flag("pcre.jit")
        self.error = "NO"
        try:
            return compile_pattern(literal, uses_jit, values["pcre.backtrack_limit"], values["pcre.recursion_limit"])
        except BadPattern as problem:
            complain(str(problem))
            self.error = "INTERNAL"
            return None

    def subject(self, text: str) -> Subject:
        """The last few long subjects are kept, or a lexer that matches at one offset after another is quadratic."""
        if len(text) < _LONG_SUBJECT:
            return Subject(text)
        subjects = self._subjects
        if subject := subjects.get(id(text)):
            return subject
        if len(subjects) >= _SUBJECTS_KEPT:
            subjects.clear()
        return subjects.setdefault(id(text), Subject(text))


@builtin("preg_last_error(): int")
def preg_last_error() -> int:
    """Give the PREG_*_ERROR code of the last use of a regular expression."""
    return _CODES[current().state(Regexes).error]


@builtin("preg_last_error_msg(): string")
def preg_last_error_msg() -> str:
    """Describe how the last use of a regular expression went."""
    return _MESSAGES[current().state(Regexes).error]
