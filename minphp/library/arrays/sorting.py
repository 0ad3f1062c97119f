"""The sorts. Each takes the variable that holds the array, and all are stable."""

from minphp.library.arrays import orders
from minphp.library.arrays.building import renumbered
from minphp.library.arrays.orders import for_sorting, positions_by, positions_by_flags
from minphp.library.registry import BadArgument, builtin
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.callables import Callback
from minphp.runtime.errors import error
from minphp.runtime.values import Ref, Value


def _store_list(variable: Ref, array: PhpArray, positions: list[int]) -> bool:
    variable.value = PhpArray(list(map(array.shared_slots().__getitem__, positions)))
    return True


def _store_with_keys(variable: Ref, array: PhpArray, positions: list[int]) -> bool:
    variable.value = PhpArray(dict(_entries_at(array, positions)))
    variable.value.next_key = array.next_key
    return True


def _entries_at(array: PhpArray, positions: list[int]) -> list[tuple[Key, Value]]:
    return list(map(list(array.entries()).__getitem__, positions))


@builtin("sort(array &$array, int $flags = SORT_REGULAR): true")
def sort(variable: Ref, flags: int) -> bool:
    """Sort the values, and renumber them."""
    return _store_list(variable, variable.value, positions_by_flags(variable.value.values(), flags))


@builtin("rsort(array &$array, int $flags = SORT_REGULAR): true")
def rsort(variable: Ref, flags: int) -> bool:
    """Sort the values, greatest first, and renumber them."""
    return _store_list(variable, variable.value, positions_by_flags(variable.value.values(), flags, descending=True))


@builtin("usort(array &$array, callable $callback): true")
def usort(variable: Ref, callback: Callback) -> bool:
    """Sort the values as a callback compares them, and renumber them."""
    return _store_list(variable, variable.value, positions_by(variable.value.values(), for_sorting(callback.call)))


@builtin("asort(array &$array, int $flags = SORT_REGULAR): true")
def asort(variable: Ref, flags: int) -> bool:
    """Sort by value, keeping the keys."""
    return _store_with_keys(variable, variable.value, positions_by_flags(variable.value.values(), flags))


@builtin("arsort(array &$array, int $flags = SORT_REGULAR): true")
def arsort(variable: Ref, flags: int) -> bool:
    """Sort by value, greatest first, keeping the keys."""
    return _store_with_keys(variable, variable.value, positions_by_flags(variable.value.values(), flags, True))


@builtin("uasort(array &$array, callable $callback): true")
def uasort(variable: Ref, callback: Callback) -> bool:
    """Sort by value as a callback compares them, keeping the keys."""
    return _store_with_keys(variable, variable.value, positions_by(variable.value.values(), for_sorting(callback.call)))


@builtin("natsort(array &$array): true")
def natsort(variable: Ref) -> bool:
    """Sort by value, taking runs of digits as numbers, and keeping the keys."""
    return asort(variable, orders.SORT_NATURAL)


@builtin("natcasesort(array &$array): true")
def natcasesort(variable: Ref) -> bool:
    """Like natsort, but whatever the case."""
    return asort(variable, orders.SORT_NATURAL | orders.SORT_FLAG_CASE)


@builtin("ksort(array &$array, int $flags = SORT_REGULAR): true")
def ksort(variable: Ref, flags: int) -> bool:
    """Sort by key."""
    return _store_with_keys(variable, variable.value, positions_by_flags(variable.value.keys(), flags))


@builtin("krsort(array &$array, int $flags = SORT_REGULAR): true")
def krsort(variable: Ref, flags: int) -> bool:
    """Sort by key, greatest first."""
    return _store_with_keys(variable, variable.value, positions_by_flags(variable.value.keys(), flags, True))


@builtin("uksort(array &$array, callable $callback): true")
def uksort(variable: Ref, callback: Callback) -> bool:
    """Sort by key, as a callback compares them."""
    return _store_with_keys(variable, variable.value, positions_by(variable.value.keys(), for_sorting(callback.call)))


class Column:
    """One of the arrays given to array_multisort(), with the flags that follow it."""

    def __init__(self, variable: Ref) -> None:
        self.variable = variable
        self.array: PhpArray = variable.value
        self.options: dict[str, int] = {}

    def by_position(self) -> orders.Comparison:
        values, comparison = self.array.values(), orders.comparison_for(self.options.get("flags", orders.SORT_REGULAR))
        sign = -1 if self.options.get("direction") == orders.SORT_DESC else 1
        return lambda left, right: sign * comparison(values[left], values[right])


@builtin("array_multisort(/** @or-value */ &$array, /** @or-value */ &...$rest): true")
def array_multisort(*arguments: Ref) -> bool:
    """Sort arrays as the columns of one table. Each may be followed by a direction and by flags."""
    columns = _columns(arguments)
    if len({len(column.array) for column in columns}) > 1:
        raise error("ValueError", "Array sizes are inconsistent")
    comparisons = [column.by_position() for column in columns]

    def compare_rows(left: int, right: int) -> int:
        return next(filter(None, (comparison(left, right) for comparison in comparisons)), 0)

    positions = positions_by(range(len(columns[0].array)), compare_rows)
    for column in columns:
        column.variable.value = renumbered(_entries_at(column.array, positions))
    return True


def _columns(arguments: tuple[Ref, ...]) -> list[Column]:
    columns: list[Column] = []
    for position, argument in enumerate(arguments, 1):
        if type(argument.value) is PhpArray:
            columns.append(Column(argument))
            continue
        option = _option_set_by(argument.value, position)
        if not columns or option in columns[-1].options:
            problem = "must be an array or a sort flag that has not already been specified"
            raise BadArgument(position, problem, "TypeError")
        columns[-1].options[option] = argument.value
    return columns


def _option_set_by(flag: Value, position: int) -> str:
    if type(flag) is not int:
        raise BadArgument(position, "must be an array or a sort flag", "TypeError")
    base = flag & ~orders.SORT_FLAG_CASE
    if not orders.SORT_REGULAR <= base <= orders.SORT_NATURAL:
        raise BadArgument(position, "must be a valid sort flag")
    return "direction" if base in (orders.SORT_ASC, orders.SORT_DESC) else "flags"
