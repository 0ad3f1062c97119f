"""A SLY parser whose LALR tables are built once and cached. Only this module uses SLY's private parts.

It also brings its own loop over those tables. PHP's errors and doc comments depend on when Bison looks ahead and when
it reduces by default, which SLY's loop does otherwise; and this one is several times faster.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import Any, ClassVar, NoReturn, TypeVar

from minphp.syntax import cache
from minphp.syntax.nodes import Node
from minphp.syntax.tokens import ATTRIBUTE_BRACKETS, END, Token
from minphp.syntax.toolkit import LRTable, Parser

Symbols = list[Any]  # the values of a rule's right-hand side; a token's is its text
Action = Callable[[Any, Symbols], Any]
SomeAction = TypeVar("SomeAction", bound=Action)
SomeNode = TypeVar("SomeNode", bound=Node)

# A move is a state to shift to, the negated number of a production to reduce by, or 0 to stop.
Moves = dict[str, int]
Production = tuple[int, int, dict[int, int]]  # which action, how many symbols, and the next state by the one uncovered
Tables = tuple[list[Moves], list[int], list[Production]]
Transition = tuple[int, str]

FORMAT = 1


def rule(symbol: str, *alternatives: str) -> Callable[[SomeAction], SomeAction]:
    """SLY's `@_`, with the symbol named so that each action can have a name of its own."""

    def decorate(action: SomeAction) -> SomeAction:
        vars(action).setdefault("rules", []).extend(f"{symbol} : {alternative}" for alternative in alternatives)
        return action

    return decorate


def choice(symbol: str, *alternatives: str) -> list[Action]:
    """Any one of several symbols, with its value. The loop does not even call this action."""
    action = rule(symbol, *alternatives)(lambda _, p: p[0])
    vars(action)["is_choice"] = True
    return [action]


class QuickTable(LRTable):  # type: ignore[misc]
    """SLY's construction, with sets where it searches lists and memory where it repeats itself."""

    def __init__(self, grammar: Any) -> None:
        self.successors: dict[int, dict[str, Any]] = {}
        self.closures: dict[tuple[Any, ...], Any] = {}
        super().__init__(grammar)

    def lr0_goto(self, items: Any, symbol: str) -> Any:
        if id(items) not in self.successors:
            kernels = defaultdict(list)
            for item in items:
                if item.lr_next:
                    kernels[item.lr_next.lr_before].append(item.lr_next)
            self.successors[id(items)] = {before: self._closure(kernel) for before, kernel in kernels.items()}
        return self.successors[id(items)].get(symbol)

    def _closure(self, kernel: list[Any]) -> Any:
        key = tuple(sorted(kernel, key=id))
        if key not in self.closures:
            self.closures[key] = self.lr0_closure(kernel)
        return self.closures[key]

    def find_nonterminal_transitions(self, states: Any) -> list[Transition]:
        pairs = ((number, symbol) for number, items in enumerate(states) for symbol in self.successors[id(items)])
        return [pair for pair in pairs if pair[1] in self.grammar.Nonterminals]

    def compute_follow_sets(
        self, transitions: list[Transition], read: Any, includes: Any
    ) -> dict[Transition, set[str]]:
        follow = {transition: set(read[transition]) for transition in transitions}
        size = 0
        while size != (size := sum(map(len, follow.values()))):
            for transition, others in includes.items():
                follow[transition].update(*(follow[other] for other in others))
        return follow

    def add_lookaheads(self, lookbacks: Any, follow: dict[Transition, set[str]]) -> None:
        for transition, items in lookbacks.items():
            for state, item in set(items):
                item.lookaheads.setdefault(state, set()).update(follow[transition])


class TableParser(Parser):  # type: ignore[misc]
    """Subclasses hold rules, as methods and in `shorthands`. The one that names a `start` symbol joins them all."""

    shorthands: ClassVar[list[list[Action]]] = []
    moves: ClassVar[list[Moves]]
    default_moves: ClassVar[list[int]]
    productions: ClassVar[list[tuple[Action | None, int, dict[int, int]]]]

    @classmethod
    def _build(cls, definitions: object) -> None:
        if "start" not in vars(cls):
            return
        actions = cls.actions()
        stamp = repr((FORMAT, cls.precedence, [vars(action)["rules"] for action in actions]))
        cls.moves, cls.default_moves, productions = cache.cached("grammar", stamp, cls._build_tables)
        callable_actions = [None if "is_choice" in vars(action) else action for action in actions]
        cls.productions = [(callable_actions[action], size, targets) for action, size, targets in productions]

    @classmethod
    def actions(cls) -> list[Action]:
        found: list[Action] = []
        for topic in map(vars, cls.__mro__):
            found += (action for shorthand in topic.get("shorthands", ()) for action in shorthand)
            found += (member for member in topic.values() if hasattr(member, "rules"))
        return found

    @classmethod
    def analyse(cls) -> Any:
        """Have SLY check the grammar and compute its LALR table, which takes a second."""
        super()._build([(action.__name__, action) for action in cls.actions()])
        table = cls._lrtable
        del cls._lrtable, cls._grammar
        return table

    @classmethod
    def _Parser__build_lrtables(cls) -> bool:
        cls._lrtable = QuickTable(cls._grammar)
        return True

    @classmethod
    def _build_tables(cls) -> Tables:
        table = cls.analyse()
        numbers = {action: number for number, action in enumerate(cls.actions())}
        targets: dict[str, dict[int, int]] = {production.name: {} for production in table.lr_productions}
        for state, row in table.lr_goto.items():
            for symbol, target in row.items():
                targets[symbol][state] = target
        productions = [(numbers.get(each.func, 0), each.len, targets[each.name]) for each in table.lr_productions]
        return *_compress(list(table.lr_action.values())), productions

    def parse(self, tokens: Iterator[Token]) -> Any:
        """Run the actions, and give each new node the place of the rule that made it."""
        moves, default_moves, productions = self.moves, self.default_moves, self.productions
        self.shifted: list[Token] = []
        self.states = [0]
        self.firsts: list[int] = []  # for each symbol on the stack, where in `shifted` it begins
        shifted, states, firsts = self.shifted, self.states, self.firsts
        values: Symbols = []
        token: Any = None
        state = 0
        while True:
            if row := moves[state]:
                if token is None:
                    token = next(tokens)
                move = row.get(token.type, default_moves[state])
            else:
                move = default_moves[state]

            if move > 0:
                states.append(state := move)
                values.append(token.value)
                firsts.append(len(shifted))
                shifted.append(token)
                token = None
                continue
            if not move:
                if token.type == END and END in row:
                    return values[0]
                self.reject(token, [kind for kind in row if row[kind] or kind == END])

            action, size, targets = productions[-move]
            if action is None:
                states[-1] = state = targets[states[-2]]
            elif size:
                value = action(self, values[-size:])
                if isinstance(value, Node) and not value.end:
                    first, last = shifted[firsts[-size]], shifted[-1]
                    value.start, value.end, value.end_line = first.index, last.end, last.lineno
                    value.line = value.line or first.lineno
                if size > 1:
                    del values[1 - size :], firsts[1 - size :], states[1 - size :]
                values[-1] = value
                states[-1] = state = targets[states[-2]]
            else:
                values.append(action(self, []))
                firsts.append(len(shifted))
                states.append(state := targets[state])

    def reject(self, token: Token, expected: list[str]) -> NoReturn:
        raise NotImplementedError

    def accepts(self, kind: str) -> bool:
        """Whether a token of this kind could come next. The reductions are only imagined."""
        depth, pushed = len(self.states) - 1, [self.states[-1]]
        while (move := self.moves[pushed[-1]].get(kind, self.default_moves[pushed[-1]])) < 0:
            _, size, targets = self.productions[-move]
            depth -= max(size - len(pushed), 0)
            del pushed[max(len(pushed) - size, 0) :]
            pushed.append(targets[pushed[-1] if pushed else self.states[depth - 1]])
        return move > 0

    def token(self, p: Symbols, position: int) -> Token:
        """In an action, the first token of one of its symbols."""
        return self.shifted[self.firsts[position - len(p)]]

    def place(self, node: SomeNode, p: Symbols, position: int, last_position: int | None = None) -> SomeNode:
        """In an action, give a node the place of some of its symbols."""
        following = (position if last_position is None else last_position) + 1 - len(p)
        first, last = self.token(p, position), self.shifted[self.firsts[following] - 1 if following else -1]
        node.start, node.end, node.line, node.end_line = first.index, last.end, node.line or first.lineno, last.lineno
        return node


def _compress(rows: list[dict[str, int | None]]) -> tuple[list[Moves], list[int]]:
    """As in Bison, a state's most frequent reduction becomes its default. Equal rows are stored once."""
    distinct: dict[object, Moves] = {}
    moves, defaults = [], []
    for row in rows:
        reductions = Counter(move for kind, move in row.items() if move and move < 0 and kind not in ATTRIBUTE_BRACKETS)
        default = max(sorted(reductions, reverse=True), key=reductions.__getitem__, default=0)
        rest = {kind: move or 0 for kind, move in row.items() if not default or move != default}
        moves.append(distinct.setdefault(frozenset(rest.items()), rest))
        defaults.append(default)
    return moves, defaults
