"""Reading and changing the `php.ini` settings."""

import re

from minphp.library.core.variables import parse_integer
from minphp.library.registry import builtin, complain, constants, refuse_null_bytes
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import E_DEPRECATED, warn
from minphp.runtime.running import current
from minphp.runtime.settings import DEFAULTS, STARTUP_ONLY, UNITS, is_on
from minphp.runtime.text import WHITESPACE, lower
from minphp.runtime.values import Value, wrap_int

INI_USER, INI_PERDIR, INI_SYSTEM, INI_ALL = 1, 2, 4, 7
constants(INI_USER=INI_USER, INI_PERDIR=INI_PERDIR, INI_SYSTEM=INI_SYSTEM, INI_ALL=INI_ALL)

_QUANTITY = re.compile(r"[+-]?(?:0x[0-9a-f]+|0b[01]+|0o?[0-7]+|[0-9]+)", re.I)


@builtin("ini_get(string $option): string|false")
def ini_get(name: str) -> str | bool:
    """The value of a setting."""
    return name in DEFAULTS and current().settings.text(name)


@builtin("ini_set(string $option, string|int|float|bool|null $value): string|false")
@builtin("ini_alter(string $option, string|int|float|bool|null $value): string|false")
def ini_set(name: str, value: Value) -> str | bool:
    """Change a setting. Gives its old value, or false if it cannot be changed so."""
    previous, text = ini_get(name), to_string(value)
    if previous is False or name in STARTUP_ONLY or not _accepts(name, text):
        return False
    if name.startswith("assert.") and (text if name == "assert.callback" else is_on(text) != is_on(DEFAULTS[name])):
        complain(f"{name} INI setting is deprecated", E_DEPRECATED)
    current().settings.set(name, text)
    if name == "max_execution_time":
        current().limits.restart_clock()
    if name == "memory_limit":
        current().limits.arm()
    return previous


def _accepts(name: str, text: str) -> bool:
    match name:
        case "precision" | "serialize_precision":
            return to_int(text) >= -1
        case "zend.exception_string_param_max_len":
            return 0 <= to_int(text) <= 1_000_000
        case "include_path" | "arg_separator.output":
            return text != ""
        case "zend.assertions" if (to_int(text) < 0) != (current().settings.integer(name) < 0):
            warn("zend.assertions may be completely enabled or disabled only in php.ini")
            return False
        case "date.timezone":
            from minphp.library.dates.zones import find_region

            if not find_region(text):
                complain(f"Invalid date.timezone value '{text}', using '{ini_get(name)}' instead")
                return False
    return True


@builtin("ini_restore(string $option): void")
def ini_restore(name: str) -> None:
    """Give a setting the value that it had at the start."""
    settings = current().settings
    if name in DEFAULTS:
        settings.set(name, settings.initial[name])


@builtin("ini_get_all(?string $extension = null, bool $details = true): array|false")
def ini_get_all(extension: str | None, details: bool) -> PhpArray | bool:
    """All the settings, or those that carry an extension's name."""
    from minphp.library.core.platform import extension_loaded

    if extension is not None and not extension_loaded(extension):
        complain(f'Extension "{extension}" cannot be found')
        return False
    prefix = "" if extension in (None, "core", "standard") else f"{extension}."
    names = sorted(name for name in DEFAULTS if name.startswith(prefix))
    return PhpArray({name: _describe(name) if details else current().settings.values[name] for name in names})


def _describe(name: str) -> PhpArray:
    settings = current().settings
    access = INI_PERDIR | INI_SYSTEM if name in STARTUP_ONLY else INI_ALL
    return PhpArray({"global_value": settings.initial[name], "local_value": settings.values[name], "access": access})


@builtin("get_cfg_var(string $option): array|string|false")
def get_cfg_var(name: str) -> str | bool:
    """The value that a setting was given when the interpreter started."""
    return current().settings.given.get(name, False)


@builtin("ini_parse_quantity(string $shorthand): int")
def ini_parse_quantity(shorthand: str) -> int:
    """The number of bytes that a size such as "128M" stands for."""
    text, complaint = shorthand.strip(WHITESPACE), f'Invalid quantity "{shorthand}"'
    digits = _QUANTITY.match(text)
    if digits is None:
        if text:
            warn(f'{complaint}: no valid leading digits, interpreting as "0" for backwards compatibility')
        return 0
    rest = text[digits.end() :].lstrip(WHITESPACE)
    unit = UNITS.get(lower(rest[-1:]), 1)
    understood = text[: len(text) - len(rest)]
    if rest and unit == 1:
        warn(
            f'{complaint}: unknown multiplier "{rest[-1]}", interpreting as "{understood}" for backwards compatibility'
        )
    elif len(rest) > 1:
        warn(f'{complaint}, interpreting as "{understood}{rest[-1]}" for backwards compatibility')
    return wrap_int(parse_integer(digits[0], 0) * unit)


@builtin("get_include_path(): string|false")
def get_include_path() -> str | bool:
    """The folders in which `include` looks."""
    return ini_get("include_path")


@builtin("set_include_path(string $include_path): string|false")
def set_include_path(folders: str) -> str | bool:
    """Change the folders in which `include` looks. Gives the old ones."""
    refuse_null_bytes(folders, 1)
    return ini_set("include_path", folders)


@builtin("php_ini_loaded_file(): string|false")
@builtin("php_ini_scanned_files(): string|false")
def php_ini_loaded_file() -> bool:
    """Always false: minphp reads no `php.ini`."""
    return False
