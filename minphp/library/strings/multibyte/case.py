"""Upper, lower and title case, by Unicode's rules."""

from collections.abc import Callable
from unicodedata import category

from minphp.library.registry import BadArgument, builtin, constants
from minphp.library.strings.multibyte.encodings import encoding_argument

Mapping = Callable[[str], str]

_MODES = ("UPPER", "LOWER", "TITLE", "FOLD", "UPPER_SIMPLE", "LOWER_SIMPLE", "TITLE_SIMPLE", "FOLD_SIMPLE")
constants({f"MB_CASE_{mode}": number for number, mode in enumerate(_MODES)})

_SIGNATURE = "(string $string, ?string $encoding = null): string"
_INSIDE_WORDS = "'.:\xb7\u0387\u055f\u05f4\u2018\u2019\u2024\u2027\ufe13\ufe52\ufe55\uff07\uff0e\uff1a"


def _one_to_one(*mappings: Mapping) -> Mapping:
    """Change each character by the first mapping that keeps it one character."""

    def change(character: str) -> str:
        return next((changed for mapping in mappings if len(changed := mapping(character)) == 1), character)

    return lambda text: mappings[0](text) if text.isascii() else "".join(map(change, text))


_upper_simply = _one_to_one(str.upper, str.title)
_lower_simply = _one_to_one(str.lower, lambda character: character.lower()[0])
_title_simply = _one_to_one(str.title)
fold_simply = _one_to_one(str.casefold, str.lower)


def _is_cased(character: str) -> bool:
    return character.islower() or character.isupper() or character.istitle()


def _is_passed_over(character: str) -> bool:
    return character in _INSIDE_WORDS or category(character) in ("Mn", "Me", "Cf", "Lm", "Sk")


def _by_words(text: str, capitalize: Mapping) -> str:
    words: list[str] = []
    is_in_word = False
    for character in text:
        if is_in_word:
            words[-1] += character
        else:
            words.append(character)
        if not _is_passed_over(character):
            is_in_word = _is_cased(character)
    return "".join(map(capitalize, words))


_CONVERSIONS: tuple[Mapping, ...] = (
    str.upper,
    str.lower,
    lambda text: _by_words(text, str.capitalize),
    str.casefold,
    _upper_simply,
    _lower_simply,
    lambda text: _by_words(text, lambda word: _title_simply(word[0]) + _lower_simply(word[1:])),
    fold_simply,
)


def _convert(string: str, mapping: Mapping, name: str | None, position: int = 2) -> str:
    encoding = encoding_argument(name, position)
    return encoding.encode(mapping(encoding.decode(string)))


@builtin("mb_convert_case(string $string, int $mode, ?string $encoding = null): string")
def mb_convert_case(string: str, mode: int, name: str | None) -> str:
    """Change the case of a string. The simple modes keep the number of characters."""
    if not 0 <= mode < len(_CONVERSIONS):
        raise BadArgument(2, "must be one of the MB_CASE_* constants")
    return _convert(string, _CONVERSIONS[mode], name, position=3)


@builtin("mb_strtoupper" + _SIGNATURE)
def mb_strtoupper(string: str, name: str | None) -> str:
    """Turn all letters into upper case."""
    return _convert(string, str.upper, name)


@builtin("mb_strtolower" + _SIGNATURE)
def mb_strtolower(string: str, name: str | None) -> str:
    """Turn all letters into lower case."""
    return _convert(string, str.lower, name)


@builtin("mb_ucfirst" + _SIGNATURE)
def mb_ucfirst(string: str, name: str | None) -> str:
    """Turn the first character into title case."""
    return _convert_first(string, str.title, name)


@builtin("mb_lcfirst" + _SIGNATURE)
def mb_lcfirst(string: str, name: str | None) -> str:
    """Turn the first character into lower case."""
    return _convert_first(string, str.lower, name)


def _convert_first(string: str, mapping: Mapping, name: str | None) -> str:
    encoding = encoding_argument(name, 2)
    characters = encoding.decode(string)
    first = mapping(characters[:1])
    return string if first == characters[:1] else encoding.encode(first + characters[1:])
