"""Classes, interfaces, traits and enums, once declared."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from minphp.runtime.errors import error
from minphp.runtime.members import ClassConstant, Declared, Property
from minphp.runtime.objects import UNCOMPARABLE, Destructible, PhpObject, scope_name, type_name
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import UNINITIALIZED, Value

if TYPE_CHECKING:
    from minphp.runtime.functions import Function


class EnumCase(PhpObject):
    __slots__ = ()
    is_cloneable = False
    has_fixed_properties = True

    def compare_to(self, other: PhpObject) -> int:
        return UNCOMPARABLE


class PhpClass(Declared):
    parent: PhpClass | None = None
    is_abstract = is_final = is_readonly = is_anonymous = False
    allows_dynamic_properties = False
    is_opaque = False  # marked `@opaque` in stdlib/: it cannot be cloned, and its private properties are hidden
    backing_type: str | None = None  # of an enum: "int" or "string"
    native: type[PhpObject] = PhpObject  # the Python class that its objects derive from
    dialect = "php8"

    def __init__(self, name: str, kind: str) -> None:
        self.name = name
        self.key = lower(name)
        self.display_name = name.partition("\0")[0]  # an anonymous class's name goes on after a NUL
        self.kind = kind  # "class", "interface", "trait" or "enum"
        self.interfaces: list[PhpClass] = []
        self.traits: list[PhpClass] = []
        self.trait_aliases: dict[str, str] = {}  # alias => "Trait::method"
        self.lineage = {self.key}  # the keys of all that it is an instance of
        # These three have the inherited members too, in the order that Reflection lists them.
        self.constants: dict[str, ClassConstant] = {}
        self.properties: dict[str, Property] = {}
        self.methods: dict[str, Function] = {}  # by lower-case name
        self.hidden_methods: dict[str, Function] = {}  # can be called, but are neither listed nor checked against
        self.hidden_properties: dict[str, Property] = {}
        self.slots: dict[str, Property] = {}  # the properties that an object has, by key, in its order
        self.props: dict[str, Value] = {}  # the values of the static properties that it declares
        self._defaults: dict[str, Value] = {}  # what a new object has
        self._python_class: type[PhpObject] | None = None
        self.is_initialized = False
        self._cases_by_value: dict[int | str, ClassConstant] | None = None

    def __repr__(self) -> str:
        return f"<{self.kind} {self.display_name}>"

    @property
    def title(self) -> str:
        return f"{self.kind.capitalize()} {self.display_name}"

    def is_a(self, key: str) -> bool:
        return key in self.lineage

    def find_method(self, key: str) -> Function | None:
        return self.methods.get(key) or self.hidden_methods.get(key)

    def method(self, key: str) -> Function:
        return self.methods.get(key) or self.hidden_methods[key]

    def constant(self, name: str, scope: PhpClass | None, written_as: str = "") -> ClassConstant:
        constant, title = self.constants.get(name), written_as or f"{self.display_name}::{name}"
        if constant is None:
            raise error("Error", f"Undefined constant {title}")
        if not constant.is_visible_from(scope):
            raise error("Error", f"Cannot access {constant.visibility} constant {title}")
        if self.kind == "trait":
            raise error("Error", f"Cannot access trait constant {self.name}::{name} directly")
        return constant

    def initialize(self) -> None:
        """Work out the constants and the initial values of properties, as PHP does when a class is first used."""
        if self.is_initialized:
            return
        if self.parent:
            self.parent.initialize()
        for constant in self.constants.values():
            if not (constant.is_case or constant.is_internal):
                _ = constant.value
        self._defaults = {key: self.initial_value(slot) for key, slot in self.slots.items() if not slot.is_virtual}
        for declared in self.properties.values():
            if declared.is_static and declared.owner is self and declared.key not in self.props:
                self.props[declared.key] = self.initial_value(declared)
        self.is_initialized = True

    @staticmethod
    def initial_value(declared: Property) -> Value:
        if declared.default is None:
            return UNINITIALIZED if declared.type else None
        return declared.coerce(declared.default.evaluate(declared.owner), strict=True)

    @property
    def python_class(self) -> type[PhpObject]:
        if self._python_class is None:
            if self.kind != "enum":  # whose constants may be waiting for this very case
                self.initialize()
            needs_end = "__destruct" in self.methods and not issubclass(self.native, Destructible)
            namespace = {"__slots__": (), "cls": self, "heap": current().heap, "defaults": self._defaults}
            namespace |= {"is_cloneable": False} if self.is_opaque else {}
            bases = ((Destructible,) if needs_end else ()) + (self.native,)
            self._python_class = self._python_class or type(self.display_name, bases, namespace)
        return self._python_class

    def allocate(self) -> Any:
        """An object whose constructor has not run. No check is made that the class may have one."""
        return (self._python_class or self.python_class)()

    def check_instantiable(self) -> None:
        if self.kind != "class" or self.is_abstract:
            kind = "abstract class" if self.kind == "class" else self.kind
            raise error("Error", f"Cannot instantiate {kind} {self.display_name}")

    def constructor_for(self, scope: PhpClass | None) -> Function | None:
        """The constructor that `new` runs, if code in this scope may."""
        if self.native.refusal:
            raise error("Error", self.native.refusal)
        constructor = self.methods.get("__construct")
        if constructor and not constructor.is_visible_from(scope):
            raise error("Error", f"Call to {constructor.visibility} {constructor.title}() from {scope_name(scope)}")
        return constructor

    def instantiate(self, *arguments: Value, named: dict[str, Value] | None = None) -> Any:
        """`new`, for built-ins: the constructor's visibility is theirs to check."""
        self.check_instantiable()
        instance = self.allocate()
        if constructor := self.methods.get("__construct"):
            try:
                constructor.apply(instance, self, list(arguments), named)
            except BaseException:
                instance.heap.forgo_destructor(instance)
                raise
        elif named:
            raise error("Error", f"Unknown named parameter ${next(iter(named))}")
        return instance

    def make_case(self, name: str, value: Value) -> PhpObject:
        case = self.allocate()
        case.props["name"] = name
        if self.backing_type:
            case.props["value"] = value
        return case

    def cases_by_value(self) -> dict[int | str, ClassConstant]:
        if self._cases_by_value is None:
            cases: dict[int | str, ClassConstant] = {}
            for case in (each for each in self.constants.values() if each.is_case):
                value = case.value.props["value"]
                if type_name(value) != self.backing_type:
                    problem = f"does not match enum backing type {self.backing_type}"
                    raise error("TypeError", f"Enum case type {type_name(value)} {problem}")
                if (first := cases.setdefault(value, case)) is not case:
                    raise error("Error", f"Duplicate value in enum {self.name} for cases {first.name} and {case.name}")
            self._cases_by_value = cases
        return self._cases_by_value
