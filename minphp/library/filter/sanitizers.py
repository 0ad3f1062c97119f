"""The filters that clean a string instead of judging it."""

import re

from minphp.library.filter.options import Options
from minphp.library.strings.escaping import addslashes
from minphp.library.strings.html import htmlentities
from minphp.library.strings.tags import strip_tags

_LOW, _HIGH = r"\x00-\x1f", r"\x7f-\xff"
_STRIPPED = {"STRIP_LOW": _LOW, "STRIP_HIGH": _HIGH, "STRIP_BACKTICK": "`"}
_ENCODED = {"ENCODE_LOW": _LOW, "ENCODE_HIGH": _HIGH, "ENCODE_AMP": "&"}
_NUMBER_MARKS = {"ALLOW_FRACTION": ".", "ALLOW_THOUSAND": ",", "ALLOW_SCIENTIFIC": "eE"}
_ENT_QUOTES = 3


def _chosen(characters_by_flag: dict[str, str], options: Options) -> str:
    return "".join(characters for flag, characters in characters_by_flag.items() if options.has(flag))


def _strip(text: str, options: Options) -> str:
    characters = _chosen(_STRIPPED, options)
    return re.sub(f"[{characters}]", "", text) if characters else text


def _encode(text: str, characters: str) -> str:
    return re.sub(f"[{characters}]", lambda match: f"&#{ord(match[0])};", text) if characters else text


def unsafe_raw(text: str, options: Options) -> str | None:
    if not text and options.has("EMPTY_STRING_NULL"):
        return None
    return _encode(_strip(text, options), _chosen(_ENCODED, options))


def sanitize_string(text: str, options: Options) -> str | None:
    quotes = "" if options.has("NO_ENCODE_QUOTES") else "'\""
    text = _encode(_strip(text, options), quotes + _chosen(_ENCODED, options))
    text = strip_tags(re.sub(r"<(?=\s)", "<_", text, flags=re.ASCII), None)  # here, even `< ` opens a tag
    return None if not text and options.has("EMPTY_STRING_NULL") else text


def sanitize_encoded(text: str, options: Options) -> str:
    return re.sub("[^0-9A-Za-z._-]", lambda match: f"%{ord(match[0]):02X}", _strip(text, options))


def sanitize_special_chars(text: str, options: Options) -> str:
    return _encode(_strip(text, options), "'\"<>&" + _LOW + _HIGH * options.has("ENCODE_HIGH"))


def sanitize_full_special_chars(text: str, options: Options) -> str:
    return htmlentities(text, 0 if options.has("NO_ENCODE_QUOTES") else _ENT_QUOTES, None, False)


def sanitize_email(text: str, options: Options) -> str:
    return re.sub(r"[^0-9A-Za-z!#$%&'*+=?^_`{|}~@.\[\]-]", "", text)


def sanitize_url(text: str, options: Options) -> str:
    return re.sub("[^!-~]", "", text)


def sanitize_int(text: str, options: Options) -> str:
    return re.sub("[^0-9+-]", "", text)


def sanitize_float(text: str, options: Options) -> str:
    return re.sub(f"[^{_chosen(_NUMBER_MARKS, options)}0-9+-]", "", text)


def add_slashes(text: str, options: Options) -> str:
    return addslashes(text)
