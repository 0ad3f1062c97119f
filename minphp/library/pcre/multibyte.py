"""`mb_split`, for UTF-8. PHP gives its patterns to Oniguruma; PCRE reads the usual ones alike."""

from minphp.library.pcre.matching import preg_split
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.text import lower
from minphp.runtime.values import Value


@builtin("mb_regex_encoding(?string $encoding = null): string|bool")
def mb_regex_encoding(encoding: str | None) -> str | bool:
    """The encoding of `mb_split`, which can only be UTF-8."""
    if encoding is not None and lower(encoding) not in ("utf-8", "utf8"):
        raise BadArgument(1, f'must be "UTF-8" in minphp, "{encoding}" given')
    return "UTF-8" if encoding is None else True


@builtin("mb_split(string $pattern, string $string, int $limit = -1): array|false")
def mb_split(pattern: str, string: str, limit: int) -> Value:
    """Split UTF-8 text at the matches of a pattern that has no delimiters. An empty match splits nothing."""
    return preg_split(f"\x01(*NOTEMPTY){pattern}\x01ums", string, limit or 1, 0)
