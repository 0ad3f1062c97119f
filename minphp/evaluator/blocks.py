"""Lists of statements, and the signals by which a statement leaves one.

A signal is a `Break`, a `Goto`, or else the value that the function returns.
"""

from __future__ import annotations

from collections.abc import Sequence

from minphp.evaluator.scope import Code, Scope, Step
from minphp.evaluator.ticks import ticking
from minphp.runtime.frames import LINE, Frame
from minphp.runtime.values import UNSET, Value
from minphp.syntax import nodes

Body = nodes.Branch | nodes.SwitchCase | nodes.Catch | list[nodes.Statement]


class Break:
    """Leaves a loop, which passes `outer` on."""

    def __init__(self, outer: Break | None) -> None:
        self.outer = outer


class Goto:
    def __init__(self, label: str) -> None:
        self.label = label


BREAK = Break(None)
CONTINUE = Break(None)
RETURN_NULL = object()  # as None means that there is no signal
NOTHING = Step(lambda frame: None)
_SIMPLE = (nodes.ExpressionStatement, nodes.Unset, nodes.Echo, nodes.Static)


def block(statements: list[nodes.Statement], scope: Scope, last: Step | None = None) -> Step:
    """The statements one after another; and after them `last`, if given."""
    whole = sequence(statements, scope, last) if statements or last else NOTHING
    return _with_labels(whole, statements, scope, last) if scope.labels else whole


def _with_labels(whole: Step, statements: list[nodes.Statement], scope: Scope, last: Step | None) -> Step:
    labels = [label for label in scope.labels if _from_label(statements, label) is not None]
    if not labels:
        return whole
    entries = {label: signalling(sequence(_from_label(statements, label) or [], scope, last)) for label in labels}
    start = signalling(whole)

    def run(frame: Frame) -> Value:
        signal = start(frame)
        while type(signal) is Goto and signal.label in entries:
            signal = entries[signal.label](frame)
        return signal

    return Step(run, True)


def sequence(statements: list[nodes.Statement], scope: Scope, last: Step | None = None) -> Step:
    steps = list(map(scope.step, statements))
    if scope.machine.expects_destructors:
        steps = [watched(step, node, scope) for step, node in zip(steps, statements, strict=True)]
    if scope.unit.may_have_ticks:
        steps = [ticking(step, node, scope) for step, node in zip(steps, statements, strict=True)]
    steps = [step for step in (*steps, last or NOTHING) if step is not NOTHING]
    return _in_turn(steps) if len(steps) > 1 else steps[0] if steps else NOTHING


def _in_turn(steps: list[Step]) -> Step:
    *leading, (final, can_jump) = steps
    effects = [step.code for step in leading]

    def run_straight(frame: Frame) -> Value:
        for effect in effects:
            effect(frame)
        return final(frame)

    pairs = list(map(tuple, steps))

    def run(frame: Frame) -> Value:
        for code, may_signal in pairs:
            if not may_signal:
                code(frame)  # type: ignore[operator]
            elif (signal := code(frame)) is not None:  # type: ignore[operator]
                return signal
        return None

    return Step(run, True) if any(step.can_jump for step in leading) else Step(run_straight, can_jump)


def branches(bodies: Sequence[Body], scope: Scope, signals: bool = True) -> list[Code]:
    """The code of blocks that may never run, which with `signals` is sure to give None or a signal.

    A quarter of what a library's functions say is in such blocks, so each is walked when it is first entered. It then
    takes its stand-in's place in the list.
    """
    if not scope.may_defer:
        return [_branch(body, scope, signals) for body in bodies]
    codes: list[Code] = []
    codes += (_stand_in(body, scope, signals, codes, position) for position, body in enumerate(bodies))
    return codes


def _stand_in(body: Body, outer: Scope, signals: bool, codes: list[Code], position: int) -> Code:
    # A block that needs temporaries adds them to the frame. So it keeps its stand-in, with code for each size of frame.
    by_size: dict[int, tuple[Code, list[Value]]] = {}

    def enter(frame: Frame) -> Value:
        if (size := len(frame)) not in by_size:
            scope = Scope(outer.function, outer.context, size)
            scope.slots, scope.may_defer = dict(outer.slots), True
            by_size[size] = _branch(body, scope, signals), [UNSET] * (scope.size - size)
            if scope.size == size:
                codes[position] = by_size[size][0]
        code, temporaries = by_size[size]
        frame += temporaries
        return code(frame)

    return enter


def _branch(body: Body, scope: Scope, signals: bool) -> Code:
    step = block(body if isinstance(body, list) else body.body, scope)
    return signalling(step) if signals else step.code


def loop_body(statements: list[nodes.Statement], scope: Scope) -> Step:
    may_defer, scope.may_defer = scope.may_defer, False
    step = block(statements, scope)
    scope.may_defer = may_defer
    return step


def signalling(step: Step) -> Code:
    """A step's code, sure to give None or a signal."""
    code = step.code

    def silent(frame: Frame) -> None:
        code(frame)

    return code if step.can_jump or step is NOTHING else silent


def watched(step: Step, node: nodes.Statement, scope: Scope) -> Step:
    """In a program that has destructors, a statement tells them its line, and passes on what they throw."""
    if not isinstance(node, _SIMPLE):
        return step
    code, heap, line = step.code, scope.machine.heap, node.line

    def run(frame: Frame) -> None:
        if heap.pending is None:
            frame[LINE] = line
            code(frame)
        if heap.pending is not None:
            heap.raise_pending()

    return Step(run)


def _from_label(statements: list[nodes.Statement], label: str) -> list[nodes.Statement] | None:
    """What is left to run of these statements after a jump to a label in them. No jump goes into a loop."""
    for position, node in enumerate(statements):
        if (rest := _inside(node, label)) is not None:
            return rest + statements[position + 1 :]
    return None


def _inside(node: nodes.Statement, label: str) -> list[nodes.Statement] | None:
    bodies: list[list[nodes.Statement]] = []
    match node:
        case nodes.Label(name) if name == label:
            return []
        case nodes.Block(body) | nodes.Declare(_, [*body]) | nodes.Namespace(_, [*body]):
            bodies = [body]
        case nodes.If(branches, otherwise):
            bodies = [*(branch.body for branch in branches), otherwise or []]
        case nodes.Try(body, catches, finally_):
            for part, handlers in ((body, catches), *((catch.body, []) for catch in catches)):
                if _from_label(part, label) is not None:
                    return [nodes.Try([nodes.Goto(label), *part], handlers, finally_)]
    return next((rest for body in bodies if (rest := _from_label(body, label)) is not None), None)
