"""Between arrays and the caller's variables: compact() and extract()."""

import re
from collections.abc import Iterator

from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.runtime.arrays import Key, PhpArray, array_by_name, unshared_referent
from minphp.runtime.errors import error
from minphp.runtime.frames import COUNT, THIS, Frame, find_variable, slot_for
from minphp.runtime.objects import value_name
from minphp.runtime.running import current
from minphp.runtime.values import UNSET, Ref, Value, assign_slot, deref, make_reference

OVERWRITE, SKIP, PREFIX_SAME, PREFIX_ALL, PREFIX_INVALID, PREFIX_IF_EXISTS, IF_EXISTS = range(7)
REFS = 256
constants(
    EXTR_OVERWRITE=OVERWRITE,
    EXTR_SKIP=SKIP,
    EXTR_PREFIX_SAME=PREFIX_SAME,
    EXTR_PREFIX_ALL=PREFIX_ALL,
    EXTR_PREFIX_INVALID=PREFIX_INVALID,
    EXTR_PREFIX_IF_EXISTS=PREFIX_IF_EXISTS,
    EXTR_IF_EXISTS=IF_EXISTS,
    EXTR_REFS=REFS,
)

_IDENTIFIER = re.compile(r"[A-Za-z_\x80-\xff][0-9A-Za-z_\x80-\xff]*")


@builtin("compact($var_name, ...$var_names): array")
def compact(*names: Value) -> PhpArray:
    """An array of the variables with these names. Names may come in arrays."""
    frame = current().script_frame
    return array_by_name(
        variable for position, name in enumerate(names, 1) for variable in _variables_named(frame, name, position, ())
    )


def _variables_named(
    frame: Frame, name: Value, position: int, path: tuple[PhpArray, ...]
) -> Iterator[tuple[str, Value]]:
    if type(name) is PhpArray:
        if name in path:
            raise error("Error", "Recursion detected")
        for inner in name.values():
            yield from _variables_named(frame, inner, position, (*path, name))
    elif type(name) is not str:
        complain(f"Argument #{position} must be string or array of strings, {value_name(name)} given")
    elif name == "this":
        yield from [(name, frame[THIS])] if frame[THIS] else ()
    elif (stored := find_variable(frame, name)) is UNSET:
        complain(f"Undefined variable ${name}")
    else:
        yield name, deref(stored)


@builtin('extract(/** @or-value */ array &$array, int $flags = EXTR_OVERWRITE, string $prefix = ""): int')
def extract(source: Ref, flags: int, prefix: str) -> int:
    """Make a variable of each element, and give the number made."""
    mode, frame = flags & ~REFS, current().script_frame
    if not OVERWRITE <= mode <= IF_EXISTS:
        raise BadArgument(2, "must be a valid extract type")
    if PREFIX_SAME <= mode <= PREFIX_IF_EXISTS and current().frame[COUNT] < 3:
        raise BadArgument(3, "is required when using this extract type")
    if prefix and not _IDENTIFIER.fullmatch(prefix):
        raise BadArgument(3, "must be a valid identifier")
    array = unshared_referent(source) if flags & REFS else source.value
    made = 0
    for key, value in array.items():
        name = _name_for(frame, key, mode, prefix)
        if name is None or not _IDENTIFIER.fullmatch(name):
            continue
        if name == "this":
            raise error("Error", "Cannot re-assign $this")
        if flags & REFS:
            frame[slot_for(frame, name)] = make_reference(array.data, key)
        else:
            assign_slot(frame, slot_for(frame, name), value)
        made += 1
    return made


def _name_for(frame: Frame, key: Key, mode: int, prefix: str) -> str | None:
    """The variable that an element goes to, if any."""
    prefixed = f"{prefix}_{key}"
    if isinstance(key, int):
        return prefixed if mode in (PREFIX_ALL, PREFIX_INVALID) else None
    exists = find_variable(frame, key) is not UNSET
    is_taken = exists or key == "this"
    return {
        OVERWRITE: key,
        SKIP: None if is_taken else key,
        PREFIX_SAME: prefixed if is_taken else key,
        PREFIX_ALL: prefixed if key else None,
        PREFIX_INVALID: key if _IDENTIFIER.fullmatch(key) and key != "this" else prefixed,
        PREFIX_IF_EXISTS: prefixed if exists else None,
        IF_EXISTS: key if exists else None,
    }[mode]
