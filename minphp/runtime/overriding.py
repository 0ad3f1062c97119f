"""The rules for a member that takes the place of an inherited one."""

from collections.abc import Callable

from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import E_DEPRECATED, Location, compile_error
from minphp.runtime.functions import Function
from minphp.runtime.members import VISIBILITIES, ClassConstant, Member, Property
from minphp.runtime.running import current
from minphp.runtime.variance import Judge, Verdict, every


class Undecided(Exception):
    """The class cannot be checked ahead of time: that needs a class which is not there yet."""


class Overrides:
    """Checks the members of one class. What depends on types waits for `settle`, when the class can be found."""

    def __init__(self, cls: PhpClass) -> None:
        self.cls = cls
        self.obligations: list[tuple[Callable[[Judge], Verdict], Callable[[Verdict, Judge], None]]] = []

    def refuse(self, message: str, at: Location | None = None) -> BaseException:
        return compile_error(message, at or self.cls.location)

    def settle(self, may_autoload: bool) -> None:
        machine = current()
        findings = []
        for question, react in self.obligations:
            verdict = question(judge := Judge(self.cls))
            if verdict is None and not may_autoload:
                raise Undecided
            if verdict is None:
                for name in judge.missing:
                    machine.find_class(name)
                verdict = question(judge := Judge(self.cls))
            if not verdict:
                findings.append((react, verdict, judge))
        for react, verdict, judge in findings:
            react(verdict, judge)

    def _check_visibility(self, member: Member, inherited: Member, title: str, at: Location | None = None) -> None:
        if VISIBILITIES.index(member.visibility) > VISIBILITIES.index(inherited.visibility):
            needed = f"{inherited.visibility} (as in class {inherited.owner.display_name})"
            weaker = " or weaker" * (inherited.visibility != "public")
            raise self.refuse(f"Access level to {title} must be {needed}{weaker}", at)

    def method(self, method: Function, inherited: Function, check_visibility: bool = True) -> None:
        is_constructor = inherited.name.lower() == "__construct"
        if inherited.visibility == "private" and not inherited.is_abstract and not is_constructor:
            return
        assert method.owner and inherited.owner
        theirs = f"{inherited.owner.display_name}::{method.name}"
        at = method.location if not method.is_internal else None
        owner = method.owner.display_name
        if inherited.is_final:
            raise self.refuse(f"Cannot override final method {theirs}()", at)
        if method.is_static != inherited.is_static:
            before, after = ("non static", "static") if method.is_static else ("static", "non static")
            raise self.refuse(f"Cannot make {before} method {theirs}() {after} in class {owner}", at)
        if method.is_abstract and not inherited.is_abstract:
            raise self.refuse(f"Cannot make non abstract method {theirs}() abstract in class {owner}", at)
        prototype = inherited.prototype or inherited
        if is_constructor:  # it is free to differ, unless an abstract one binds it
            if not prototype.is_abstract:
                return
            inherited = prototype
        if method.owner is self.cls:
            method.must_override = False
            if prototype.owner is not self.cls:
                method.prototype = prototype
        if check_visibility:
            self._check_visibility(method, inherited, f"{method.title}()", at)
        if not method.is_internal or not inherited.is_internal:
            self._check_signature(method, inherited, at)

    def _check_signature(self, method: Function, inherited: Function, at: Location | None) -> None:
        def fail(verdict: Verdict, judge: Judge) -> None:
            own, theirs = method.signature(), inherited.signature()
            if verdict is None:
                reason = f"because class {judge.missing[0]} is not available"
                raise self.refuse(f"Could not check compatibility between {own} and {theirs}, {reason}", at)
            if not inherited.has_tentative_return_type or not judge.takes_parameters_of(method, inherited):
                raise self.refuse(f"Declaration of {own} must be compatible with {theirs}", at)
            if not method.may_change_return_type:
                advice = "or the #[\\ReturnTypeWillChange] attribute should be used to temporarily suppress the notice"
                message = f"Return type of {own} should either be compatible with {theirs}, {advice}"
                current().errors.report(E_DEPRECATED, message, at)

        def question(judge: Judge) -> Verdict:
            return every((judge.takes_parameters_of(method, inherited), judge.returns_as(method, inherited)))

        self.obligations.append((question, fail))

    def property(self, declared: Property, inherited: Property) -> None:
        if inherited.is_final:
            raise self.refuse(f"Cannot override final property {inherited.title}")
        if inherited.visibility == "private":
            return
        title = declared.title
        if declared.is_static != inherited.is_static:
            before, after = ("non static", "static") if declared.is_static else ("static", "non static")
            raise self.refuse(f"Cannot redeclare {before} {inherited.title} as {after} {title}")
        if declared.is_readonly != inherited.is_readonly and not inherited.is_abstract:
            before, after = ("non-readonly", "readonly") if declared.is_readonly else ("readonly", "non-readonly")
            raise self.refuse(f"Cannot redeclare {before} property {inherited.title} as {after} {title}")
        self._check_set_visibility(declared, inherited)
        self._check_visibility(declared, inherited, title)
        if declared.owner is self.cls:
            declared.must_override = False
            declared.prototype = inherited.prototype or inherited
            declared.is_virtual = declared.is_virtual and inherited.is_virtual
        for kind, hook in inherited.hooks.items():
            self._inherit_hook(declared, kind, hook)
        self._check_property_type(declared, inherited)

    def _check_set_visibility(self, declared: Property, inherited: Property) -> None:
        if declared.set_visibility is None or (inherited.is_virtual and "set" not in inherited.hooks):
            return
        if VISIBILITIES.index(declared.set_visibility) > VISIBILITIES.index(
            inherited.set_visibility or inherited.visibility
        ):
            needed = f"{inherited.set_visibility}(set)" if inherited.set_visibility else "omitted"
            origin = f"(as in class {inherited.owner.display_name}){' or weaker' * bool(inherited.set_visibility)}"
            raise self.refuse(f"Set access level of {declared.title} must be {needed} {origin}")

    def _inherit_hook(self, declared: Property, kind: str, inherited: Function) -> None:
        own = declared.hooks.get(kind)
        if own is None:
            is_met_by_storage = not declared.is_virtual and (kind == "get" or not declared.is_readonly)
            if not (inherited.is_abstract and is_met_by_storage):
                declared.hooks[kind] = inherited
        elif own is not inherited:
            if inherited.is_final:
                raise self.refuse(f"Cannot override final property hook {inherited.title}()")
            if inherited.returns_reference and not own.returns_reference:
                raise self.refuse(f"Declaration of {own.signature()} must be compatible with {inherited.signature()}")
            if kind == "set":
                self._check_signature(own, inherited, own.location)

    def _check_property_type(self, declared: Property, inherited: Property) -> None:
        own, theirs = declared.type, inherited.type
        sole_hook = next(iter(inherited.hooks)) if inherited.is_virtual and len(inherited.hooks) == 1 else None

        def question(judge: Judge) -> Verdict:
            if own is None or theirs is None or sole_hook is None:
                return judge.is_same(own, theirs)
            return judge.is_subtype(own, theirs) if sole_hook == "get" else judge.is_subtype(theirs, own)

        def fail(verdict: Verdict, judge: Judge) -> None:
            origin = f"(as in class {inherited.owner.display_name})"
            if theirs is None:
                raise self.refuse(f"Type of {declared.title} must be omitted to match the parent definition {origin}")
            relation = {"get": "subtype of ", "set": "supertype of "}.get(sole_hook or "", "")
            raise self.refuse(f"Type of {declared.title} must be {relation}{theirs.describe()} {origin}")

        self.obligations.append((question, fail))

    def setter(self, declared: Property) -> None:
        """A `set` hook has to take whatever the property can hold."""
        hook = declared.hooks["set"]
        parameter, own = hook.parameters[0], declared.type

        def question(judge: Judge) -> Verdict:
            return own is None or parameter.type is None or judge.is_subtype(own, parameter.type)

        def fail(verdict: Verdict, judge: Judge) -> None:
            subject = f"Type of parameter ${parameter.name} of hook {hook.title}"
            raise self.refuse(f"{subject} must be compatible with property type")

        self.obligations.append((question, fail))

    def constant(self, constant: ClassConstant, inherited: ClassConstant) -> None:
        if inherited.visibility == "private":
            return
        self._check_visibility(constant, inherited, constant.title)
        if inherited.is_final:
            raise self.refuse(f"{constant.title} cannot override final constant {inherited.title}")
        own, theirs = constant.type, inherited.type
        if theirs is None:
            return

        def fail(verdict: Verdict, judge: Judge) -> None:
            raise self.refuse(f"Type of {constant.title} must be compatible with {inherited.title} of type {theirs}")

        self.obligations.append((lambda judge: own is not None and judge.is_subtype(own, theirs), fail))
