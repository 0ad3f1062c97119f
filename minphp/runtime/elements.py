"""`$container[$offset]`, for every kind of container."""

from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.conversions import to_bool, to_int, to_key, to_string
from minphp.runtime.errors import Throw, error, notice, warn
from minphp.runtime.numbers import leading_number, numeric, truncate
from minphp.runtime.objects import PhpObject, type_name, value_name
from minphp.runtime.operators import Increment, Operation
from minphp.runtime.values import UNSET, Ref, Value, deref, make_reference
from minphp.runtime.writing import Address, Mode, Use, update_slot

APPEND = UNSET  # the offset in `$array[]`
_IN_ISSET = "Cannot access offset of type {} in isset or empty"


def read_element(container: Value, offset: Value) -> Value:
    if type(container) is PhpArray:
        key = offset if type(offset) is int else to_key(offset)
        if key in container:
            return deref(container.data[key])
        _warn_of_missing(key)
    elif type(container) is str:
        position = _string_offset(offset)
        if -len(container) <= position < len(container):
            return container[position]
        warn(f"Uninitialized string offset {position}")
        return ""
    elif isinstance(container, PhpObject):
        return deref(container.read_element(offset))
    else:
        warn(f"Trying to access array offset on {value_name(container)}")
    return None


def _warn_of_missing(key: Key) -> None:
    warn(f'Undefined array key "{key}"' if type(key) is str else f"Undefined array key {key}")


def peek_element(container: Value, offset: Value) -> Value:
    """The element as `??` reads it: null if it is not there."""
    if type(container) is PhpArray:
        return container.get(to_key(offset))
    if type(container) is str:
        if type(offset) is str and type(leading_number(offset)[0]) is not int:
            return None
        position = to_int(offset) if type(offset) in (float, bool, type(None)) else _string_offset(offset)
        return container[position] if -len(container) <= position < len(container) else None
    if isinstance(container, PhpObject) and to_bool(container.has_element(offset)):
        return deref(container.read_element(offset))
    return None


def has_element(container: Value, offset: Value, must_be_truthy: bool) -> bool:
    """`isset`, or the opposite of `empty`."""
    if isinstance(container, PhpObject):
        if must_be_truthy and (answer := container.has_truthy_element(offset)) is not None:
            return answer
        if not to_bool(container.has_element(offset)):
            return False
        return not must_be_truthy or to_bool(deref(container.read_element(offset)))
    if type(container) is PhpArray:
        offset = to_key(offset, _IN_ISSET)
    elif type(container) is str:
        if type(offset) in (float, bool, type(None)):
            offset = to_key(offset or 0)
        elif type(offset := numeric(offset) if type(offset) is str else offset) is not int:
            return False
    value = peek_element(container, offset)
    return to_bool(value) if must_be_truthy else value is not None


def destructure_element(container: Value, offset: Value) -> Value:
    if type(container) is PhpArray or isinstance(container, PhpObject):
        return read_element(container, offset)
    if container is not None:
        warn(f"Cannot use {type_name(container)} as array")
    return None


def _string_offset(offset: Value) -> int:
    if type(offset) is int:
        return offset
    if type(offset) is str:
        number, is_whole = leading_number(offset)
        if type(number) is int:
            if not is_whole:
                warn(f'Illegal string offset "{offset}"')
            return number
    elif offset is None or type(offset) in (bool, float):
        warn("String offset cast occurred")
        return truncate(offset or 0)
    elif offset is APPEND:
        raise error("Error", "[] operator not supported for strings")
    raise error("TypeError", f"Cannot access offset of type {type_name(offset)} on string")


def _refuse_string(offset: Value, problem: str) -> Throw:
    _string_offset(offset)
    return error("Error", problem)


def replace_byte(text: str, offset: Value, value: Value) -> tuple[str, Value]:
    """`$text[$offset] = $value`: the new string, and the value of the assignment."""
    position = _string_offset(offset)
    if position < -len(text):
        warn(f"Illegal string offset {position}")
        return text, None
    byte = to_string(value)
    if not byte:
        raise error("Error", "Cannot assign an empty string to a string offset")
    if len(byte) > 1:
        warn("Only the first byte will be assigned to the string offset")
    position += len(text) if position < 0 else 0
    return text[:position].ljust(position) + byte[0] + text[position + 1 :], byte[0]


# The containers below come from `writing.container_at`.


def write_element(container: PhpArray | PhpObject, offset: Value, value: Value) -> Value:
    if isinstance(container, PhpObject):
        container.write_element(deref(offset), value)
    elif offset is APPEND:
        container.append(value)
    else:
        return container.assign(to_key(offset), value)
    return value


def locate_element(container: Value, offset: Value, mode: Mode, use: Use) -> Address:
    if type(container) is PhpArray:
        return _locate_in_array(container, offset, mode)
    if type(container) is str:
        if use is Use.REFERENCE:
            raise _refuse_string(offset, "Cannot create references to/from string offsets")
        raise _refuse_string(offset, f"Cannot use string offset as an {use.name.lower()}")
    element = container.read_element(deref(offset), for_writing=mode)
    if type(element) is not Ref and not isinstance(element, PhpObject):
        notice(f"Indirect modification of overloaded element of {container.cls.display_name} has no effect")
    return [element], 0


def _locate_in_array(array: PhpArray, offset: Value, mode: Mode) -> Address:
    key = array.append(None) if offset is APPEND else to_key(offset)
    if key not in array:
        if mode is Mode.UNSET:
            return [None], 0
        if mode is Mode.UPDATE:
            _warn_of_missing(key)
        array.put(key, None)
    return array.data, key


def update_element(container: Value, offset: Value, operation: Operation, operand: Value) -> Value:
    if type(container) is str:
        if type(operation) is Increment:
            raise _refuse_string(offset, "Cannot increment/decrement string offsets")
        raise _refuse_string(offset, "Cannot use assign-op operators with string offsets")
    if type(container) is PhpArray or type(operation) is Increment:
        holder, key = locate_element(container, offset, Mode.UPDATE, Use.ARRAY)
        return update_slot(holder, key, operation, operand)
    return write_element(container, offset, operation(read_element(container, deref(offset)), operand))


def bind_element(container: Value, offset: Value, reference: Ref) -> None:
    if isinstance(container, PhpObject) and container.bind_element(offset, reference):
        return
    holder, key = locate_element(container, offset, Mode.WRITE, Use.REFERENCE)
    if type(container) is not PhpArray:
        raise error("Error", "Cannot assign by reference to an array dimension of an object")
    holder[key] = reference


def element_reference(container: Value, offset: Value) -> Ref:
    return make_reference(*locate_element(container, offset, Mode.WRITE, Use.REFERENCE))


def unset_element(container: Value, offset: Value) -> None:
    if type(container) is PhpArray:
        container.remove("" if offset is None else to_key(offset, "Cannot unset offset of type {} on array"))
    elif type(container) is str:
        raise error("Error", "Cannot unset string offsets")
    else:
        container.unset_element(offset)
