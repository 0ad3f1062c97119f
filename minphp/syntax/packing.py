"""Trees to bytes and back. The body of each method is packed apart, as most of a library's methods are never called."""

import copyreg
import io
import pickle
from functools import cache
from typing import Any

from minphp.syntax import errors, nodes


@cache
def _class_named(module: str, name: str) -> type:
    return getattr(errors if module == errors.__name__ else nodes, name)


class _Unpickler(pickle.Unpickler):
    find_class = staticmethod(_class_named)  # the usual one imports the module each time, and can find anything


def pack(tree: nodes.File) -> bytes:
    pickler = pickle.Pickler(packed := io.BytesIO())
    pickler.dispatch_table = {nodes.Method: _method_parts}
    pickler.dump(tree)
    return packed.getvalue()


def _method_parts(method: nodes.Method) -> Any:
    state = dict(vars(method))
    state["packed_body"] = pickle.dumps(state.pop("body"))
    return copyreg.__newobj__, (nodes.Method,), state  # type: ignore[attr-defined]


def unpack(data: bytes) -> Any:
    return _Unpickler(io.BytesIO(data)).load()
