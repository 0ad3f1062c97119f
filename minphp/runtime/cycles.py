"""Finding the suspended generators that only a cycle keeps alive.

Python's collector cannot see into a suspended stack, so it takes all that a generator holds to be in use. This does
as it would: what has more references than the generators' own values account for is held from outside. A value
that the stack holds outside any variable counts as held from outside too, so nothing in use is ever taken.
"""

import gc
from collections import Counter
from sys import getrefcount

from minphp.runtime.arrays import PhpArray
from minphp.runtime.generators import Generator
from minphp.runtime.objects import Heap, PhpObject
from minphp.runtime.values import Ref, Value

_CONTAINERS = (list, dict, Ref, PhpArray, PhpObject)


def stranded_generators(heap: Heap) -> list[Generator]:
    found, contents = _explore([each() for each in list(heap.undestructed.values()) if _is_suspended(each())])
    inner_references = Counter(identity for held in contents.values() for identity in held)
    probe = {0: object()}
    in_use = [key for key in found if getrefcount(found[key]) - getrefcount(probe[0]) > inner_references[key]]
    while in_use:
        in_use += contents.pop(in_use.pop(), ())
    return [found[key] for key in contents if _is_suspended(found[key])]


def _is_suspended(value: Value) -> bool:
    return isinstance(value, Generator) and value.producer.is_started and not value.producer.is_running


def _explore(pending: list[Value]) -> tuple[dict[int, Value], dict[int, list[int]]]:
    """All that these lead to, by identity; and for each, the identities of what it holds."""
    found, contents = {}, {}
    while pending:
        if id(value := pending.pop()) not in found:
            held = [each for each in _held_by(value) if issubclass(type(each), _CONTAINERS)]
            found[id(value)], contents[id(value)] = value, list(map(id, held))
            pending += held
    return found, contents


def _held_by(value: Value) -> list[Value]:
    if not _is_suspended(value):
        return gc.get_referents(value)
    producer = value.producer
    return [*producer.frame, producer.key, producer.value]
