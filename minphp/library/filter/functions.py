"""Putting values through filters."""

from collections.abc import Callable
from typing import NamedTuple

from minphp.library.filter import addresses, sanitizers, scalars
from minphp.library.filter.options import Invalid, Options
from minphp.library.registry import BadArgument, builtin, complain, constants, deprecated_constant, running_name
from minphp.runtime.arrays import PhpArray, array_from
from minphp.runtime.callables import NotCallable, resolve_callable
from minphp.runtime.conversions import to_int, to_string
from minphp.runtime.errors import error
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.values import Value


class Filter(NamedTuple):
    name: str
    number: int
    constant: str
    apply: Callable[[str, Options], Value]


def _call_back(text: str, options: Options) -> Value:
    try:
        callback = resolve_callable(options.given)
    except NotCallable:
        raise error("TypeError", f"{running_name()}(): Option must be a valid callback") from None
    return callback.call(text)


_DEFAULT, _CALLBACK = 516, 1024
_FILTERS = (
    Filter("int", 257, "VALIDATE_INT", scalars.validate_int),
    Filter("boolean", 258, "VALIDATE_BOOLEAN", scalars.validate_bool),
    Filter("float", 259, "VALIDATE_FLOAT", scalars.validate_float),
    Filter("validate_regexp", 272, "VALIDATE_REGEXP", scalars.validate_regexp),
    Filter("validate_domain", 277, "VALIDATE_DOMAIN", addresses.validate_domain),
    Filter("validate_url", 273, "VALIDATE_URL", addresses.validate_url),
    Filter("validate_email", 274, "VALIDATE_EMAIL", addresses.validate_email),
    Filter("validate_ip", 275, "VALIDATE_IP", addresses.validate_ip),
    Filter("validate_mac", 276, "VALIDATE_MAC", addresses.validate_mac),
    Filter("string", 513, "SANITIZE_STRING", sanitizers.sanitize_string),
    Filter("stripped", 513, "SANITIZE_STRIPPED", sanitizers.sanitize_string),
    Filter("encoded", 514, "SANITIZE_ENCODED", sanitizers.sanitize_encoded),
    Filter("special_chars", 515, "SANITIZE_SPECIAL_CHARS", sanitizers.sanitize_special_chars),
    Filter("full_special_chars", 522, "SANITIZE_FULL_SPECIAL_CHARS", sanitizers.sanitize_full_special_chars),
    Filter("unsafe_raw", _DEFAULT, "UNSAFE_RAW", sanitizers.unsafe_raw),
    Filter("email", 517, "SANITIZE_EMAIL", sanitizers.sanitize_email),
    Filter("url", 518, "SANITIZE_URL", sanitizers.sanitize_url),
    Filter("number_int", 519, "SANITIZE_NUMBER_INT", sanitizers.sanitize_int),
    Filter("number_float", 520, "SANITIZE_NUMBER_FLOAT", sanitizers.sanitize_float),
    Filter("add_slashes", 523, "SANITIZE_ADD_SLASHES", sanitizers.add_slashes),
    Filter("callback", _CALLBACK, "CALLBACK", _call_back),
)
_BY_NUMBER = {each.number: each for each in _FILTERS}

for _each in _FILTERS:
    if _each.apply is sanitizers.sanitize_string:
        deprecated_constant(f"FILTER_{_each.constant}", _each.number, "8.1", "use htmlspecialchars() instead")
    else:
        constants({f"FILTER_{_each.constant}": _each.number})
constants(FILTER_DEFAULT=_DEFAULT, FILTER_VALIDATE_BOOL=258)


class _Filtering:
    """A filter with its options. `arguments` is the flags, or an array with "filter", "flags" and "options"."""

    def __init__(self, number: int, arguments: PhpArray | int, position: int) -> None:
        given = arguments if isinstance(arguments, PhpArray) else PhpArray({"flags": arguments})
        self.filter = _BY_NUMBER.get(to_int(given.get("filter", number)), _BY_NUMBER[_DEFAULT])
        options = self.options = Options(to_int(given.get("flags", 0)), given.get("options"))
        is_bare_callback = self.filter.number == _CALLBACK and "options" in given and "flags" not in given
        self.takes_arrays = is_bare_callback or (
            (options.has("REQUIRE_ARRAY") or options.has("FORCE_ARRAY")) and not options.has("REQUIRE_SCALAR")
        )
        self._open_arrays: set[int] = set()
        if options.has("NULL_ON_FAILURE") and options.has("THROW_ON_FAILURE"):
            raise BadArgument(position, "cannot use both FILTER_NULL_ON_FAILURE and FILTER_THROW_ON_FAILURE")

    def run(self, value: Value) -> Value:
        if type(value) is PhpArray:
            return self.each(value) if self.takes_arrays else self._fail("not a scalar value (got an array)")
        if self.options.has("REQUIRE_ARRAY"):
            return self._fail(f"not an array (got {type_name(value)})")
        return PhpArray([self.each(value)]) if self.options.has("FORCE_ARRAY") else self.each(value)

    def each(self, value: Value) -> Value:
        if type(value) is not PhpArray:
            result = self._scalar(value)
            return self.options.get("default", result) if result is self._failure else result
        if id(value) in self._open_arrays:
            return value
        self._open_arrays.add(id(value))
        result = array_from((key, self.each(element)) for key, element in value.items())
        self._open_arrays.remove(id(value))
        return result

    def _scalar(self, value: Value) -> Value:
        if isinstance(value, PhpObject) and "__tostring" not in value.cls.methods:
            return self._fail(f"object of type {value.cls.display_name} has no __toString() method")
        text = to_string(value)
        try:
            return self.filter.apply(text, self.options)
        except Invalid:
            return self._fail(f"filter {self.filter.name} not satisfied by '{text}'")

    @property
    def _failure(self) -> bool | None:
        return None if self.options.has("NULL_ON_FAILURE") else False

    def _fail(self, reason: str) -> bool | None:
        if self.options.has("THROW_ON_FAILURE"):
            raise error("Filter\\FilterFailedException", f"filter validation failed: {reason}")
        return self._failure


def _check_known(number: int) -> bool:
    if number not in _BY_NUMBER:
        complain(f"Unknown filter with ID {number}")
    return number in _BY_NUMBER


@builtin("filter_var(mixed $value, int $filter = FILTER_DEFAULT, array|int $options = 0): mixed")
def filter_var(value: Value, number: int, options: PhpArray | int) -> Value:
    """Validate or sanitize a value."""
    return _check_known(number) and _Filtering(number, options, 3).run(value)


@builtin(
    "filter_var_array(array $array, array|int $options = FILTER_DEFAULT, bool $add_empty = true): array|false|null"
)
def filter_var_array(array: PhpArray, options: PhpArray | int, add_empty: bool) -> Value:
    """Filter the elements of an array: all alike, or each as the options say under its key."""
    if isinstance(options, int):
        return _check_known(options) and _Filtering(options, 0, 2).each(array)
    result = PhpArray([])
    for key, rule in options.items():
        if isinstance(key, int):
            raise BadArgument(2, "must contain only string keys", "TypeError")
        if not key:
            raise BadArgument(2, "cannot contain empty keys")
        if key in array:
            number, arguments = (_DEFAULT, rule) if type(rule) is PhpArray else (to_int(rule), 0)
            _check_known(number)
            result.put(key, _Filtering(number, arguments, 2).run(array.get(key)))
        elif add_empty:
            result.put(key, None)
    return result


@builtin("filter_list(): array")
def filter_list() -> PhpArray:
    """List the names of the filters."""
    return PhpArray([each.name for each in _FILTERS])


@builtin("filter_id(string $name): int|false")
def filter_id(name: str) -> int | bool:
    """Give the number of the filter with this name."""
    return next((each.number for each in _FILTERS if each.name == name), False)
