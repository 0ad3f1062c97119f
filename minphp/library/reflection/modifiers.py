"""Modifiers as the bits that `getModifiers` gives, and back as words."""

from minphp.library.registry import builtin_class, method
from minphp.runtime.arrays import PhpArray
from minphp.runtime.classes import PhpClass
from minphp.runtime.members import Member, Property
from minphp.runtime.objects import PhpObject

PUBLIC, PROTECTED, PRIVATE, STATIC, FINAL, ABSTRACT, READONLY, VIRTUAL = 1, 2, 4, 16, 32, 64, 128, 512
PROTECTED_SET, PRIVATE_SET, READONLY_CLASS = 2048, 4096, 65536

_VISIBILITY = {"public": PUBLIC, "protected": PROTECTED, "private": PRIVATE}
_SET_VISIBILITY = {"protected": PROTECTED_SET, "private": PRIVATE_SET}
# Each word stands if its bits are the only ones set under its mask.
_WORDS = (
    ("abstract", ABSTRACT, ABSTRACT),
    ("final", FINAL, FINAL),
    ("virtual", VIRTUAL, VIRTUAL),
    *((word, bit, PUBLIC | PROTECTED | PRIVATE) for word, bit in _VISIBILITY.items()),
    *((f"{word}(set)", bit, PROTECTED_SET | PRIVATE_SET) for word, bit in _SET_VISIBILITY.items()),
    ("static", STATIC, STATIC),
)


def modifiers_of(member: Member) -> int:
    bits = _VISIBILITY[member.visibility] | STATIC * member.is_static
    bits |= FINAL * member.is_final | ABSTRACT * member.is_abstract
    if isinstance(member, Property):
        bits |= READONLY * member.is_readonly | VIRTUAL * member.is_virtual
        if member.set_visibility and member.set_visibility != member.visibility:
            bits |= _SET_VISIBILITY[member.set_visibility]
    return bits


def passes(member: Member, wanted: int | None) -> bool:
    """Whether a member has any of the modifiers in a filter."""
    return wanted is None or bool(modifiers_of(member) & wanted)


def is_abstract_class(cls: PhpClass) -> bool:
    """Declared so, or an interface or trait with something left to implement."""
    return cls.is_abstract or any(member.is_abstract for member in (*cls.methods.values(), *cls.properties.values()))


@builtin_class("class Reflection")
class Reflection(PhpObject):
    """Turns modifier bits into words."""

    @staticmethod
    @method("public static function getModifierNames(int $modifiers): array")
    def get_modifier_names(static: PhpClass, modifiers: int) -> PhpArray:
        """The keywords that the bits stand for."""
        words = [word for word, bit, mask in _WORDS if modifiers & mask == bit]
        return PhpArray(words + ["readonly"] * bool(modifiers & (READONLY | READONLY_CLASS)))
