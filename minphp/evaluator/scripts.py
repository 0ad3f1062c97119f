"""Running the top level of a file: the main script, `include` and `eval`."""

import os
from collections.abc import Iterator
from contextlib import suppress

from minphp.evaluator.blocks import RETURN_NULL, block, signalling
from minphp.evaluator.classes import declare_class
from minphp.evaluator.functions import declare_function
from minphp.evaluator.scope import Code, Scope, Step, expression, statement
from minphp.evaluator.signatures import describe
from minphp.evaluator.units import Context, Unit
from minphp.runtime.errors import Throw, error, stack_overflow, warn
from minphp.runtime.frames import CALLER, FUNCTION, HEADER, LINE, Frame, own_slots
from minphp.runtime.limits import escalate
from minphp.runtime.machine import Machine
from minphp.runtime.members import GlobalConstant
from minphp.runtime.overriding import Undecided
from minphp.runtime.text import from_bytes, to_bytes
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes
from minphp.syntax.source import decode

_DEEPEST_NESTING = 2000  # each level is compiled anew, so the limit on calls would take a minute to reach


def run_unit(unit: Unit, frame: Frame, keyword: str = "") -> Value:
    """Run a unit among the variables of a frame. The result is what it returns, or UNSET if it does not.

    The unit takes the frame over and adds slots to it, so its variables are as fast as a function's.
    A copy of the header stands in for the includer meanwhile.
    """
    machine, includer = unit.machine, frame[:HEADER]
    if machine.nesting > _DEEPEST_NESTING:
        raise stack_overflow()
    script = unit.stand_in(frame[FUNCTION].owner, keyword)
    script.is_script, script.is_traced, script.slots = True, bool(keyword), own_slots(frame)
    with machine.inside(frame):
        _hoist(unit)
        frame[FUNCTION], frame[CALLER] = script, includer
        machine.nesting += 1
        try:
            scope = Scope(script, Context(unit), len(frame))
            scope.find_labels(unit.tree.body)
            code = signalling(block(unit.tree.body, scope))
            frame += [UNSET] * (scope.size - len(frame))
            result = code(frame)
            machine.heap.raise_pending()
        except Throw:
            raise
        except Exception as failure:
            escalate(failure)
        finally:
            machine.nesting -= 1
            frame[FUNCTION], frame[CALLER], frame[LINE] = includer[FUNCTION], includer[CALLER], includer[LINE]
    return UNSET if result is None else None if result is RETURN_NULL else result


def top_level(statements: list[nodes.Statement]) -> Iterator[nodes.Statement]:
    """The statements that run unconditionally."""
    for node in statements:
        if isinstance(node, nodes.Namespace | nodes.Block):
            yield from top_level(node.body or [])
        else:
            yield node


def _hoist(unit: Unit) -> None:
    """Declare what PHP lets a file use above its declaration: functions, and the classes that need nothing more."""
    machine = unit.machine
    for node in top_level(unit.tree.body):
        if isinstance(node, nodes.Function):
            declare_function(node, Context(unit))
            unit.hoisted.add(node)
        elif isinstance(node, nodes.Class) and _is_simple(node, machine):
            with suppress(Undecided):
                declare_class(node, node.resolved, unit, may_autoload=False)
                unit.hoisted.add(node)


def _is_simple(node: nodes.Class, machine: Machine) -> bool:
    if node.interfaces or any(isinstance(member, nodes.TraitUse) for member in node.members):
        return False
    known = machine.find_class(node.resolved, autoload=False)
    if known and not known.is_internal and not machine.on_redeclare:
        return False  # it is an error only if the declaration is reached
    return node.parent is None or machine.find_class(node.parent.resolved, autoload=False) is not None


@statement(nodes.Constants)
def constants(node: nodes.Constants, scope: Scope) -> Step:
    values = [(item, scope.constant_expression(item.value)) for item in node.items if item.value]

    def define(frame: Frame) -> None:
        for item, value in values:
            constant = GlobalConstant(item.resolved, value(frame))
            describe(constant, node, scope.context, "constant")
            frame[LINE] = item.line
            scope.machine.define(constant)

    return Step(define)


@expression(nodes.Include)
def include(node: nodes.Include, scope: Scope) -> Code:
    operand, keyword, machine = scope.text(node.operand), node.keyword, scope.machine

    def evaluate(frame: Frame) -> Value:
        source = operand(frame)
        frame[LINE] = node.line
        result = run_unit(machine.load(source, f"{scope.unit.path}({node.line}) : eval()'d code", True), frame, "eval")
        return None if result is UNSET else result

    def run_file(frame: Frame) -> Value:
        name = operand(frame)
        frame[LINE] = node.line
        return include_file(machine, name, keyword, frame)

    return evaluate if keyword == "eval" else run_file


def include_file(machine: Machine, name: str, keyword: str, frame: Frame) -> Value:
    if not name:
        raise error("ValueError", "Path must not be empty")
    try:
        is_url = "://" in name and name.partition("://")[0] in machine.wrappers
        path = name if is_url else from_bytes(os.path.realpath(to_bytes(find_included(machine, name))))
        if keyword.endswith("_once") and path in machine.included:
            return True
        source = machine.library.read_url(path) if is_url else _read_file(path)
    except (OSError, ValueError) as failure:
        reason = getattr(failure, "strerror", None) or "No such file or directory"
        return _refuse_include(machine, name.partition("\0")[0], keyword, reason)
    machine.included[path] = None
    result = run_unit(machine.load(source, path, False), frame, keyword)
    return 1 if result is UNSET else result


def _read_file(path: str) -> str:
    with open(to_bytes(path), "rb", buffering=0) as file:
        return decode(file.readall())


def find_included(machine: Machine, name: str) -> str:
    """The file that a name means: along the include path, then beside the running script. Else the name itself."""
    name = name.removeprefix("file://")
    if os.path.isabs(name) or name.startswith(("./", "../")):
        return name
    script = machine.script_frame[FUNCTION].file
    folders = (*machine.settings.text("include_path").split(os.pathsep), os.path.dirname(script))
    paths = (os.path.join(folder, name) for folder in folders)
    return next((path for path in paths if os.path.isfile(to_bytes(path))), name)


def _refuse_include(machine: Machine, name: str, keyword: str, reason: str) -> bool:
    search = f"(include_path='{machine.settings.text('include_path')}')"
    warn(f"{keyword}({name}): Failed to open stream: {reason}")
    if keyword.startswith("require"):
        raise error("Error", f"Failed opening required '{name}' {search}")
    warn(f"{keyword}(): Failed opening '{name}' for inclusion {search}")
    return False
