"""Between trees and the `ast\\Node` objects that a program sees."""

from minphp.dialects.trees.kinds import DECLARATIONS, KIND_NAMES, KINDS
from minphp.dialects.trees.mapping import Child, Malformed, Tree, encode
from minphp.runtime.arrays import PhpArray
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.running import current
from minphp.runtime.values import Value
from minphp.syntax import nodes


def whole_value(node: nodes.Expression, source: str) -> Child:
    """The tree of an attribute's value. Here alone, a double-quoted string is plain and its `$names` are text."""
    if not isinstance(node, nodes.Interpolation) or node.parenthesized or source[node.end - 1] != '"':
        return encode(node)
    text, position = "", source.index('"', node.start) + 1
    for part in node.parts:
        if isinstance(part, nodes.Literal):
            text += f"{source[position : part.start]}{part.value}"
            position = part.end
    return text + source[position : node.end - 1]


def to_objects(tree: Child) -> Value:
    """Parents are made before their children, which object numbers show."""
    if not isinstance(tree, Tree):
        return tree
    is_declaration = tree.kind in DECLARATIONS
    node = current().require_class("ast\\Node\\Decl" if is_declaration else "ast\\Node").allocate()
    node.props.update(kind=KINDS[tree.kind], flags=tree.flags, lineno=0)
    node.props["children"] = PhpArray([to_objects(child) for child in tree.children])
    if is_declaration:
        node.props.update(endLineno=0, name=tree.name, docComment=tree.doc_comment)
    return node


def from_objects(value: Value, ancestors: set[int] | None = None) -> Child:
    """A program may have built or changed the nodes, so nothing about them is taken on trust."""
    if value is None or type(value) in (int, float, str):
        return value
    if not (isinstance(value, PhpObject) and value.cls.is_a("ast\\node")):
        raise Malformed(f"a value of type {type_name(value)} cannot be part of a tree")
    ancestors = ancestors or set()
    if value.id in ancestors:
        raise Malformed("a node contains itself")
    kind, flags = _property(value, "kind", int), _property(value, "flags", int) or 0
    if kind not in KIND_NAMES:
        raise Malformed("a node has no kind" if kind is None else f"there is no kind {kind}")
    ancestors.add(value.id)
    elements = _property(value, "children", PhpArray) or PhpArray([])
    children = tuple([from_objects(child, ancestors) for child in elements.values()])
    ancestors.remove(value.id)
    return Tree(KIND_NAMES[kind], children, flags, _property(value, "name", str), _property(value, "docComment", str))


def _property(node: PhpObject, name: str, expected: type) -> Value:
    value = node.get(name)
    if value is not None and type(value) is not expected:
        raise Malformed(f"the {name} of a node cannot be of type {type_name(value)}")
    return value
