"""A sort that asks its questions in the order that PHP's does: quicksort, and insertion for short runs.

Python's own sort is used wherever the order is known to be consistent. When it may not be (mixed types, a callback),
the result depends on which pairs are compared, and a callback can watch them go by.
"""

from collections.abc import Callable

After = Callable[[int, int], bool]  # whether one item belongs after another

_SHORT = 16
_LONG = 1024


def arrange(count: int, after: After) -> list[int]:
    """The numbers below a count, in order."""
    items = list(range(count))
    runs = [(0, count)]
    while runs:
        start, stop = runs.pop()
        if stop - start <= _SHORT:
            _sort_short(items, start, stop, after)
        else:
            split = _partition(items, start, stop, after)
            left, right = (start, split), (split + 1, stop)
            runs += (right, left) if split - start < stop - split - 1 else (left, right)
    return items


def _partition(items: list[int], start: int, stop: int, after: After) -> int:
    """Move the items to either side of a pivot, and give its place."""
    half = (stop - start) // 2
    middle = start + half
    quarters = [start + half // 2, middle, middle + half // 2] if stop - start >= _LONG else [middle]
    _sort_few(items, [start, *quarters, stop - 1], after)
    pivot, items[middle] = items[middle], items[start + 1]
    low, high = start + 2, stop - 1
    while low < high:
        if after(pivot, items[low]):
            low += 1
            continue
        high -= 1
        while low < high and after(items[high], pivot):
            high -= 1
        if low < high:
            items[low], items[high] = items[high], items[low]
            low += 1
    items[start + 1] = items[low - 1]
    items[low - 1] = pivot
    return low - 1


def _sort_short(items: list[int], start: int, stop: int, after: After) -> None:
    if stop - start <= 5:
        _sort_few(items, list(range(start, stop)), after)
        return
    for index in range(start + 1, stop):
        item = items[index]
        if after(items[index - 1], item):
            find_place = _step_back if index < start + 6 else _leap_back
            place = find_place(items, start, index - 1, item, after)
            items[place : index + 1] = item, *items[place:index]


def _step_back(items: list[int], start: int, place: int, item: int, after: After) -> int:
    while place > start and after(items[place - 1], item):
        place -= 1
    return place


def _leap_back(items: list[int], start: int, place: int, item: int, after: After) -> int:
    """Find an item's place by looking at every second one."""
    while place > start + 1:
        if not after(items[place - 2], item):
            return place - after(items[place - 1], item)
        place -= 2
    return start + (place > start and after(item, items[start]))


def _sort_few(items: list[int], places: list[int], after: After) -> None:
    """Sort the items in up to five places."""
    few = [items[place] for place in places]
    sorted_count = 1
    if len(few) >= 3:
        few[:3], sorted_count = _sorted_three(few[0], few[1], few[2], after), 3
    for index in range(sorted_count, len(few)):
        few.insert(_step_back(few, 0, index, few[index], after), few.pop(index))
    for place, item in zip(places, few, strict=True):
        items[place] = item


def _sorted_three(first: int, second: int, third: int, after: After) -> list[int]:
    if not after(first, second):
        if not after(second, third):
            return [first, second, third]
        return [third, first, second] if after(first, third) else [first, third, second]
    if not after(third, second):
        return [third, second, first]
    return [second, third, first] if after(first, third) else [second, first, third]
