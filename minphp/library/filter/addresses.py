"""The filters that check addresses: of hosts, mailboxes, pages and network cards."""

import re
from ipaddress import ip_address, ip_network

from minphp.library.filter.options import Invalid, Options, require
from minphp.library.filter.sanitizers import sanitize_url
from minphp.library.filter.scalars import bad_option
from minphp.library.strings.urls import split_url
from minphp.runtime.text import to_host

_PRIVATE = "10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 fc00::/7"
_RESERVED = "0.0.0.0/8 127.0.0.0/8 169.254.0.0/16 240.0.0.0/4 ::/127 ::ffff:0:0/96 fe80::/10"
_SPECIAL = (
    "100.64.0.0/10 192.0.0.0/24 192.0.2.0/24 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 "
    "100::/64 2001::/23 2001:db8::/32 2002::/16"
)
_REFUSED_RANGES = {
    "NO_PRIV_RANGE": _PRIVATE,
    "NO_RES_RANGE": _RESERVED,
    "GLOBAL_RANGE": f"{_PRIVATE} {_RESERVED} {_SPECIAL}",
}
_LONGEST_DOMAIN, _LONGEST_ADDRESS, _LONGEST_MAILBOX = 253, 254, 64
_HOST_LABEL = "[0-9A-Za-z](?:[0-9A-Za-z-]{0,61}[0-9A-Za-z])?"
_MAIL_DOMAIN = rf"(?:{_HOST_LABEL}\.)+(?=[A-Za-z]){_HOST_LABEL}"
_USER_INFO = r"(?:[0-9A-Za-z._~!$&'()*+,;=:-]|%[0-9][0-9A-Fa-f])*"


def _ip_version(text: str) -> int:
    """4 or 6, or 0 if it is no address."""
    try:
        return 0 if "%" in text else ip_address(text).version
    except ValueError:
        return 0


def validate_ip(text: str, options: Options) -> str:
    wanted = [version for version in (4, 6) if options.has(f"IPV{version}")] or [4, 6]
    require(_ip_version(text) in wanted)
    for flag, networks in _REFUSED_RANGES.items():
        if options.has(flag):
            require(not any(ip_address(text) in ip_network(network) for network in networks.split()))
    return text


def _is_domain(text: str, label: str) -> bool:
    name = text.removesuffix(".")
    return len(name) <= _LONGEST_DOMAIN and all(re.fullmatch(label, part, re.S) for part in name.split("."))


def validate_domain(text: str, options: Options) -> str:
    require(_is_domain(text, _HOST_LABEL) if options.has("HOSTNAME") else not text or _is_domain(text, ".{1,63}"))
    return text


def validate_url(text: str, options: Options) -> str:
    parts = split_url(text) if sanitize_url(text, options) == text else None
    if parts is None or "scheme" not in parts:
        raise Invalid
    host = str(parts.get("host", ""))
    if str(parts["scheme"]).lower() in ("http", "https"):
        require((host[:1] + host[-1:] == "[]" and _ip_version(host[1:-1]) == 6) or _is_domain(host, _HOST_LABEL))
    require(host or parts["scheme"] in ("mailto", "news", "file"))
    require(all(re.fullmatch(_USER_INFO, str(parts.get(name, ""))) for name in ("user", "pass")))
    require(all(name in parts or not options.has(f"{name.upper()}_REQUIRED") for name in ("path", "query")))
    return text


def validate_email(text: str, options: Options) -> str:
    allows_unicode = options.has("EMAIL_UNICODE")
    mailbox, _, domain = (to_host(text) if allows_unicode else text).rpartition("@")
    length = len(re.sub(r'(?s)\\(.)|"', r"\1", mailbox))  # quoting does not count
    require(length <= _LONGEST_MAILBOX and length + 1 + len(domain) <= _LONGEST_ADDRESS)
    word = r"""(?:[\w!#$%&'*+/=?^`{|}~-]+|"(?:(?![\t\n\r "\\])[\w\x01-\x7f]|\\[\0-\x7f])*")"""
    require(re.fullmatch(rf"{word}(?:\.{word})*", mailbox, 0 if allows_unicode else re.ASCII))
    if literal := re.fullmatch(r"\[((?i:IPv6:))?(.*)\]", domain):
        require(_ip_version(literal[2]) == (6 if literal[1] else 4))
    else:
        require(re.fullmatch(_MAIL_DOMAIN, domain))
    return text


def validate_mac(text: str, options: Options) -> str:
    separator = options.text("separator")
    if separator is not None and len(separator) != 1:
        raise bad_option('"separator" option must be one character long')
    found = re.fullmatch(r"HH([:-])HH(?:\1HH){4}|H{4}(\.)H{4}\.H{4}".replace("H", "[0-9A-Fa-f]"), text)
    require(found and separator in (None, found[1] or found[2]))
    return text
