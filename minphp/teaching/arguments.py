"""Whether the arguments of an attribute, as they are written, suit a constructor."""

from collections.abc import Iterator

from minphp.evaluator.constant_expressions import Deferred
from minphp.evaluator.signatures import declared_type
from minphp.evaluator.units import Context, Unit
from minphp.runtime.arrays import PhpArray
from minphp.runtime.objects import type_name
from minphp.runtime.running import current
from minphp.runtime.text import lower, plural
from minphp.runtime.values import UNSET
from minphp.syntax import nodes
from minphp.syntax.checks.folding import is_null
from minphp.teaching.jobs import Program
from minphp.teaching.spelling import did_you_mean, nearest

_READ_ALL_ARGUMENTS = {"func_get_args", "func_get_arg", "func_num_args"}


def argument_mistakes(
    title: str,
    arguments: list[nodes.Argument] | None,
    constructor: nodes.Method | None,
    caller: Program,
    is_built_in: bool,
) -> Iterator[tuple[str, str]]:
    """The rule and the message of each."""
    if arguments is None or any(argument.unpack for argument in arguments):
        return
    parameters = constructor.parameters if constructor else []
    fixed = {parameter.name: parameter for parameter in parameters if not parameter.variadic}
    rest = next((parameter for parameter in parameters if parameter.variadic), None)
    names, given = list(fixed), set()
    for position, argument in enumerate(arguments):
        name = argument.name or (names[position] if position < len(names) else "")
        if (parameter := fixed.get(name, rest)) is None:
            if argument.name:
                given.add(nearest(name, names))  # one slip, and so one finding
                yield "misnamed-argument", f"{title} has no parameter named {name}{did_you_mean(name, names)}"
        elif name in given and name in fixed:
            yield "misnamed-argument", f"{title} is given ${name} both by position and by name"
        elif found := _unsuited_type(argument.value, parameter, caller, is_built_in):
            yield "wrong-type", f"${parameter.name} of {title} {found}"
        given.add(name)
    positional = sum(argument.name is None for argument in arguments)
    if positional > len(fixed) and not rest and not _reads_all_arguments(constructor):
        most = f"at most {plural(len(fixed), 'argument')}" if fixed else "no arguments"
        yield "surplus-argument", f"{title} takes {most}, {positional} given"
    required = max((count for count, each in enumerate(fixed.values(), 1) if each.default is None), default=0)
    if missing := [f"${name}" for name in names[:required] if name not in given]:
        yield "missing-argument", f"{title} needs {', '.join(missing)}"


def _reads_all_arguments(constructor: nodes.Method | None) -> bool:
    names = (node for node in constructor.walk() if isinstance(node, nodes.Name)) if constructor else ()
    return any(lower(name.text).lstrip("\\") in _READ_ALL_ARGUMENTS for name in names)


def _unsuited_type(
    node: nodes.Expression, parameter: nodes.Parameter, caller: Program, is_built_in: bool
) -> str | None:
    """PHP's own rules decide, so 1 suits a string unless the file declares `strict_types`."""
    machine, is_strict = current(), caller.tree.strict_types
    declared = declared_type(parameter.type, None, is_null(parameter.default))
    context = Context(Unit(machine, caller.name, caller.source, caller.tree))
    value = PhpArray([]) if isinstance(node, nodes.Array) else Deferred(node, context).folded()
    if declared is None or value is UNSET or (value is None and is_built_in and not is_strict):
        return None
    if "callable" in declared.builtins and isinstance(value, str | PhpArray):
        return None
    machine.errors.last = None
    if declared.coerce(value, is_strict) is not UNSET and machine.errors.last is None:  # 1.5 for an int is deprecated
        return None
    return f"must be of type {declared}, {type_name(value)} given"
