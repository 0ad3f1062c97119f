"""The statements that are neither loops nor declarations."""

from minphp.evaluator.assignments import as_reference, reference_to
from minphp.evaluator.blocks import BREAK, CONTINUE, NOTHING, RETURN_NULL, Break, Goto, block, branches, signalling
from minphp.evaluator.calls import pipe
from minphp.evaluator.ordering import before_writing
from minphp.evaluator.places import Store, is_referenceable, place
from minphp.evaluator.scope import CALLS, Code, Scope, Step, expression, last_line, statement
from minphp.runtime.errors import Closing, Throw, chain, error
from minphp.runtime.frames import CLOSURE, LINE, STATIC, Frame, slot_for
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.types import is_subclass
from minphp.runtime.values import UNSET, Ref, Value, assign_slot, deref, make_reference
from minphp.syntax import nodes


@statement(nodes.ExpressionStatement)
def expression_statement(node: nodes.ExpressionStatement, scope: Scope) -> Step:
    return Step(effect(node.expression, scope))


def effect(node: nodes.Expression, scope: Scope) -> Code:
    """Code for an expression whose value is not used."""
    if scope.slot_of(node):
        return NOTHING.code  # PHP does not even look whether the variable is set
    if type(node) is nodes.Binary and node.operator == "|>":
        return pipe(node, scope, discards=True)
    return expression[type(node)](node, scope, discards=True) if type(node) in CALLS else scope.value(node)


@statement(nodes.Echo)
def echo(node: nodes.Echo, scope: Scope) -> Step:
    texts, output, line = list(map(scope.text, node.values)), scope.machine.output, node.line

    def run(frame: Frame) -> None:
        frame[LINE] = line
        for text in texts:
            output.write(text(frame))

    return Step(run)


@statement(nodes.InlineHtml)
def inline_html(node: nodes.InlineHtml, scope: Scope) -> Step:
    return Step(lambda frame: scope.machine.output.write(node.text))


@statement(nodes.Block, nodes.Declare, nodes.Namespace)
def nested(node: nodes.Block | nodes.Declare | nodes.Namespace, scope: Scope) -> Step:
    return block(node.body or [], scope)


@statement(nodes.Use, nodes.Label, nodes.HaltCompiler)
def nothing(node: nodes.Statement, scope: Scope) -> Step:
    return NOTHING


@statement(nodes.If)
def if_(node: nodes.If, scope: Scope) -> Step:
    tests = [scope.condition(branch.test) for branch in node.branches]
    test = tests[0]
    bodies = branches([*node.branches, node.otherwise] if node.otherwise else node.branches, scope, node.can_jump)
    if len(tests) > 1:
        return Step(_first_that_holds(tests, bodies), node.can_jump)
    if node.otherwise:
        return Step(lambda frame: bodies[0](frame) if test(frame) else bodies[1](frame), node.can_jump)
    return Step(lambda frame: bodies[0](frame) if test(frame) else None, node.can_jump)


def _first_that_holds(tests: list[Code], bodies: list[Code]) -> Code:
    numbered, has_otherwise = list(enumerate(tests)), len(bodies) > len(tests)

    def chain(frame: Frame) -> Value:
        for position, test in numbered:
            if test(frame):
                return bodies[position](frame)
        return bodies[-1](frame) if has_otherwise else None

    return chain


# Jumps


@statement(nodes.Break)
def break_(node: nodes.Break, scope: Scope) -> Step:
    signal = BREAK if node.keyword == "break" else CONTINUE
    for _ in range(scope.constant(node.levels) - 1 if node.levels else 0):
        signal = Break(signal)
    return Step(lambda frame: signal, True)


@statement(nodes.Goto)
def goto(node: nodes.Goto, scope: Scope) -> Step:
    signal = Goto(node.label)
    return Step(lambda frame: signal, True)


@statement(nodes.Return)
def return_(node: nodes.Return, scope: Scope) -> Step:
    if node.value is None and not (scope.function.returns_reference and scope.function.return_type is None):
        return Step(lambda frame: RETURN_NULL, True)
    value, (exact, convert) = returned_value(node, scope), return_check(last_line(node), scope)

    def run(frame: Frame) -> Value:
        result = value(frame)
        if type(result) not in exact:
            result = convert(frame, result)
        return RETURN_NULL if result is None else result

    return Step(run, True)


def returned_value(node: nodes.Return, scope: Scope) -> Code:
    if not scope.function.returns_reference or scope.function.is_generator:
        return scope.value(node.value) if node.value else NOTHING.code
    if node.value and is_referenceable(node.value):
        return reference_to(node.value, scope)
    value = scope.reference_or_value(node.value) if node.value else NOTHING.code
    _, convert = return_check(last_line(node), scope)

    def reference(frame: Frame) -> Ref:
        result = convert(frame, value(frame))
        frame[LINE] = node.line
        return as_reference(result, "Only variable references should be returned by reference")

    return reference


def return_check(line: int, scope: Scope) -> tuple[set[type], Store]:
    """The types of result that pass as they are, and code that deals with any other."""
    declared = None if scope.function.is_generator else scope.function.return_type
    exact = declared.exact if declared else set()

    def convert(frame: Frame, result: Value) -> Value:
        if result is RETURN_NULL:
            return None
        if declared is None:
            exact.add(type(result))
            return result
        frame[LINE] = line
        if (coerced := declared.coerce(deref(result))) is UNSET:
            raise wrong_return(scope, frame, value_name(deref(result)))
        if type(result) is not Ref:
            return coerced
        result.assign(coerced)
        return result

    return exact, convert


def wrong_return(scope: Scope, frame: Frame, given: str) -> Throw:
    function = scope.function
    assert function.return_type
    expected = function.return_type.describe(static=frame[STATIC])
    return error("TypeError", f"{function.title}(): Return value must be of type {expected}, {given} returned")


# Exceptions


@statement(nodes.Try)
def try_(node: nodes.Try, scope: Scope) -> Step:
    body, heap = signalling(block(node.body, scope)), scope.machine.heap
    stores, handlers = [_catching(catch, scope) for catch in node.catches], branches(node.catches, scope)
    catches = [(name.resolved, position) for position, catch in enumerate(node.catches) for name in catch.classes]

    def attempt(frame: Frame) -> Value:
        try:
            signal = body(frame)
            if heap.pending is not None:
                heap.raise_pending()
            return signal
        except Throw as thrown:
            exception = thrown.value
        exception = heap.displace(exception)
        for name, position in catches:
            if is_subclass(exception.cls, scope.owner.name if name == "self" and scope.owner else name):
                stores[position](frame, exception)
                del exception
                return handlers[position](frame)
        raise Throw(exception)

    if node.finally_ is None:
        return Step(attempt, True)
    return Step(_with_finally(attempt, signalling(block(node.finally_, scope))), True)


def _catching(catch: nodes.Catch, scope: Scope) -> Store:
    slot = scope.slot_of(catch.variable)

    def store(frame: Frame, exception: PhpObject) -> None:
        frame[LINE] = catch.line
        if slot and type(frame[slot]) is Ref and frame[slot].holders:
            frame[slot].holders.coerce(frame[slot], exception, strict=True)  # it is not to become a string
        if slot:
            assign_slot(frame, slot, exception)

    return store


def _with_finally(attempt: Code, cleanup: Code) -> Code:
    def run(frame: Frame) -> Value:
        signal = None
        exception: PhpObject | None = None
        is_closing = False
        try:
            signal = attempt(frame)
        except Throw as thrown:
            exception = thrown.value
        except Closing:
            is_closing = True
        try:
            overruling = cleanup(frame)
        except Throw as thrown:
            chain(thrown.value, exception)
            raise
        if overruling is not None:
            return overruling
        if exception is not None:
            raise Throw(exception)
        if is_closing:
            raise Closing
        return signal

    return run


# Variables


@statement(nodes.Unset)
def unset(node: nodes.Unset, scope: Scope) -> Step:
    steps = [before_writing(target, scope).then(place(target, scope).unset()) for target in node.targets]

    def run(frame: Frame) -> None:
        for step in steps:
            step(frame)

    return Step(run)


@statement(nodes.Global)
def global_(node: nodes.Global, scope: Scope) -> Step:
    globals_ = scope.machine.globals
    names = [scope.text(nodes.Literal(name) if isinstance(name := each.name, str) else name) for each in node.variables]
    for each in node.variables:
        scope.slot_of(each)

    def run(frame: Frame) -> None:
        for name in names:
            text = name(frame)
            reference = make_reference(globals_, slot_for(globals_, text))
            frame[slot_for(frame, text)] = reference

    return Step(run)


@statement(nodes.Static)
def static(node: nodes.Static, scope: Scope) -> Step:
    function = scope.function
    variables = [(each.name, scope.slot(each.name), each.value and scope.value(each.value)) for each in node.variables]

    def run(frame: Frame) -> None:
        statics = function.statics
        if function.is_closure:
            statics = frame[CLOSURE].statics = frame[CLOSURE].statics or {}
        for name, slot, initial in variables:
            if name not in statics:
                statics.setdefault(name, Ref(initial(frame) if initial else None))  # it may have recursed
            frame[slot] = statics[name]

    return Step(run)
