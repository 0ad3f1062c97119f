"""What a dialect has to say for itself: what it accepts, and what Reflection gives back."""

from __future__ import annotations

from typing import TYPE_CHECKING, Generic, NoReturn, TypeVar

from minphp.dialects.entries import Entry, Step
from minphp.dialects.sites import Site, as_attribute
from minphp.runtime.arrays import PhpArray
from minphp.runtime.errors import error
from minphp.runtime.frames import FUNCTION
from minphp.runtime.running import current
from minphp.runtime.values import Value
from minphp.syntax import nodes
from minphp.syntax.errors import CompileError

if TYPE_CHECKING:
    from minphp.evaluator.units import Metadata
    from minphp.runtime.classes import PhpClass

SomeEntry = TypeVar("SomeEntry", bound=Entry, covariant=True)

CLOSERS = {"<": ">", "<<": ">>", "#[": "]"}
NAMED_DECLARATIONS = ("class", "function", "method", "property")


class Dialect(Generic[SomeEntry]):
    name: str
    written: str  # a sample of the notation
    read_with: str  # the Reflection method, with no parentheses
    gives: str  # what that method returns
    other_methods: tuple[str, ...] = ()  # the rest of its Reflection API
    openers: tuple[str, ...]  # its own notation comes first
    places: tuple[str, ...]  # as `Site.place` names them
    covers_whole_list = True  # whether `public $a, $b` has its attributes on $b too
    has_names = True  # or else any expression stands between the brackets
    has_groups = True  # one pair of brackets may hold several
    has_class_scope = True  # a value may use `self`
    keeps_trees = False  # values are handed out unevaluated, and names mean nothing
    nests = False  # an object among the values is written as an attribute is, and an array as `array(…)`
    required_interface = ""  # of an attribute's class
    has_trailing_comma = False
    has_standard_attributes = False  # see `nodes.File`

    # Reading source

    def accept(self, site: Site) -> None:
        """Refuse a place or a form that the dialect lacks, and give the rest its meaning. No name is resolved yet."""
        for group in site.node.attributes:
            if group.opener not in self.openers:
                self.lacks(f"the notation {group.opener}...{CLOSERS[group.opener]}", group)
            if site.place not in self.places:
                self.lacks(f"attributes on {'an' if site.place[0] in 'aeiou' else 'a'} {site.place}", group)
            if group.trailing_comma and not self.has_trailing_comma:
                self.lacks("a trailing comma in an attribute", group)
            if len(group.items) > 1 and not self.has_groups:
                self.lacks("several annotations in one pair of brackets", group)
            self.accept_group(group)

    def accept_group(self, group: nodes.AttributeGroup) -> None:
        group.items = [self.accept_item(item) for item in group.items]

    def accept_item(self, item: nodes.Expression) -> nodes.Attribute:
        return as_attribute(item) or self.lacks("an attribute that is not a name with arguments", item)

    def plain_arguments(self, attribute: nodes.Attribute) -> list[nodes.Expression]:
        """The values of an attribute, for a dialect older than named arguments."""
        if attribute.arguments is None or any(argument.unpack for argument in attribute.arguments):
            self.lacks("unpacking in an attribute", attribute)
        if any(argument.name for argument in attribute.arguments):
            self.lacks("named arguments in an attribute", attribute)
        return [argument.value for argument in attribute.arguments]

    def validate(self, file: nodes.File, sites: list[Site]) -> None:
        """Make the checks that need resolved names."""

    def lacks(self, what: str, node: nodes.Node) -> NoReturn:
        raise CompileError(f"The dialect {self.name} does not allow {what}", node.line)

    # Answering Reflection

    def entries(self, metadata: Metadata) -> list[SomeEntry]:
        """The attributes on a declaration. This evaluates none."""
        if "entries" not in metadata.memo:
            is_covered = self.covers_whole_list or metadata.position == 0
            metadata.memo["entries"] = self.make_entries(metadata) if is_covered else []
        return metadata.memo["entries"]

    def make_entries(self, metadata: Metadata) -> list[SomeEntry]:
        raise NotImplementedError

    def no_attributes(self) -> Value:
        return PhpArray([])

    def get_attributes(self, metadata: Metadata, scope: PhpClass | None, name: str | None, flags: int) -> Value:
        self.refuse_call(metadata)

    def get_annotations(self, metadata: Metadata, scope: PhpClass | None, only: str | None) -> PhpArray:
        self.refuse_call(metadata)

    def get_annotation(self, metadata: Metadata, scope: PhpClass | None, name: str) -> Value:
        self.refuse_call(metadata)

    def has_annotation(self, metadata: Metadata, name: str) -> bool:
        self.refuse_call(metadata)

    def tell_all(self, metadata: Metadata, step: Step, detail: str = "") -> None:
        for entry in self.entries(metadata):
            entry.tell(step, detail)

    def refuse_call(self, metadata: Metadata, manner: str = "") -> NoReturn:
        self.tell_all(metadata, "refused")
        problem = f"This {metadata.target} is written in the dialect {self.name}; call {self.read_with}(){manner}"
        raise error("ReflectionException", f"{current().frame[FUNCTION].title}(): {problem}")
