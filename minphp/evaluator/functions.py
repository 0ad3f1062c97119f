"""Functions and closures: declaring them, and the code that runs one call."""

from typing import NoReturn

from minphp.evaluator.blocks import RETURN_NULL, block, signalling
from minphp.evaluator.parameters import check_argument, plain_defaults, receiver
from minphp.evaluator.reading import report_undefined
from minphp.evaluator.scope import Code, Scope, Step, expression, is_local, last_line, statement
from minphp.evaluator.signatures import function_from
from minphp.evaluator.statements import return_check, returned_value, wrong_return
from minphp.evaluator.units import Context
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import Throw, error, notice
from minphp.runtime.frames import CALLER, CLOSURE, COUNT, HEADER, LINE, STATIC, THIS, Frame, extras_of
from minphp.runtime.functions import Function, Run
from minphp.runtime.limits import escalate
from minphp.runtime.running import current
from minphp.runtime.values import UNSET, Ref, Value, deref, make_reference
from minphp.syntax import nodes
from minphp.syntax.names import taken_variables


def php_function(
    node: nodes.Routine, name: str, context: Context, owner: PhpClass | None, body: list[nodes.Statement] | None = None
) -> Function:
    """A function whose tree is walked when it is first called."""
    return function_from(
        node, name, context, owner, lambda function: _prepare(function, body or node.body or [], context)
    )


def _prepare(function: Function, statements: list[nodes.Statement], context: Context) -> Run:
    function.slots = {}
    scope = Scope(function, context)
    for name in (*(parameter.name for parameter in function.parameters), *(name for name, _ in function.captured)):
        scope.slot(name)
    named_size = scope.size
    for name in filter(is_local, function.node.variables):
        scope.slot(name)
    scope.find_labels(statements)
    scope.may_defer = not scope.labels
    receive, body = receiver(function, scope), _body(function, statements, scope)
    if function.is_generator:
        body = _generator(body, scope)
    if scope.machine.wrap_body:
        body = scope.machine.wrap_body(function, body)
    returnable, convert = return_check(last_line(statements[-1]) if statements else function.line, scope)
    machine, blanks = scope.machine, [UNSET] * (scope.size - named_size)
    captures = slice(named_size - len(function.captured), named_size) if function.captured else None
    rest = [UNSET] * len(function.captured) + blanks
    paddings = {HEADER + count: defaults + rest for count, defaults in plain_defaults(function, scope).items()}
    typed = [each for each in function.parameters[: function.arity] if each.type]
    checks = [(HEADER + each.position, each.type.exact) for each in typed if each.type]
    # The first is tested without a loop. With none, a slot that always passes stands in.
    (first_slot, first_exact), *others = checks or [(COUNT, {int})]

    def check_arguments(frame: Frame) -> None:
        for parameter, (slot, exact) in zip(typed, checks, strict=True):
            if type(frame[slot]) not in exact:
                frame[slot] = check_argument(frame, parameter, parameter.position, frame[slot])

    def run(frame: Frame) -> Value:
        machine.frame = frame
        try:
            padding = paddings.get(len(frame))
            if padding is None:
                receive(frame, frame[CLOSURE].captured + blanks if captures else blanks)
            else:
                frame += padding
                if captures:
                    frame[captures] = frame[CLOSURE].captured
                if type(frame[first_slot]) not in first_exact:
                    check_arguments(frame)
                elif others:
                    for slot, exact in others:
                        if type(frame[slot]) not in exact:
                            check_arguments(frame)
                            break
            result = body(frame)
            if type(result) not in returnable:
                result = convert(frame, result)
        except BaseException as failure:
            _abandon(frame, failure)
        machine.frame = frame[CALLER]
        frame.reverse()  # Python frees from the end, and PHP from the start
        return result

    return announcing(function, run)


def _abandon(frame: Frame, failure: BaseException) -> NoReturn:
    """Leave a call by an exception. Its variables go now, though Python's traceback holds on to the frame."""
    try:
        if isinstance(failure, Exception) and not isinstance(failure, Throw):
            escalate(failure)
        raise
    finally:
        del failure  # or it would hold its own traceback, and so itself
        current().frame = frame[CALLER]
        frame.reverse()
        frame.clear()


def announcing(function: Function, run: Run) -> Run:
    """Make the remarks of #[Deprecated] and #[NoDiscard] before each call."""

    def announce(frame: Frame) -> Value:
        extras, owner = extras_of(frame), function.owner
        title = f"{owner.display_name}::{extras.called_as}" if owner and extras.called_as else function.title
        if function.deprecation:
            function.deprecation.report(f"{function.kind.capitalize()} {title}()", owner)
        if function.no_discard and extras.is_discarded:
            function.no_discard.report(f"{function.kind} {title}()", owner)
        return run(frame)

    return announce if function.deprecation or function.no_discard else run


def _body(function: Function, statements: list[nodes.Statement], scope: Scope) -> Code:
    """Code that gives the result, or RETURN_NULL. A `return` at the very end leaves its type to the caller to check."""
    declared = None if function.is_generator else function.return_type
    match statements:
        case [nodes.Return(nodes.Expression() as value)] if declared and "never" in declared.builtins:
            statements = [nodes.ExpressionStatement(value)]  # an arrow function
        case [*leading, nodes.Return(nodes.Expression()) as last] if not scope.labels:
            return block(leading, scope, Step(returned_value(last, scope), True)).code

    def fall_off(frame: Frame) -> None:
        frame[LINE] = function.end_line
        if declared and "never" in declared.builtins:
            raise error("TypeError", f"{function.title}(): never-returning {function.kind} must not implicitly return")
        if declared:
            raise wrong_return(scope, frame, "none")
        notice("Only variable references should be returned by reference")

    may_fall_off = "void" in declared.builtins if declared else function.is_generator or not function.returns_reference
    return signalling(block(statements, scope, None if may_fall_off else Step(fall_off)))


def _generator(body: Code, scope: Scope) -> Code:
    """Calling a generator function only moves its frame into a new Generator."""
    from minphp.runtime.generators import Producer  # greenlet is slow to import

    generator_class = scope.machine.require_class("Generator")

    def run_to_end(frame: Frame) -> Value:
        result = body(frame)
        return None if result is RETURN_NULL else result

    def start(frame: Frame) -> Value:
        own = frame.copy()
        own[CALLER], own[LINE] = None, scope.function.line
        producer = extras_of(own).producer = Producer(own, run_to_end)
        return generator_class.allocate().begin(producer)

    return start


def declare_function(node: nodes.Function, context: Context) -> None:
    inner = Context(context.unit, function_name=node.resolved, method_name=node.resolved)
    context.unit.machine.declare_function(php_function(node, node.resolved, inner, None))


@statement(nodes.Function)
def function_statement(node: nodes.Function, scope: Scope) -> Step:
    return Step(lambda frame: None if node in scope.unit.hoisted else declare_function(node, scope.context))


@expression(nodes.Closure)
def closure(node: nodes.Closure, scope: Scope) -> Code:
    outer = scope.context
    origin = outer.method_name + "()" * ("{" not in outer.method_name) if outer.method_name else scope.unit.path
    name = f"{{closure:{origin}:{node.line}}}"
    function = php_function(node, name, outer._replace(function_name=name, method_name=name), scope.owner)
    function.is_closure = True
    if node.is_arrow:
        function.captured = tuple((name, False) for name in taken_variables(node) if is_local(name))
    else:
        function.captured = tuple((use.name, use.by_reference) for use in node.uses)
    sources = [(scope.slot(name), name, by_reference) for name, by_reference in function.captured]
    machine, is_static = scope.machine, function.is_static
    fixed_class = scope.owner if scope.is_constant else None  # there, `static` is not the caller's to decide

    def capture(frame: Frame, slot: int, name: str, by_reference: bool) -> Value:
        if by_reference:
            return make_reference(frame, slot)
        if frame[slot] is not UNSET:
            return deref(frame[slot])
        if node.is_arrow:
            return UNSET
        frame[LINE] = node.line
        report_undefined(name)
        return None

    def create(frame: Frame) -> Value:
        instance = machine.require_class("closure").allocate()
        captured = [
            capture(frame, slot, name, by_reference) if by_reference or type(frame[slot]) is Ref else frame[slot]
            for slot, name, by_reference in sources
        ]
        return instance.fill(function, None if is_static else frame[THIS], fixed_class or frame[STATIC], captured)

    return create
