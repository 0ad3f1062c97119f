"""PHP source as a list of tokens."""

from collections.abc import Iterator

from minphp.library.registry import BadArgument, builtin, builtin_class, constants, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.objects import PhpObject
from minphp.runtime.properties import read_property
from minphp.runtime.values import Value
from minphp.syntax.errors import ParseError
from minphp.syntax.lexer import tokenize
from minphp.syntax.parser import parse
from minphp.syntax.tokens import AMPERSAND, KEYWORDS, REFERENCE, TRIVIA, Token

_KINDS_IN_ORDER = f"""
    LNUMBER DNUMBER STRING NAME_FULLY_QUALIFIED NAME_RELATIVE NAME_QUALIFIED VARIABLE INLINE_HTML
    ENCAPSED_AND_WHITESPACE CONSTANT_ENCAPSED_STRING STRING_VARNAME NUM_STRING INCLUDE INCLUDE_ONCE EVAL REQUIRE
    REQUIRE_ONCE LOGICAL_OR LOGICAL_XOR LOGICAL_AND PRINT YIELD YIELD_FROM INSTANCEOF NEW CLONE EXIT IF ELSEIF ELSE
    ENDIF ECHO DO WHILE ENDWHILE FOR ENDFOR FOREACH ENDFOREACH DECLARE ENDDECLARE AS SWITCH ENDSWITCH CASE DEFAULT
    MATCH BREAK CONTINUE GOTO FUNCTION FN CONST RETURN TRY CATCH FINALLY THROW USE INSTEADOF GLOBAL STATIC ABSTRACT
    FINAL PRIVATE PROTECTED PUBLIC PRIVATE_SET PROTECTED_SET PUBLIC_SET READONLY VAR UNSET ISSET EMPTY HALT_COMPILER
    CLASS TRAIT INTERFACE ENUM EXTENDS IMPLEMENTS NAMESPACE LIST ARRAY CALLABLE LINE FILE DIR CLASS_C TRAIT_C METHOD_C
    FUNC_C PROPERTY_C NS_C ATTRIBUTE PLUS_EQUAL MINUS_EQUAL MUL_EQUAL DIV_EQUAL CONCAT_EQUAL MOD_EQUAL AND_EQUAL
    OR_EQUAL XOR_EQUAL SL_EQUAL SR_EQUAL COALESCE_EQUAL BOOLEAN_OR BOOLEAN_AND IS_EQUAL IS_NOT_EQUAL IS_IDENTICAL
    IS_NOT_IDENTICAL IS_SMALLER_OR_EQUAL IS_GREATER_OR_EQUAL SPACESHIP SL SR INC DEC INT_CAST DOUBLE_CAST STRING_CAST
    ARRAY_CAST OBJECT_CAST BOOL_CAST UNSET_CAST VOID_CAST OBJECT_OPERATOR NULLSAFE_OBJECT_OPERATOR DOUBLE_ARROW
    COMMENT DOC_COMMENT OPEN_TAG OPEN_TAG_WITH_ECHO CLOSE_TAG WHITESPACE START_HEREDOC END_HEREDOC
    DOLLAR_OPEN_CURLY_BRACES CURLY_OPEN DOUBLE_COLON NS_SEPARATOR ELLIPSIS COALESCE POW POW_EQUAL PIPE {REFERENCE}
    {AMPERSAND} BAD_CHARACTER
"""
_FIRST_ID = 260
_IDS = {kind: number for number, kind in enumerate(_KINDS_IN_ORDER.split(), _FIRST_ID)}
_NAMES = {number: f"T_{kind}" for kind, number in _IDS.items()}
_IGNORABLE = {_IDS[kind] for kind in TRIVIA}
_KEYWORDS = set(KEYWORDS.values())
_VISIBILITIES = ("PUBLIC", "PROTECTED", "PRIVATE")
_TOKEN_PARSE = 1

constants({name: number for number, name in _NAMES.items()})
constants(T_PAAMAYIM_NEKUDOTAYIM=_IDS["DOUBLE_COLON"], TOKEN_PARSE=_TOKEN_PARSE)


def _tokens(code: str, flags: int) -> Iterator[Token]:
    if not flags & _TOKEN_PARSE:
        return tokenize(code)
    try:
        parse(code, old_notations=False)
    except ParseError as problem:
        thrown = error("ParseError", problem.message)
        thrown.value.props.update(file="", line=problem.line)
        raise thrown from None
    tokens = list(tokenize(code))
    significant = [token for token in tokens if token.type not in TRIVIA]
    kinds = ["", "", *(token.type for token in significant), ""]
    for index, token in enumerate(significant):
        if token.type in _KEYWORDS and _is_name(*kinds[index : index + 4]):
            token.type = kinds[index + 2] = "STRING"
    return iter(tokens)


def _is_name(earlier: str, before: str, keyword: str, after: str) -> bool:
    """Whether a keyword stands as a name. In code that parses, its neighbours tell."""
    if before in ("DOUBLE_COLON", "FUNCTION", "NAMESPACE") or (earlier, before) == ("FUNCTION", AMPERSAND):
        return True
    if after == ";":  # an enum's case, or an alias of a trait's method
        return before in ("CASE", *_VISIBILITIES) or (before == "AS" and keyword not in (*_VISIBILITIES, "FINAL"))
    if after == "AS":  # the method that gets an alias
        return before in ("{", ";") and keyword not in ("CONST", "CASE")
    return after == "=" or (after == ":" and before in ("(", ","))


@builtin("token_get_all(string $code, int $flags = 0): array")
def token_get_all(code: str, flags: int) -> PhpArray:
    """Split source into tokens: each is a single character, or a list of its kind, its text and its line."""
    return PhpArray(
        [
            PhpArray([_IDS[token.type], token.value, token.lineno]) if token.type in _IDS else token.value
            for token in _tokens(code, flags)
        ]
    )


@builtin("token_name(int $id): string")
def token_name(number: int) -> str:
    """Give the name of a T_* constant."""
    return _NAMES.get(number, "UNKNOWN")


@builtin_class(
    "/** @binding */ class PhpToken implements Stringable",
    "public int $id; public string $text; public int $line; public int $pos;",
)
class PhpToken(PhpObject):
    """A token of PHP source, with its line and its offset."""

    @staticmethod
    @method("public static function tokenize(string $code, int $flags = 0): array")
    def tokenize(cls: PhpClass, code: str, flags: int) -> PhpArray:
        """Split source into objects of this class."""
        cls.check_instantiable()
        instances = []
        for token in _tokens(code, flags):
            instances.append(instance := cls.allocate())
            number = _IDS.get(token.type) or ord(token.type)
            instance.props.update(id=number, text=token.value, line=token.lineno, pos=token.index)
        return PhpArray(instances)

    @method("final public function __construct(int $id, string $text, int $line = -1, int $pos = -1)")
    def construct(self, number: int, text: str, line: int, position: int) -> None:
        """Make a token by hand."""
        self.props.update(id=number, text=text, line=line, pos=position)

    @method("public function is($kind): bool")
    def is_kind(self, kind: Value) -> bool:
        """Tell whether it has this id or this text, or any of several."""
        if type(kind) is PhpArray:
            return any(self._matches(each, "must only have elements of type string or int") for each in kind.values())
        return self._matches(kind, "must be of type string|int|array")

    @method("public function isIgnorable(): bool")
    def is_ignorable(self) -> bool:
        """Tell whether the parser would skip it."""
        return self._field("id") in _IGNORABLE

    @method("public function getTokenName(): ?string")
    def get_token_name(self) -> str | None:
        """Give the name of its T_* constant, or its one character."""
        number = self._field("id")
        return chr(number % 256) if number < 256 else _NAMES.get(number)

    @method("public function __toString(): string")
    def to_string(self) -> str:
        """Give its text."""
        return self._field("text")

    def _matches(self, kind: Value, problem: str) -> bool:
        if type(kind) not in (int, str):
            raise BadArgument(1, problem, "TypeError")
        return self._field("id" if type(kind) is int else "text") == kind

    def _field(self, name: str) -> Value:
        value = self.get(name)
        return read_property(self, name, self.cls) if value is None else value
