"""`unserialize` and its options."""

from minphp.library.registry import builtin, complain
from minphp.library.serialize.reader import CLASS_NAME, Progress, reading
from minphp.library.serialize.scanner import Malformed
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_string
from minphp.runtime.errors import Throw, error
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.text import lower
from minphp.runtime.values import Value


@builtin("unserialize(string $data, array $options = []): mixed")
def unserialize(data: str, options: PhpArray) -> Value:
    """Make a value again from what `serialize` wrote."""
    with reading(data) as reader:
        progress = reader.progress
        outer = progress.allowed_classes, progress.max_depth, progress.depth
        try:
            if options:
                _apply_options(progress, options)
            place = reader.read_place()
        except Malformed:
            if data:
                complain(f"Error at offset {reader.position} of {len(data)} bytes")
            return False
        finally:
            progress.allowed_classes, progress.max_depth, progress.depth = outer
        if reader.remaining:
            complain(f"Extra data starting at offset {reader.position} of {len(data)} bytes")
    return place.value


def _apply_options(progress: Progress, options: PhpArray) -> None:
    allowed = options.get("allowed_classes", True)
    if type(allowed) is PhpArray:
        progress.allowed_classes = set(map(_class_key, allowed.values()))
    elif type(allowed) is bool:
        progress.allowed_classes = None if allowed else set()
    else:
        raise _bad_option("allowed_classes", f"of type array|bool, {value_name(allowed)} given")
    if "max_depth" in options:
        depth = options.get("max_depth")
        if type(depth) is not int:
            raise _bad_option("max_depth", f"of type int, {value_name(depth)} given")
        if depth < 0:
            raise _bad_option("max_depth", "greater than or equal to 0", "ValueError")
        progress.max_depth, progress.depth = depth, 0


def _class_key(name: Value) -> str:
    if not isinstance(name, str | PhpObject):
        raise _bad_option("allowed_classes", f"an array of class names, {value_name(name)} given")
    if not CLASS_NAME.fullmatch(text := to_string(name)):
        raise _bad_option("allowed_classes", f'an array of class names, "{text}" given', "ValueError")
    return lower(text)


def _bad_option(name: str, expected: str, error_class: str = "TypeError") -> Throw:
    return error(error_class, f'unserialize(): Option "{name}" must be {expected}')
