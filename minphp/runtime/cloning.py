"""`clone`."""

from collections.abc import Iterator
from contextlib import contextmanager

from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.objects import PhpObject, scope_name
from minphp.runtime.properties import write_property
from minphp.runtime.running import current
from minphp.runtime.types import TypedHolders
from minphp.runtime.values import Ref, is_shared_reference, is_vacant


def clone(original: PhpObject, scope: PhpClass | None, changes: PhpArray | None = None) -> PhpObject:
    cls = original.cls
    if not original.is_cloneable:
        raise error("Error", f"Trying to clone an uncloneable object of class {cls.display_name}")
    method = cls.methods.get("__clone")
    if method and not method.is_visible_from(scope):
        title = f"{(method.owner or cls).display_name}::__clone()"
        raise error("Error", f"Call to {method.visibility} method {title} from {scope_name(scope)}")
    twin = shallow_copy(original)
    if method:
        with _readonly_lifted(twin):
            method.call(twin, cls)
    if changes:
        with _readonly_lifted(twin):
            for name, value in changes.entries():
                if type(value) is Ref:
                    raise error("Error", "Cannot assign by reference when cloning with updated properties")
                write_property(twin, str(name), value, scope)
    return twin


def shallow_copy(original: PhpObject) -> PhpObject:
    twin: PhpObject = original.cls.allocate()
    props = original.props
    for key in props:
        if type(props[key]) is not Ref or is_vacant(props[key]):
            twin.props[key] = props[key]
        elif not is_shared_reference(props, key):
            twin.props[key] = props[key].value
        else:
            twin.props[key] = props[key]
            if (declared := twin.cls.slots.get(key)) and declared.type:
                TypedHolders.register(props[key], twin, declared)
    twin.copy_state(original)
    return twin


@contextmanager
def _readonly_lifted(twin: PhpObject) -> Iterator[None]:
    """Let each readonly property that is set be set once more."""
    readonly = (key for key, slot in twin.cls.slots.items() if slot.is_readonly)
    marks = {(id(twin), "clone", key) for key in readonly if not is_vacant(twin.props[key])}
    current().guards.update(marks)
    try:
        yield
    finally:
        current().guards.difference_update(marks)
