"""Loops, and `switch`, which `break` and `continue` count as one."""

from minphp.evaluator.assignments import bind_in, has_references, reference_to, store_in
from minphp.evaluator.blocks import CONTINUE, Break, block, branches, loop_body, signalling
from minphp.evaluator.places import is_referenceable
from minphp.evaluator.scope import Code, Scope, Step, statement
from minphp.evaluator.statements import effect
from minphp.runtime.arrays import PhpArray
from minphp.runtime.comparison import equal
from minphp.runtime.errors import warn
from minphp.runtime.frames import LINE, Frame
from minphp.runtime.iteration import Pairs, iterate, iterate_properties, iterate_references
from minphp.runtime.numbers import numeric
from minphp.runtime.objects import PhpObject, value_name
from minphp.runtime.values import UNSET, Ref, Value, deref
from minphp.syntax import nodes


def _beyond(signal: Value) -> Value:
    """What a signal that ends a loop means to the code around it."""
    return signal.outer if type(signal) is Break else signal


def _loop(initial: list[Code], test: Code, body: Step, advance: Code | None, tests_first: bool = True) -> Step:
    code, can_jump = body

    def run(frame: Frame) -> Value:
        for start in initial:
            start(frame)
        goes_on = test(frame) if tests_first else True
        while goes_on:
            if not can_jump:
                code(frame)
            elif (signal := code(frame)) is not None and signal is not CONTINUE:
                return _beyond(signal)
            if advance:
                advance(frame)
            goes_on = test(frame)
        return None

    return Step(run, can_jump)


@statement(nodes.While)
def while_(node: nodes.While, scope: Scope) -> Step:
    return _loop([], scope.condition(node.test), loop_body(node.body, scope), None)


@statement(nodes.DoWhile)
def do_while(node: nodes.DoWhile, scope: Scope) -> Step:
    body = loop_body(node.body, scope)
    return _loop([], scope.condition(node.test), body, None, tests_first=False)


@statement(nodes.For)
def for_(node: nodes.For, scope: Scope) -> Step:
    initial = [effect(each, scope) for each in node.initial]
    tests = [effect(each, scope) for each in node.tests[:-1]]
    tests.append(scope.condition(node.tests[-1]) if node.tests else lambda frame: True)
    body, steps = loop_body(node.body, scope), [effect(each, scope) for each in node.steps]
    match node.tests, node.steps:
        case [nodes.Binary("<" | "<=", counter, limit) as bound], [step] if _is_simple(limit, scope):
            if (stride := _stride(step, scope.slot_of(counter), scope)) and _is_simple(stride, scope):
                return _counting_loop(initial, bound, stride, tests[0], body, steps[0], scope)
    return _loop(initial, _in_turn(tests), body, _in_turn(steps) if steps else None)


def _is_simple(node: nodes.Expression, scope: Scope) -> bool:
    return bool(scope.slot_of(node)) or type(scope.constant(node)) is int


def _stride(step: nodes.Expression, slot: int, scope: Scope) -> nodes.Expression | None:
    """What a step adds to the variable in a slot, if that is all it does."""
    match step:
        case nodes.Increment("++", target) if slot and scope.slot_of(target) == slot:
            return nodes.Literal(1)
        case nodes.CompoundAssign("+", target, value) if slot and scope.slot_of(target) == slot:
            return value
    return None


def _counting_loop(
    initial: list[Code],
    bound: nodes.Binary,
    stride: nodes.Expression,
    test: Code,
    body: Step,
    advance: Code,
    scope: Scope,
) -> Step:
    """`for (…; $i < $n; $i += $k)`. Python counts for as long as all three are integers that the body leaves alone."""
    slot, (code, can_jump), slack = scope.slot_of(bound.left), body, int(bound.operator == "<=")
    limit_slot, known_limit = scope.slot_of(bound.right), scope.constant(bound.right)
    stride_slot, known_stride = scope.slot_of(stride), scope.constant(stride)

    def run(frame: Frame) -> Value:
        for start in initial:
            start(frame)
        while test(frame):
            first, limit, by = frame[slot], frame[limit_slot], frame[stride_slot]
            end, step = limit if limit_slot else known_limit, by if stride_slot else known_stride
            is_countable = type(end) is int and type(first) is int and type(step) is int and step > 0
            for count in range(first, end + slack, step) if is_countable else (first,):
                frame[slot] = count
                if not can_jump:
                    code(frame)
                elif (signal := code(frame)) is not None and signal is not CONTINUE:
                    return _beyond(signal)
                if frame[slot] is not count or frame[limit_slot] is not limit or frame[stride_slot] is not by:
                    break
            advance(frame)
        return None

    return Step(run, can_jump)


def _in_turn(codes: list[Code]) -> Code:
    *leading, last = codes

    def run(frame: Frame) -> Value:
        for code in leading:
            code(frame)
        return last(frame)

    return run if leading else last


@statement(nodes.Foreach)
def foreach(node: nodes.Foreach, scope: Scope) -> Step:
    by_reference, line = node.by_reference or has_references(node.value), node.subject.line
    if not by_reference:
        subject = scope.value(node.subject)
    elif is_referenceable(node.subject):
        subject = reference_to(node.subject, scope)
    else:
        subject = scope.reference_or_value(node.subject)
    store_value = (bind_in if node.by_reference else store_in)(node.value, scope)
    store_key, slot = node.key and store_in(node.key, scope), 0 if by_reference else scope.slot_of(node.value)
    body, can_jump = loop_body(node.body, scope)

    def pairs_of(source: Value) -> Pairs:
        value = deref(source)
        if type(value) is PhpArray:
            return iterate_references(source if type(source) is Ref else Ref(value))
        if not isinstance(value, PhpObject):
            warn(f"foreach() argument must be of type array|object, {value_name(value)} given")
            return iter(())
        if not value.cls.is_a("traversable"):
            return iterate_properties(value, scope.owner, by_reference)
        pairs = iterate(value, node.key is not None, by_reference)
        return ((key, item if type(item) is Ref else Ref(item)) for key, item in pairs) if by_reference else pairs

    def run(frame: Frame) -> Value:
        source = subject(frame)  # while this holds an array, a write to it in the loop goes to a copy
        frame[LINE] = line
        if type(source) is PhpArray and not by_reference:
            pairs = enumerate(source.data) if type(source.data) is list else source.data.items()
        else:
            pairs, source = pairs_of(source), None
        for key, value in pairs:
            if type(value) is Ref and not by_reference:
                value = value.value
            if slot and (type(frame[slot]) is not Ref or frame[slot] is UNSET):
                frame[slot] = value
            else:
                store_value(frame, value)
            if store_key:
                store_key(frame, key)
            if not can_jump:
                body(frame)
            elif (signal := body(frame)) is not None and signal is not CONTINUE:
                return _beyond(signal)
            frame[LINE] = line
        return None

    return Step(run, can_jump)


@statement(nodes.Switch)
def switch(node: nodes.Switch, scope: Scope) -> Step:
    subject, count = scope.value(node.subject), len(node.cases)
    tests = [(position, case.test) for position, case in enumerate(node.cases) if case.test]
    codes = [(position, scope.value(test), test.line) for position, test in tests]
    default = next((position for position, case in enumerate(node.cases) if case.test is None), count)
    # Where all the cases are integers, or all are strings that no number equals, a table finds the one.
    known = [(scope.constant(test), position) for position, test in reversed(tests)]
    kinds = {type(value) if type(value) is not str or numeric(value) is None else None for value, _ in known}
    kind, table = (kinds.pop(), dict(known)) if kinds in ({int}, {str}) else (None, {})
    bodies = _case_bodies(node, scope)

    def find(frame: Frame, value: Value) -> int:
        for position, test, line in codes:
            candidate = test(frame)
            frame[LINE] = line
            if equal(value, candidate):
                return position
        return default

    def run(frame: Frame) -> Value:
        value = subject(frame)
        for position in range(table.get(value, default) if type(value) is kind else find(frame, value), len(bodies)):
            if (signal := bodies[position](frame)) is not None:
                return _beyond(signal)
        return None

    return Step(run, True)


def _case_bodies(node: nodes.Switch, scope: Scope) -> list[Code]:
    if not (scope.labels and any(type(each) is nodes.Label for case in node.cases for each in case.walk())):
        return branches(node.cases, scope)
    # A `goto` may lead from one case into another, so all are one block, and each case is a label in it.
    names = [f"{id(node)} {position}" for position in range(len(node.cases))]
    scope.labels.update(dict.fromkeys(names))
    whole = [each for name, case in zip(names, node.cases, strict=True) for each in (nodes.Label(name), *case.body)]
    return [signalling(block([nodes.Goto(name), *whole, nodes.Break("break", None)], scope)) for name in names]
