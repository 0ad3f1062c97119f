"""The filters that read a number or a truth value, or check against a pattern."""

import math
import re
from collections.abc import Callable
from typing import TypeVar

from minphp.library.filter.options import Invalid, Options, require
from minphp.library.registry import running_name
from minphp.runtime.conversions import to_float, to_int
from minphp.runtime.errors import Throw, error
from minphp.runtime.text import lower
from minphp.runtime.values import INT_MAX, INT_MIN, UNSET, Value, wrap_int

Number = TypeVar("Number", int, float)

_SPACE = " \t\r\v\n"
_TRUTHS = dict.fromkeys(("1", "on", "yes", "true"), True) | dict.fromkeys(("", "0", "off", "no", "false"), False)


def bad_option(problem: str) -> Throw:
    return error("ValueError", f"{running_name()}(): {problem}")


def validate_int(text: str, options: Options) -> int:
    text = text.strip(_SPACE)
    if re.fullmatch("[+-]?(0|[1-9][0-9]{0,18})", text):
        require(INT_MIN <= (number := int(text)) <= INT_MAX)
        return _within_range(number, options, to_int)
    is_hex = options.has("ALLOW_HEX") and re.fullmatch("0[xX][0-9a-fA-F]+", text)
    require(is_hex or (options.has("ALLOW_OCTAL") and re.fullmatch("0[oO]?[0-7]+", text)))
    require((number := int(text, 16 if is_hex else 8)) < 2**64)
    return _within_range(wrap_int(number), options, to_int)


def validate_float(text: str, options: Options) -> float:
    require(text := text.strip(_SPACE))
    point, separators = options.text("decimal"), options.text("thousand")
    if point is not None and len(point) != 1:
        raise bad_option('"decimal" option must be one character long')
    if separators == "":
        raise bad_option('"thousand" option must not be empty')
    whole, mark = "[0-9]*", re.escape(point or ".")
    if options.has("ALLOW_THOUSAND"):
        separator = re.escape(separators or "',.")
        whole += rf"|[0-9]{{1,3}}(?:(?!{mark})[{separator}][0-9]{{3}})+"
    parts = re.fullmatch(rf"([+-]?)({whole})(?:{mark}([0-9]*))?([eE][+-]?[0-9]+)?", text)
    if parts is None or not (parts[2] or parts[3]):
        raise Invalid
    number = float(f"{parts[1]}{re.sub('[^0-9]', '', parts[2])}.{parts[3] or ''}{parts[4] or ''}")
    require(math.isfinite(number) and (number or not re.search("[1-9]", text)))  # neither too large nor too small
    is_whole = parts[3] is None and parts[4] is None
    return _within_range(number + 0.0 if is_whole else number, options, to_float)  # a whole number has no -0


def _within_range(number: Number, options: Options, convert: Callable[[Value], Number]) -> Number:
    least, most = options.get("min_range", UNSET), options.get("max_range", UNSET)
    require((least is UNSET or number >= convert(least)) and (most is UNSET or number <= convert(most)))
    return number


def validate_bool(text: str, options: Options) -> bool:
    require((word := lower(text.strip(_SPACE))) in _TRUTHS)
    return _TRUTHS[word]


def validate_regexp(text: str, options: Options) -> str:
    from minphp.library.pcre.matching import preg_match  # few filters need PCRE, which is slow to load

    if (pattern := options.text("regexp")) is None:
        raise bad_option('"regexp" option is missing')
    require(preg_match(pattern, text, None, 0, 0))
    return text
