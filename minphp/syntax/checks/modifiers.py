"""Which modifiers each kind of declaration takes, and which of them go together."""

from minphp.syntax.checks.context import Context
from minphp.syntax.errors import CatchableError

_VISIBILITIES = ("public", "protected", "private")
_SET_VISIBILITIES = ("public(set)", "protected(set)", "private(set)")

_ALLOWED = {
    "class": {"abstract", "final", "readonly"},
    "anonymous class": {"readonly"},
    "class constant": {*_VISIBILITIES, "final"},
    "method": {*_VISIBILITIES, "abstract", "final", "static"},
    "property": {*_VISIBILITIES, *_SET_VISIBILITIES, "abstract", "final", "readonly", "static", "var"},
    "parameter": {*_VISIBILITIES, *_SET_VISIBILITIES, "final", "readonly"},
    "property hook": {"final"},
}


def check_modifiers(modifiers: list[str], target: str, context: Context) -> None:
    for position, modifier in enumerate(modifiers):
        earlier = modifiers[:position]
        if modifier not in _ALLOWED[target]:
            article = "an" if target == "anonymous class" else "a"
            raise CatchableError(f"Cannot use the {modifier} modifier on {article} {target}", context.line)
        if any(
            modifier in group and other in group for other in earlier for group in (_VISIBILITIES, _SET_VISIBILITIES)
        ):
            raise CatchableError("Multiple access type modifiers are not allowed", context.line)
        if modifier in earlier:
            raise CatchableError(f"Multiple {modifier} modifiers are not allowed", context.line)
    if "final" in modifiers and "abstract" in modifiers:
        raise CatchableError(f"Cannot use the final modifier on an abstract {target}", context.line)


def is_public(modifiers: list[str]) -> bool:
    return "private" not in modifiers and "protected" not in modifiers


def set_restriction(modifiers: list[str]) -> int | None:
    """How many steps more private writing is than reading; None if no `(set)` modifier says."""
    reading = next((rank for rank, name in enumerate(_VISIBILITIES) if name in modifiers), 0)
    return next((rank - reading for rank, name in enumerate(_SET_VISIBILITIES) if name in modifiers), None)
