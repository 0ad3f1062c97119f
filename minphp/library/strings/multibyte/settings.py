"""What the `mb_` functions assume when they are not told."""

import sys

from minphp.library.registry import BadArgument, builtin
from minphp.library.strings.multibyte.conversion import encoding_list
from minphp.library.strings.multibyte.encodings import ENCODINGS, UTF8, encoding_argument, options
from minphp.runtime.arrays import PhpArray
from minphp.runtime.text import lower

_LANGUAGES = {"neutral": "neutral", "uni": "uni", "universal": "uni", "en": "English", "english": "English"}


@builtin("mb_internal_encoding(?string $encoding = null): string|bool")
def mb_internal_encoding(name: str | None) -> str | bool:
    """Tell or set the encoding that strings are taken to be in."""
    if name is None:
        return options().internal.name
    options().internal = encoding_argument(name, 1)
    return True


@builtin("mb_detect_order(array|string|null $encoding = null): array|bool")
def mb_detect_order(names: PhpArray | str | None) -> PhpArray | bool:
    """Tell or set the encodings that `mb_detect_encoding` tries."""
    if names is None:
        return PhpArray([encoding.name for encoding in options().detect_order])
    options().detect_order = encoding_list(names, 1)
    return True


@builtin("mb_substitute_character(string|int|null $substitute_character = null): string|int|bool")
def mb_substitute_character(choice: str | int | None) -> str | int | bool:
    """Tell or set what stands in for a character that cannot be converted."""
    if choice is None:
        return options().substitute
    if isinstance(choice, str):
        choice = lower(choice)
        if choice not in ("none", "long", "entity"):
            raise BadArgument(1, 'must be "none", "long", "entity" or a valid codepoint')
    elif not (0 <= choice <= sys.maxunicode and UTF8.has(chr(choice))):
        raise BadArgument(1, "is not a valid codepoint")
    options().substitute = choice
    return True


@builtin("mb_language(?string $language = null): string|bool")
def mb_language(language: str | None) -> str | bool:
    """Tell or set the language. Only the neutral, the universal and English are known."""
    if language is None:
        return options().language
    if lower(language) not in _LANGUAGES:
        raise BadArgument(1, f'must be a valid language, "{language}" given')
    options().language = _LANGUAGES[lower(language)]
    return True


@builtin("mb_http_output(?string $encoding = null): string|bool")
def mb_http_output(name: str | None) -> str | bool:
    """Tell or set the encoding that `mb_output_handler` converts to."""
    if name is None:
        return options().output.name
    options().output = encoding_argument(name, 1)
    return True


@builtin("mb_output_handler(string $string, int $status): string")
def mb_output_handler(string: str, status: int) -> str:
    """An output handler that converts from the internal encoding to that of `mb_http_output`."""
    return options().output.encode(options().internal.decode(string))


@builtin("mb_list_encodings(): array")
def mb_list_encodings() -> PhpArray:
    """The names of all encodings."""
    return PhpArray([encoding.name for encoding in ENCODINGS])


@builtin("mb_encoding_aliases(string $encoding): array")
def mb_encoding_aliases(name: str) -> PhpArray:
    """The other names of an encoding."""
    return PhpArray(list(encoding_argument(name, 1).aliases))


@builtin("mb_preferred_mime_name(string $encoding): string|false")
def mb_preferred_mime_name(name: str) -> str:
    """The name that mail and HTTP headers use for an encoding."""
    return encoding_argument(name, 1).mime_name
