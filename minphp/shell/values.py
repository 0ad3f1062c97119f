"""A value as the prompt shows it: on one line if it fits, cut short if it is large, and with cycles marked."""

import itertools
import re
from collections.abc import Iterable

from pygments.token import Keyword, Name, Number, String

from minphp.library.core.dumps import debug_entries
from minphp.library.reflection.attributes import ReflectionAttribute
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.callables import Closure
from minphp.runtime.classes import EnumCase
from minphp.runtime.errors import Throw
from minphp.runtime.members import unmangle
from minphp.runtime.numbers import format_float_literal
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.text import from_host, to_host
from minphp.runtime.values import Resource, Value, deref
from minphp.shell.screen import Screen, width_of
from minphp.shell.signatures import signature
from minphp.shell.theme import QUIET

_MOST_CHARACTERS = 1000  # of one string
_MOST_ITEMS = 100  # of one array or object
_MOST_VALUES = 300  # in all
_MOST_DEPTH = 8
_MOST_TREE_LINES = 60
_INDENT = "  "

_ESCAPES = dict(zip('\n\r\t\v\f\x1b\\"$', 'nrtvfe\\"$', strict=True))
_NEEDS_ESCAPE = re.compile(r'[^ -~]|["]|\\(?![A-Z])|\$(?=[A-Za-z_{])')
_NOISE_OF_EXCEPTIONS = {"string", "trace"}


def _escape(found: re.Match[str]) -> str:
    character = found[0]
    if character in _ESCAPES:
        return f"\\{_ESCAPES[character]}"
    if character.isprintable():
        return character
    return "".join(f"\\x{ord(byte):02X}" for byte in from_host(character))


class ValuePrinter:
    def __init__(self, screen: Screen, depth: int = _MOST_DEPTH, characters: int = _MOST_CHARACTERS) -> None:
        self.screen = screen
        self.paint = screen.paint
        self.depth = depth
        self.characters = characters
        self.open: set[int] = set()  # the arrays and objects that are being shown
        self.left = _MOST_VALUES

    def show(self, value: Value, room: int) -> str:
        """`room` is what is left of the first line. The other lines start at the margin, for the caller to indent."""
        self.left -= 1
        match value:
            case None | bool():
                return self.paint({None: "null", True: "true", False: "false"}[value], Keyword.Constant)
            case int():
                return self.paint(str(value), Number)
            case float():
                return self.paint(format_float_literal(value, current().settings.serialize_precision), Number)
            case str():
                return self._string(value)
            case Resource():
                return f"resource({value.kind if value.is_open else 'closed'}) {self.paint(f'#{value.id}', QUIET)}"
            case PhpArray():
                return self._array(value, room)
        return self._object(value, room)

    def _string(self, value: str) -> str:
        start = to_host(value[: self.characters * 4])[: self.characters]
        quoted = self.paint(from_host(f'"{_NEEDS_ESCAPE.sub(_escape, start)}"'), String)
        return quoted if from_host(start) == value else quoted + self.paint(f"... {len(value)} bytes in all", QUIET)

    def _array(self, array: PhpArray, room: int) -> str:
        is_list = array.is_list()
        items = (("" if is_list else f"{self._key(key)} => ", value) for key, value in array.items())
        return self._container(array, "[", items, len(array), "]", room)

    def _key(self, key: Key) -> str:
        return self._string(key) if isinstance(key, str) else self.paint(str(key), Number)

    def _object(self, instance: PhpObject, room: int) -> str:
        title = self.paint(instance.cls.display_name, Name.Class)
        opening = f"{title} {{{self.paint(f'#{instance.id}', QUIET)}"
        if isinstance(instance, EnumCase):
            backing = f" = {self.show(instance.get('value'), room)}" if instance.cls.backing_type else ""
            return f"{title}::{instance.get('name')}{backing}"
        if isinstance(instance, Closure):
            return f"{opening} {self.screen.code(signature(instance.function))}}}"
        if isinstance(instance, ReflectionAttribute):
            return f"{opening} {self._attribute(instance)}}}"
        if instance.cls.is_a("ast\\node") and len(self.open) < self.depth and (tree := self._tree(instance)):
            return _block(opening, tree, "}")
        entries = [] if id(instance) in self.open or len(self.open) >= self.depth else _properties(instance)
        items = ((self._label(key), deref(value)) for key, value in entries)
        return self._container(instance, opening, items, len(entries) or len(instance.props), "}", room)

    def _label(self, key: Key) -> str:
        name, owner = unmangle(str(key))
        visibility = {"": "", "*": "protected "}.get(owner, "private ")
        shown = self.paint(name, Name.Variable) if to_host(name).isidentifier() else self._string(name)
        return f"{self.paint(visibility, QUIET)}{shown}: "

    def _attribute(self, reflector: ReflectionAttribute) -> str:
        """With its arguments as they are written: to look must not be to evaluate."""
        attribute = reflector.subject
        arguments = ", ".join(map(attribute.unit.text_of, attribute.node.arguments or ()))
        return self.paint(attribute.name, Name.Decorator) + self.screen.code(arguments and f"({arguments})")

    def _tree(self, node: PhpObject) -> list[str] | None:
        """None for a node that was made by hand and means nothing."""
        try:
            source, dump = (_call(name, node) for name in ("ast\\to_source", "ast\\dump"))
        except Throw:
            return None
        lines = dump.replace("    ", _INDENT).split("\n")
        if (hidden := len(lines) - _MOST_TREE_LINES) > 0:
            lines[_MOST_TREE_LINES:] = [self._more(hidden)]
        return [f"{self.paint('source:', QUIET)} {self.screen.code(source)}", *lines]

    def _container(
        self, value: Value, opening: str, items: Iterable[tuple[str, Value]], count: int, closing: str, room: int
    ) -> str:
        gap = " " * (closing == "}")
        if id(value) in self.open:
            return f"{opening}{gap}{self.paint('*RECURSION*', QUIET)}{closing}"
        if count and (len(self.open) >= self.depth or self.left <= 0):
            return f"{opening}{gap}{self.paint('...' if gap else f'... {count} items', QUIET)}{closing}"
        self.open.add(id(value))
        inner = self.screen.width - len(_INDENT) * (len(self.open) + 1) - len(",")
        shown = itertools.takewhile(lambda _: self.left > 0, itertools.islice(items, _MOST_ITEMS))
        parts = [label + self.show(item, inner - width_of(label)) for label, item in shown]
        self.open.discard(id(value))
        is_cut = len(parts) < count and (len(parts) == _MOST_ITEMS or self.left <= 0)
        rest = [self._more(count - len(parts))] * is_cut
        line = f"{opening}{gap * bool(parts)}{', '.join(parts + rest)}{closing}"
        if not parts or ("\n" not in line and width_of(line) <= room):
            return line
        lines = [f"{part}," for part in parts]
        return _block(opening, (_filled(lines, inner) if _is_list_of_numbers(value) else lines) + rest, closing)

    def _more(self, count: int) -> str:
        return self.paint(f"... {count} more", QUIET)


def _call(name: str, argument: Value) -> Value:
    function = current().library.function(name)
    assert function
    return function.call(None, None, argument)


def _properties(instance: PhpObject) -> list[tuple[Key, Value]]:
    entries = debug_entries(instance)
    if instance.cls.is_a("throwable"):
        return [(key, value) for key, value in entries if unmangle(str(key))[0] not in _NOISE_OF_EXCEPTIONS]
    return entries


def _is_list_of_numbers(value: Value) -> bool:
    if type(value) is not PhpArray or not value.is_list():
        return False
    return all(isinstance(item, int | float) for item in itertools.islice(value.slots(), _MOST_ITEMS))


def _filled(words: list[str], width: int) -> list[str]:
    lines = [words[0]]
    for word in words[1:]:
        if width_of(longer := f"{lines[-1]} {word}") <= width:
            lines[-1] = longer
        else:
            lines.append(word)
    return lines


def _block(opening: str, lines: list[str], closing: str) -> str:
    return indented("\n".join([opening, *lines])) + f"\n{closing}"


def indented(text: str) -> str:
    """All lines but the first."""
    return text.replace("\n", f"\n{_INDENT}")
