"""What code written for a web server expects to find. A command has no request, so no uploads either."""

from minphp.library.core.headers import header
from minphp.library.registry import BadArgument, builtin, constants, running_name
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import error
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value

constants(UPLOAD_ERR_OK=0, UPLOAD_ERR_INI_SIZE=1, UPLOAD_ERR_FORM_SIZE=2, UPLOAD_ERR_PARTIAL=3, UPLOAD_ERR_NO_FILE=4)
constants(UPLOAD_ERR_NO_TMP_DIR=6, UPLOAD_ERR_CANT_WRITE=7, UPLOAD_ERR_EXTENSION=8)

_COOKIE_OPTIONS = ("expires", "path", "domain", "secure", "httponly", "samesite", "partitioned")
_SEPARATORS = frozenset(",; \t\r\n\v\f")
_SEPARATORS_IN_WORDS = r'",", ";", " ", "\t", "\r", "\n", "\013", or "\014"'
_COOKIE = (
    '(string $name, string $value = "", array|int $expires_or_options = 0, string $path = "", string $domain = "", '
    "bool $secure = false, bool $httponly = false): bool"
)


@builtin(f"setcookie{_COOKIE}")
@builtin(f"setrawcookie{_COOKIE}")
def setcookie(name: str, value: str, options: PhpArray | int, *_attributes: Value) -> bool:
    """Check a cookie, and that it is not too late for one. As with any header, it is never sent."""
    for key in options.keys() if isinstance(options, PhpArray) else ():
        if lower(str(key)) not in _COOKIE_OPTIONS:
            raise error("ValueError", f'{running_name()}(): option "{key}" is invalid')
    if not name:
        raise BadArgument(1, "must not be empty")
    if "=" in name or _SEPARATORS.intersection(name):
        raise BadArgument(1, f'cannot contain "=", {_SEPARATORS_IN_WORDS}')
    if running_name() == "setrawcookie" and _SEPARATORS.intersection(value):
        raise BadArgument(2, f"cannot contain {_SEPARATORS_IN_WORDS}")
    is_in_time = current().output.started_at is None
    header(f"Set-Cookie: {name}", False, 0)
    return is_in_time


@builtin("is_uploaded_file(string $filename): bool")
@builtin("move_uploaded_file(string $from, string $to): bool")
def is_uploaded_file(*_paths: str) -> bool:
    """Always false, as on PHP's command line: no file was uploaded."""
    return False
