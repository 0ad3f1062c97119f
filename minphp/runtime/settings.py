"""The `php.ini` settings of one machine."""

from minphp.runtime.errors import E_ALL
from minphp.runtime.numbers import leading_number, saturate

# As under `php -n`, but with no memory limit.
DEFAULTS: dict[str, str | None] = {
    "allow_url_fopen": "0",
    "allow_url_include": "0",
    "arg_separator.input": "&",
    "arg_separator.output": "&",
    "assert.active": "1",
    "assert.bail": "0",
    "assert.callback": None,
    "assert.exception": "1",
    "assert.warning": "1",
    "date.timezone": "UTC",
    "default_charset": "UTF-8",
    "default_mimetype": "text/html",
    "disable_functions": "",
    "display_errors": "1",
    "display_startup_errors": "1",
    "error_append_string": None,
    "error_log": None,
    "error_prepend_string": None,
    "error_reporting": None,
    "fatal_error_backtraces": "1",
    "html_errors": "0",
    "ignore_repeated_errors": "0",
    "ignore_user_abort": "0",
    "include_path": ".",
    "log_errors": "0",
    "max_execution_time": "0",
    "max_input_nesting_level": "64",
    "max_input_vars": "1000",
    "memory_limit": "-1",
    "output_buffering": "0",
    "pcre.backtrack_limit": "1000000",
    "pcre.jit": "1",
    "pcre.recursion_limit": "100000",
    "precision": "14",
    "register_argc_argv": "1",
    "serialize_precision": "-1",
    "short_open_tag": "1",
    "sys_temp_dir": None,
    "unserialize_callback_func": None,
    "unserialize_max_depth": "4096",
    "user_agent": None,
    "variables_order": "EGPCS",
    "zend.assertions": "1",
    "zend.enable_gc": "1",
    "zend.exception_ignore_args": "0",
    "zend.exception_string_param_max_len": "15",
}
STARTUP_ONLY = {
    *("allow_url_fopen", "allow_url_include", "arg_separator.input", "disable_functions", "max_input_nesting_level"),
    *("max_input_vars", "output_buffering", "register_argc_argv", "short_open_tag", "sys_temp_dir", "variables_order"),
}
UNITS = {"k": 2**10, "m": 2**20, "g": 2**30}


def quantity(text: str) -> int:
    """A number, which may end in K, M or G."""
    return saturate(leading_number(text)[0] or 0) * UNITS.get(text.rstrip()[-1:].lower(), 1)


def is_on(text: str | None) -> bool:
    return text is not None and (text.lower() in ("on", "yes", "true") or quantity(text) != 0)


class Settings:
    def __init__(self, initial: dict[str, str]) -> None:
        self.given = initial
        self.initial = DEFAULTS | {name: value for name, value in initial.items() if name in DEFAULTS}
        self.values = dict(self.initial)
        self._read_often()

    def set(self, name: str, value: str | None) -> None:
        self.values[name] = value
        self._read_often()

    def _read_often(self) -> None:
        self.precision = self.integer("precision")
        self.serialize_precision = self.integer("serialize_precision")
        self.error_reporting = E_ALL if self.values["error_reporting"] is None else self.integer("error_reporting")

    def text(self, name: str) -> str:
        return self.values[name] or ""

    def integer(self, name: str) -> int:
        return quantity(self.text(name))

    def flag(self, name: str) -> bool:
        return is_on(self.values[name])
