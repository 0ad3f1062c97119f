"""Whether a property with hooks stores a value, which PHP decides by reading the hooks."""

from minphp.syntax import nodes


def is_backed(name: str, hooks: list[nodes.Hook]) -> bool:
    """A property is backed if a hook mentions `$this->name`, or is the short `set => …`, which assigns to it."""
    return not hooks or any(
        (hook.is_arrow and hook.name.lower() == "set") or _mentions(name, hook.body or []) for hook in hooks
    )


def _mentions(name: str, body: list[nodes.Statement]) -> bool:
    for node in (each for statement in body for each in statement.walk(skipping=(nodes.Routine, nodes.Class))):
        match node:
            case nodes.Property(nodes.Variable("this"), nodes.Identifier(text) | nodes.Literal(text)) if text == name:
                return True
    return False
