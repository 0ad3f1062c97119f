"""Casts, and the conversions that PHP makes by itself."""

from minphp.runtime.arrays import Key, PhpArray, string_key
from minphp.runtime.errors import deprecated, error, warn
from minphp.runtime.numbers import Number, fits_int, format_float, leading_float, leading_number, saturate, truncate
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.running import current
from minphp.runtime.values import Resource, Value


def _warn_of_nan(target: str) -> None:
    warn(f"unexpected NAN value was coerced to {target}")


def to_bool(value: Value) -> bool:
    kind = type(value)
    if kind is bool or kind is int or value is None:
        return bool(value)
    if kind is str:
        return value != "" and value != "0"
    if kind is PhpArray:
        return len(value.data) > 0
    if kind is float and value != value:
        _warn_of_nan("bool")
    return True if isinstance(value, PhpObject) else bool(value)


def to_string(value: Value) -> str:
    kind = type(value)
    if kind is str:
        return value
    if kind is int:
        return str(value)
    if kind is float:
        if value != value:
            _warn_of_nan("string")
        return format_float(value, current().settings.precision)
    if value is None or kind is bool:
        return "1" if value else ""
    if kind is PhpArray:
        warn("Array to string conversion")
        return "Array"
    if isinstance(value, Resource):
        return f"Resource id #{value.id}"
    if "__tostring" not in value.cls.methods:
        raise error("Error", f"Object of class {value.cls.display_name} could not be converted to string")
    return value.call("__tostring")


def to_int(value: Value) -> int:
    kind = type(value)
    if kind is int:
        return value
    if kind is float:
        if fits_int(value):
            return int(value)
        warn(f"The float {format_float(value)} is not representable as an int, cast occurred")
        return truncate(value)
    if kind is str:
        return saturate(leading_number(value)[0] or 0)
    return _other_to_int(value, "int")


def to_float(value: Value) -> float:
    kind = type(value)
    if kind is float or kind is int:
        return float(value)
    return leading_float(value) if kind is str else float(_other_to_int(value, "float"))


def to_number(value: Value) -> Number:
    """An int or a float, whichever the value is nearer to, with no complaint about strings."""
    kind = type(value)
    if kind is int or kind is float:
        return value
    if kind is str:
        number = leading_number(value)[0]
        return 0 if number is None else number
    return _other_to_int(value, "number")


def _other_to_int(value: Value, target: str) -> int:
    if isinstance(value, PhpObject):
        warn(f"Object of class {value.cls.display_name} could not be converted to {target}")
        return 1
    return value.id if isinstance(value, Resource) else int(bool(value))


def float_to_int(number: float) -> int:
    """A float where an int is needed, which is deprecated if it has a fraction."""
    result = to_int(number)
    if number != number or (fits_int(number) and result != number):
        deprecated(f"Implicit conversion from float {format_float(number)} to int loses precision")
    return result


def float_string_to_int(text: str, number: float) -> int:
    result = saturate(number)
    if float(result) != number:
        deprecated(f'Implicit conversion from float-string "{text}" to int loses precision')
    return result


def to_array(value: Value) -> PhpArray:
    if type(value) is PhpArray:
        return value
    if isinstance(value, PhpObject):
        return value.to_array()
    if value != value:
        _warn_of_nan("array")
    return PhpArray([] if value is None else [value])


def to_object(value: Value) -> PhpObject:
    if isinstance(value, PhpObject):
        return value
    if value != value:
        _warn_of_nan("object")
    instance: PhpObject = current().require_class("stdClass").allocate()
    if type(value) is PhpArray:
        instance.props.update((str(key), element) for key, element in value.entries())
    elif value is not None:
        instance.props["scalar"] = value
    return instance


def to_key(value: Value, complaint: str = "Cannot access offset of type {} on array") -> Key:
    kind = type(value)
    if kind is int:
        return value
    if kind is str:
        return string_key(value)
    if kind is bool:
        return int(value)
    if kind is float:
        return float_to_int(value)
    if value is None:
        deprecated("Using null as an array offset is deprecated, use an empty string instead")
        return ""
    if isinstance(value, Resource):
        warn(f"Resource ID#{value.id} used as offset, casting to integer ({value.id})")
        return value.id
    raise error("TypeError", complaint.format(type_name(value)))
