"""Which of PHP's extensions a built-in belongs to, and which are left out."""

import re

_BY_NAME = {
    "mbstring": r"mb_",
    "ctype": r"ctype_",
    "iconv": r"iconv",
    "hash": r"hash",
    "random": r"mt_|s?rand$|getrandmax|random|lcg_",
    "SPL": r"spl_|iterator_|class_(implements|parents|uses)",
    "Core": r"strlen$|strn?(case)?cmp$|STD(IN|OUT|ERR)$|PHP_(INT|FLOAT)_|(?-i:PHP_(?!ROUND|URL|QUERY))",
    "date": r"time$",
    "standard": r"var_|print_r|debug_zval|ob_|ini_|is_(?!a$|subclass)|call_user|forward_static|[gs]ettype|\w+val$"
    r"|register_shutdown|assert|flush|\w*(time|sleep)|constant$|error_(get|clear|log)|header|http_|connection_"
    r"|ignore_user|get_(debug|cfg)|[gs]et_include_path|php_|phpversion|memory_|get(opt|host|my|rusage|env)|putenv"
    r"|\w+_SEPARATOR$",
}
_BY_ORIGIN = {
    "Core": r"core|interfaces|errors|attributes",
    "SPL": r"spl",
    "Reflection": r"reflection",
    "json": r"json",
    "pcre": r"pcre",
    "filter": r"filter",
    "tokenizer": r"tokenizer",
    "date": r"dates",
}
_LEFT_OUT = {
    "the network": r"curl|socket|p?fsockopen|stream_socket_|ftp_|ldap_|dns_|checkdnsrr|getmxrr|gethostby|mail$|soap",
    "child processes": r"(shell_)?exec$|system$|passthru|p(open|close)$|proc_|pcntl_|posix_kill",
    "databases": r"pdo|mysqli|pg_|sqlite3|odbc_|oci_|dba_",
    "XML": r"dom(document|element|node|xpath|implementation|\\)|dom_|(simple|lib)?xml|xslt",
    "intl": r"intl|collator|numberformatter|numfmt_|normalizer|locale$|locale_|messageformatter|msgfmt_|datefmt_"
    r"|transliterator|grapheme_|idn_to_|resourcebundle",
    "images": r"image|getimagesize|gd_info|gdimage|exif_|imagick",
}


def _first(patterns: dict[str, str], text: str) -> str | None:
    return next((key for key, pattern in patterns.items() if re.match(pattern, text, re.IGNORECASE)), None)


def extension_of(name: str, origin: str) -> str:
    return _first(_BY_NAME, name) or _first(_BY_ORIGIN, origin.removeprefix("minphp.library.")) or "standard"


def left_out(name: str) -> str | None:
    """The topic of a function or class that minphp does not mean to have."""
    return _first(_LEFT_OUT, name.removeprefix("\\"))
