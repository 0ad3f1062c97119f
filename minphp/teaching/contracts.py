"""`--contracts`: design by contract, the use that the 2016 proposal shows for values that are kept as trees."""

import copy
from collections.abc import Iterator
from contextlib import contextmanager

from minphp.dialects import dialect_named
from minphp.dialects.entries import Entry
from minphp.dialects.trees.objects import whole_value
from minphp.evaluator.blocks import RETURN_NULL
from minphp.evaluator.constant_expressions import Deferred
from minphp.interpreter import Engine
from minphp.runtime.conversions import to_bool
from minphp.runtime.errors import compile_error, error
from minphp.runtime.frames import LINE, STATIC, THIS, Frame, find_variable
from minphp.runtime.functions import Function, Run
from minphp.runtime.machine import Machine
from minphp.runtime.values import UNSET, Ref, Value, deref
from minphp.syntax import nodes
from minphp.syntax.checks import check
from minphp.syntax.errors import CompileError
from minphp.syntax.parser import parse
from minphp.teaching.subjects import find_subjects, needed_variables, one_line
from minphp.teaching.values import show

REQUIRES, ENSURES, RESULT = "requires", "ensures", "RET"
_RESULT_VARIABLE = "the result"  # no parameter can have this name


@contextmanager
def watching(engine: Engine) -> Iterator[None]:
    enforce(engine.machine, True)
    yield
    if engine.units and not any(_has_contracts(unit.tree) for unit in engine.units.values()):
        engine.machine.output.hint(f"no contracts: found no <<{REQUIRES}>> or <<{ENSURES}>> of attributes-2016")


def enforce(machine: Machine, is_on: bool) -> None:
    machine.wrap_body = _under_contract if is_on else None
    while machine.prepared:
        machine.prepared.pop().forget_code()


def _has_contracts(tree: nodes.File) -> bool:
    items = (
        item for subject in find_subjects(tree) if isinstance(subject.node, nodes.Routine) for item in subject.items
    )
    names = {item.name.text for item in items if isinstance(item, nodes.Attribute)}
    return dialect_named(tree.dialect).keeps_trees and not names.isdisjoint((REQUIRES, ENSURES))


def _under_contract(function: Function, body: Run) -> Run:
    if not function.metadata or not (dialect := dialect_named(function.metadata.dialect)).keeps_trees:
        return body
    entries = {entry.name: entry for entry in dialect.entries(function.metadata)}
    if REQUIRES not in entries and ENSURES not in entries:
        return body
    return Contract(function, body, entries.get(REQUIRES), entries.get(ENSURES)).run


class Clause:
    """One expression of a contract. A string is taken for the code that it holds, as the proposal suggests."""

    def __init__(self, entry: Entry, node: nodes.Expression) -> None:
        self.entry = entry
        self.line = node.line
        text = whole_value(node, entry.unit.source)
        self.source = text if isinstance(text, str) else entry.unit.text_of(node)
        checked = self._compile()
        holder = nodes.Argument(checked if isinstance(text, str) else copy.deepcopy(node))
        if entry.name == ENSURES:
            _name_the_result(holder)
        self.variables = needed_variables(holder)
        self.expression = Deferred(holder.value, entry.metadata.context, is_constant=False)

    def _compile(self) -> nodes.Expression:
        """A kept tree has passed none of the checks that code must pass before it runs."""
        try:
            file = parse("\n" * (self.line - 1) + f"return ({self.source}\n);", in_php=True)
            check(file)
        except CompileError as problem:
            at = (self.entry.unit.path, self.line)
            raise compile_error(f"In {self.entry.name}({one_line(self.source)}): {problem.message}", at) from None
        statement = file.body[0]
        assert isinstance(statement, nodes.Return) and statement.value
        return statement.value

    def breach(self, function: Function, variables: dict[str, Value]) -> str:
        names = {_RESULT_VARIABLE: RESULT}
        values = [
            f"{names.get(name, f'${name}')} = {show(variables[name])}" for name in self.variables if name in variables
        ]
        facts = f", but {', '.join(values)}" if values else ", which is false"
        return f"{function.title}() {self.entry.name} {one_line(self.source)}{facts}"


def _name_the_result(root: nodes.Node) -> None:
    """Put a variable in the place of each `RET`."""

    def replaced(child: object) -> object:
        if not (isinstance(child, nodes.Constant) and child.name.text == RESULT):
            return child
        variable = nodes.Variable(_RESULT_VARIABLE)
        variable.line = child.line
        return variable

    for node in root.walk():
        for field, value in node.fields():
            setattr(node, field, list(map(replaced, value)) if type(value) is list else replaced(value))


def _clauses(entry: Entry | None) -> list[Clause]:
    if entry is None or not isinstance(entry.node, nodes.Attribute):
        return []
    return [Clause(entry, argument.value) for argument in entry.node.arguments or ()]


class Contract:
    def __init__(self, function: Function, body: Run, requires: Entry | None, ensures: Entry | None) -> None:
        self.function = function
        self.body = body
        self.requires, self.ensures = _clauses(requires), _clauses(ensures)
        self.is_checking = False

    def run(self, frame: Frame) -> Value:
        """`ensures` sees each argument as it was passed, unless it was passed by reference."""
        if self.is_checking:  # a contract may call the function that it stands on
            return self.body(frame)
        arguments = {each.name: find_variable(frame, each.name) for each in self.function.parameters}
        self._demand(self.requires, frame, arguments)
        result = self.body(frame)
        value = None if result is RETURN_NULL else deref(result)
        if value is not None and (declared := self.function.return_type) and type(result) is not Ref:
            if (value := declared.coerce(value)) is UNSET:
                return result  # for PHP's own TypeError
            result = value
        self._demand(self.ensures, frame, arguments | {_RESULT_VARIABLE: value})
        return result

    def _demand(self, clauses: list[Clause], frame: Frame, stored: dict[str, Value]) -> None:
        variables = {name: deref(value) for name, value in stored.items()}
        variables |= {"this": frame[THIS]} if frame[THIS] else {}
        if clauses:
            clauses[0].entry.tell("evaluated")
        self.is_checking = True
        try:
            for clause in clauses:
                frame[LINE] = clause.line
                holds = clause.expression.evaluate(self.function.owner, variables, frame[THIS], frame[STATIC])
                if not to_bool(holds):
                    raise error("minphp\\ContractViolation", clause.breach(self.function, variables))
        finally:
            self.is_checking = False
