"""Between syntax nodes and trees. A shape says once how one kind of node is laid out, and serves both directions."""

from __future__ import annotations

import copy
import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from minphp.dialects.trees import kinds
from minphp.syntax import nodes

Fields = dict[str, Any]


class Tree(NamedTuple):
    """An `ast\\Node`, held in Python."""

    kind: str
    children: tuple[Child, ...]
    flags: int = 0
    name: str | None = None  # of a declaration, as is the comment
    doc_comment: str | None = None


Child = Tree | int | float | str | None


class Malformed(Exception):
    """A tree that no source could have given."""


def misplaced(child: Child, expected: str) -> Malformed:
    found = f"AST_{child.kind}" if isinstance(child, Tree) else "null" if child is None else repr(child)
    return Malformed(f"{found} stands where {expected} belongs")


class Codec(NamedTuple):
    """Between the value of one field of a syntax node, and one child."""

    encode: Callable[[Any], Any]
    decode: Callable[[Any], Any]


class Part(Codec):
    """The same for a child that several fields go into: it encodes the whole node, and decodes to fields."""


class Flagging(NamedTuple):
    """Between a node and the spellings of its flags, which `kinds` numbers."""

    encode: Callable[[Any], list[str]]
    decode: Callable[[list[str]], Fields]


class Each(NamedTuple):
    """A list that makes up all the children of its node."""

    codec: Codec


class DocComment(nodes.AttributeGroup):
    """The printer leaves comments out, but prints this where a declaration's attributes go."""


_TOO_LARGE_A_FLOAT = "1.0E+999"  # the printer would write INF, which reads back as a constant
NO_FLAGS = Flagging(lambda node: [], lambda words: {})
_BLANKS: Fields = {"attributes": (), "modifiers": (), "uses": (), "name": ""} | dict.fromkeys(
    ("by_reference", "unpack", "is_arrow", "trailing_comma"), False
)


class Shape:
    """`layout` has the fields that become children, in their order. `when` has those that the kind implies."""

    def __init__(
        self, kind: str, node_type: type, /, flags: Flagging = NO_FLAGS, when: Fields | None = None, **layout: Any
    ) -> None:
        self.kind = kind
        self.node_type = node_type
        self.flags = flags
        self.when = when or {}
        self.layout: dict[str, Codec | Each] = layout

    def fits(self, node: nodes.Node) -> bool:
        if any(getattr(node, field) != value for field, value in self.when.items()):
            return False
        return self.kind not in kinds.ONE_OF or self.flags.encode(node)[0] in kinds.ONE_OF[self.kind]

    def encode(self, node: Any) -> Tree:
        children: list[Child] = []
        for field, codec in self.layout.items():
            if isinstance(codec, Each):
                children += map(codec.codec.encode, getattr(node, field))
            else:
                children.append(codec.encode(node if isinstance(codec, Part) else getattr(node, field)))
        table = kinds.table_of(self.kind)
        flags = sum(table[word][1] for word in set(self.flags.encode(node)) if word in table)
        if self.kind not in kinds.DECLARATIONS:
            return Tree(self.kind, tuple(children), flags)
        name = "{closure}" if isinstance(node, nodes.Closure) else node.name
        return Tree(self.kind, tuple(children), flags, name, node.doc_comment)

    def decode(self, tree: Child) -> Any:
        tree = require(tree, self.kind)
        words = kinds.spellings(self.kind, tree.flags)
        if words is None:
            raise Malformed(f"AST_{self.kind} cannot have the flags {tree.flags}")
        fields = _BLANKS | self._heading(tree) | self.flags.decode(words) | self._children(tree) | self.when
        return self.node_type(*map(fields.get, self.node_type.__match_args__))  # type: ignore[attr-defined]

    def _heading(self, tree: Tree) -> Fields:
        if self.kind not in kinds.DECLARATIONS:
            return {}
        comment = optional(_COMMENT).decode(tree.doc_comment)
        naming = optional(WORD) if self.node_type is nodes.Class else WORD
        name = "" if self.node_type is nodes.Closure else naming.decode(tree.name)
        return {"name": name, "attributes": [DocComment(comment, [], False)] if comment else []}

    def _children(self, tree: Tree) -> Fields:
        fields: Fields = {}
        for position, (field, codec) in enumerate(self.layout.items()):
            if isinstance(codec, Each):
                return {field: [codec.codec.decode(child) for child in tree.children]}
            value = codec.decode(children_of(tree, self.kind, len(self.layout))[position])
            fields |= value if isinstance(codec, Part) else {field: value}
        return fields

    @property
    def codec(self) -> Codec:
        return Codec(self.encode, self.decode)


# The tables


Encoder = Callable[[Any], Child]
Decoder = Callable[[Tree], Any]
_ENCODERS: dict[type, list[tuple[Callable[[Any], object], Encoder]]] = {}
_DECODERS: dict[str, Decoder] = {}
_WRAPPERS: list[tuple[str, type | tuple[type, ...], str, Codec]] = []


def encoder(node_type: type, encode: Encoder, condition: Callable[[Any], object] = lambda node: True) -> None:
    """The first that is registered and whose condition holds is the one used."""
    _ENCODERS.setdefault(node_type, []).append((condition, encode))


def decoder(kind: str, decode: Decoder) -> None:
    _DECODERS[kind] = decode


def shape(kind: str, node_type: type, /, **layout: Any) -> Shape:
    made = Shape(kind, node_type, **layout)
    encoder(node_type, made.encode, made.fits)
    _DECODERS.setdefault(kind, made.decode)
    return made


def wrapper(kind: str, node_types: type | tuple[type, ...], field: str, codec: Codec) -> None:
    """What a declaration has gained since 7.1 goes in a node around it, so that its own children stay as they were."""
    _WRAPPERS.append((kind, node_types, field, codec))


def encode(node: nodes.Node) -> Child:
    for kind, node_types, field, codec in _WRAPPERS:
        if isinstance(node, node_types) and (gained := getattr(node, field)):
            bare = copy.copy(node)
            setattr(bare, field, None)
            return Tree(kind, (codec.encode(gained), encode(bare)))
    return next(encode(node) for fits, encode in _ENCODERS[type(node)] if fits(node))


def decode(child: Child) -> nodes.Node:
    if child is None:
        raise misplaced(child, "a node or a value")
    if not isinstance(child, Tree):
        return nodes.Name(_TOO_LARGE_A_FLOAT) if child == math.inf else nodes.Literal(child)
    if child.kind in _DECODERS:
        return _DECODERS[child.kind](child)
    for kind, node_types, field, codec in _WRAPPERS:
        if kind == child.kind and isinstance(node := decode(children_of(child, kind, 2)[1]), node_types):
            gained = codec.decode(child.children[0])
            setattr(node, field, [*getattr(node, field), *gained] if field == "attributes" else gained)
            return node
    raise Malformed(f"AST_{child.kind} cannot stand where it does")


# What the tables are written with


def require(child: Child, kind: str) -> Tree:
    if not is_a(child, kind):
        raise misplaced(child, f"AST_{kind}")
    assert isinstance(child, Tree)
    return child


def is_a(child: Child, kind: str) -> bool:
    return isinstance(child, Tree) and child.kind == kind


def children_of(child: Child, kind: str, count: int) -> tuple[Child, ...]:
    children = require(child, kind).children
    if len(children) != count:
        raise Malformed(f"AST_{kind} must have {count} {'child' if count == 1 else 'children'}, not {len(children)}")
    return children


def one(expected: str, *node_types: type) -> Codec:
    def decode_one(child: Child) -> nodes.Node:
        if child is None or not isinstance(node := decode(child), node_types):
            raise misplaced(child, expected)
        return node

    return Codec(encode, decode_one)


def optional(codec: Codec) -> Codec:
    return Codec(
        lambda value: None if value is None else codec.encode(value),
        lambda child: None if child is None else codec.decode(child),
    )


def listed(kind: str, codec: Codec) -> Codec:
    return Codec(
        lambda values: Tree(kind, tuple(map(codec.encode, values))),
        lambda child: [codec.decode(each) for each in require(child, kind).children],
    )


def null_if_empty(codec: Codec) -> Codec:
    return Codec(
        lambda values: codec.encode(values) if values else None,
        lambda child: [] if child is None else codec.decode(child),
    )


def only(codec: Codec) -> Codec:
    """For a list that has one item."""
    return Codec(lambda values: codec.encode(values[0]), lambda child: [codec.decode(child)])


def text(expected: str, pattern: str) -> Codec:
    def decode_text(child: Child) -> str:
        if not isinstance(child, str) or not re.fullmatch(pattern, child):
            raise misplaced(child, expected)
        return child

    return Codec(str, decode_text)


def chosen_by(field: str) -> Flagging:
    return Flagging(lambda node: [getattr(node, field)], lambda words: {field: words[0]})


def switches(*fields: str) -> Flagging:
    """The modifiers, and these fields that are true or false."""
    return Flagging(
        lambda node: [*getattr(node, "modifiers", ()), *(field for field in fields if getattr(node, field))],
        lambda words: (
            {"modifiers": [word for word in words if word not in fields]} | {field: field in words for field in fields}
        ),
    )


WORD_PATTERN = r"[a-zA-Z_\x80-\xff][a-zA-Z0-9_\x80-\xff]*"
NAME_PATTERN = rf"\\?{WORD_PATTERN}(?:\\{WORD_PATTERN})*"
WORD = text("an identifier", WORD_PATTERN)
NAME_TEXT = text("a name", NAME_PATTERN)
NAME = Codec(lambda name: name.text, lambda child: nodes.Name(NAME_TEXT.decode(child)))
EXPRESSION = one("an expression", nodes.Expression)
NOTHING = Part(lambda node: None, lambda child: {})
_COMMENT = text("a doc comment", r"(?s)/\*\*\s(?:(?!\*/).)*\*/")
