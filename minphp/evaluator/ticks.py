"""`declare(ticks=N)`, which holds for its block, or else for the rest of the file."""

from minphp.evaluator.scope import Scope, Step
from minphp.runtime.conversions import to_int
from minphp.runtime.frames import LINE, Frame
from minphp.runtime.ticks import Ticks
from minphp.runtime.values import Value
from minphp.syntax import nodes

# These end in a statement that ticks, and PHP never puts two ticks in a row.
_WITHOUT_TICK = (nodes.Block, nodes.Label, nodes.If, nodes.Try)


def ticking(step: Step, node: nodes.Statement, scope: Scope) -> Step:
    interval = _interval_at(node, scope)
    if not interval or isinstance(node, _WITHOUT_TICK) or node in scope.unit.hoisted:
        return step
    (code, can_jump), ticks = step, scope.machine.state(Ticks)

    def run(frame: Frame) -> Value:
        signal = code(frame)
        if can_jump and signal is not None:
            return signal
        frame[LINE] = node.line
        ticks.count(interval)
        return None

    return Step(run, can_jump)


def _interval_at(node: nodes.Statement, scope: Scope) -> int:
    interval = 0
    for declare in scope.unit.declares:
        covers = node.start >= declare.start if declare.body is None else declare.start < node.start < declare.end
        for directive in declare.directives if covers else ():
            if directive.name.lower() == "ticks" and directive.value:
                interval = to_int(scope.constant(directive.value))
    return interval
