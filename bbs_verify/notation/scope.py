"""The outermost quantifiers of a statement, as the states, parameters and domain of its law."""

from collections.abc import Sequence
from contextlib import ExitStack
from fractions import Fraction
from functools import partial
from math import ceil, floor, inf

from ..errors import InputError
from ..terms.bounds import lowest_entry
from ..terms.laws import Further, Law, Parameter
from ..terms.symbols import TUPLES, Symbol, term_of
from ..terms.system import Domain
from ..terms.terms import (
    STATE,
    Constant,
    Sort,
    Term,
    conjunction,
    further_state,
    parameter,
    substitute,
)
from .binding import names_of
from .grammar import Node, names_in
from .mistakes import Mistake
from .numbers import joined
from .pieces import Piece
from .ranges import Between, Clause, Definition, End, Filter, InSet, Item, Loop, clauses_of
from .reader import Reader
from .reading import Reading
from .relations import ORDERS, domain_named, in_family
from .tokens import STATES
from .vocabulary import PARAMETERS


class Scope:
    """Their order does not matter, except among those in `inner`."""

    def __init__(
        self, r: Reader, over: Sequence[Item], own: Sequence[Item], body: Node | None = None
    ) -> None:
        self._r = r
        self._clauses = clauses = clauses_of([*over, *own], (), is_outermost=True)
        self._used = {name for node in ([body] if body else []) for name in names_in(node)}
        self._nodes = [node for item in (*over, *own) for node in item.node.nodes]
        self._has_body = body is not None
        self._whole = [*(item.node for item in (*over, *own)), *([body] if body else [])]
        self._states = self._name_states([*over, *own], body)
        self._integers = [
            x for x in clauses if isinstance(x, Between) and x.name.name not in self._states
        ]
        for x in self._integers:
            r.scope[x.name.name] = Piece(x.name, x.name.name, parameter(x.name.name))
        self._inner_names = {x.name for x in names_of([c for c in clauses if isinstance(c, Loop)])}
        self._spread_inner_names()
        self._reading: set[str] = set()
        for definition in clauses:
            if isinstance(definition, Definition) and not self._is_inner(definition):
                r.scope[definition.name.name] = partial(self._defined, definition)
        self._find_first_values()
        self.inner = self._inner_clauses([*over, *own])
        """The loops, and the names with no least value. They go into the statement, as binders."""

    def _inner_clauses(self, items: Sequence[Item]) -> list[Clause]:
        """Read again as an inner quantifier's, in which each name may use only those before it."""
        nodes = [x.node for x in items if names_in(x.node) & self._inner_names]
        known = {*self._r.scope, *self._states}
        inner = clauses_of([Item(x, "," * bool(k)) for k, x in enumerate(nodes)], known, False)
        introduced: set[str] = set()
        for clause in inner:
            own = {x.name for x in names_of([clause])}
            ends = (
                [x.node for x in (*clause.lower, *clause.upper)]
                if isinstance(clause, Between)
                else []
            )
            used = self._mentions(clause).union(*map(names_in, ends))
            if early := used & self._inner_names - introduced - own:
                raise nodes[0].mistake(f"give the range of {min(early)} before it is used")
            introduced |= own
        return inner

    def _name_states(self, items: Sequence[Item], body: Node | None) -> list[str]:
        """Puts the states in scope. With no u in the text, the first of them is u."""
        r, clauses = self._r, self._clauses
        nodes = [*(item.node for item in items), *([body] if body else [])]
        named = [x.name.name for x in clauses if isinstance(x, InSet) and x.name.name]
        bare = [
            x.name.name for x in clauses if isinstance(x, Between) and not x.lower and not x.upper
        ]
        states = [
            *dict.fromkeys(
                [
                    *named,
                    *(x for x in bare if x == "u" or (x in STATES and not _is_integer(x, nodes))),
                ]
            )
        ]
        used = [x for node in nodes for x in sorted(names_in(node))]
        first = "u" if "u" in used else next(iter(states), "u")
        for name in states:
            if name != "u":
                r.scope[name] = Piece(
                    nodes[0], name, STATE if name == first else further_state(name)
                )
        r.named_u = first
        return states

    def _mentions(self, clause: Clause) -> set[str]:
        if isinstance(clause, Between):
            return {clause.name.name}
        return {name for part in clause if isinstance(part, Node) for name in names_in(part)}

    def _is_inner(self, clause: Clause) -> bool:
        return not isinstance(clause, InSet) and bool(self._mentions(clause) & self._inner_names)

    def _spread_inner_names(self) -> None:
        """A name that is defined from an inner one is inner too."""
        for _ in self._clauses:
            for clause in self._clauses:
                if isinstance(clause, Definition) and self._is_inner(clause):
                    self._inner_names.add(clause.name.name)
                    self._r.scope.pop(clause.name.name, None)

    def _defined(self, definition: Definition) -> Piece:
        r, name = self._r, definition.name.name
        if name in self._reading:
            raise definition.name.mistake(f"{name} is defined by means of itself")
        self._reading.add(name)
        inside, r.scope = r.scope, self._outermost
        try:
            return r(definition.value)
        finally:
            r.scope = inside
            self._reading.remove(name)

    def _find_first_values(self) -> None:
        """A name with no lower bound starts at 1. Any other starts where its bounds may."""
        r = self._r
        self._outermost = r.scope
        waiting = [x for x in self._integers if x.lower]
        r.least |= {
            x.name.name: r.first_below(x.name) if x.upper else 1
            for x in self._integers
            if not x.lower
        }
        with ExitStack() as loops:
            for loop in (
                (x for x in self._clauses if isinstance(x, Loop) and x.target.name)
                if waiting
                else ()
            ):
                try:
                    values = r(loop.values)
                except Mistake:  # It speaks of a name that is not in scope yet.
                    continue
                over = values.ends or ((values.term,) if values.sort in TUPLES else None)
                loops.enter_context(
                    r.binding(loop.target, lowest_entry(over, r.least) if over else -inf)
                )
            for _ in range(len(waiting)):
                for x in waiting:
                    if x.name.name not in r.least and (least := self._least(x)) > -inf:
                        r.least[x.name.name] = int(least)
        for x in self._integers:
            if x.name.name not in r.least:
                self._inner_names.add(x.name.name)
                del r.scope[x.name.name]
            elif any(
                type(last := self._constant(end, -1)) is int and last < r.least[x.name.name]
                for end in x.upper
            ):
                raise x.name.mistake(
                    f"no {x.name.name} is in this range, which starts at {r.least[x.name.name]}"
                )
        self._integers = [x for x in self._integers if x.name.name in r.least]
        self._spread_inner_names()

    def _constant(self, end: End, step: int) -> int | None:
        if names_in(end.node) or end.node.rule == "infinity":
            return None
        made = self._r.number(self._r(end.node))
        if type(made.value) is not int:
            return None
        value = Fraction(made.value + step * end.is_strict, made.below)
        return ceil(value) if step > 0 else floor(value)

    def _least(self, clause: Between) -> float:
        r = self._r
        if constants := [x for end in clause.lower if (x := self._constant(end, 1)) is not None]:
            return max(constants)
        bounds = [-inf]
        for end in clause.lower:
            if not names_in(end.node) & self._inner_names - r.scope.keys():
                made = r.number(r(end.node))
                least = r.lowest(made.term) if made.sort is Sort.INTEGER else -inf
                bounds.append((least + end.is_strict) // made.below if least > -inf else least)
        return min(max(bounds), 1)

    def law(self, statement: Term, has_states: bool = False) -> Reading:
        """With no echo of the statement yet."""
        r, clauses = self._r, [x for x in self._clauses if not self._is_inner(x)]
        sets: dict[Term, tuple[Domain, str]] = {}
        tests, shown = [], []
        for clause in clauses:
            if isinstance(clause, InSet):
                state = r(clause.name)
                if state.term not in sets:
                    sets[state.term] = self._domain(clause.family)
                    continue
                term, text = in_family(r, state.term, clause.family)
                tests.append(Symbol(term))
                shown.append(f"{state.text} ∈ {text}")
            elif isinstance(clause, Filter):
                tests.append(r.condition(clause.test))
                text = r.text(clause.test)
                shown.append(f"({text})" if clause.test.rule == "disjunction" else text)
            elif isinstance(clause, Definition):
                shown.append(f"{clause.name.name} = {r(clause.name) and r.text(clause.value)}")
        narrowed = term_of(joined(True, tests))
        self._refuse_doubtful_names()
        usual = next(iter(r.system.domains))
        sets.setdefault(STATE, (r.system.domains[usual], usual.replace("_PLUS", "⁺")))
        others = [
            x
            for x in dict.fromkeys([*self._states, *r.free])
            if x in (*self._states, *STATES) and x not in ("u", r.named_u)
        ]
        states = {"u": STATE} | {name: further_state(name) for name in others}
        domains = {name: sets.get(term, sets[STATE]) for name, term in states.items()}
        whole, condition = (
            conjunction(
                *(
                    substitute(getattr(domains[name][0], part), {STATE: x})
                    for name, x in states.items()
                ),
                narrowed,
            )
            for part in ("membership", "condition")
        )
        # Those with a first value come first, in the order in which they were given it.
        with_first = [
            x.name.name
            for node in self._nodes
            if not names_in(node)
            for x in self._integers
            if any(end.node is node for end in x.lower)
        ]
        names = [
            *with_first,
            *(x.name.name for x in self._integers),
            *(x for x in PARAMETERS if x in r.free),
        ]
        parameters = tuple(Parameter(name, int(r.least[name])) for name in dict.fromkeys(names))
        further = tuple(Further(name, domains[name][0].family) for name in others)
        law = Law(sets[STATE][0].family, parameters, whole, condition, statement, further=further)
        listed = [f"{name} ∈ {text}" for name, (_, text) in domains.items()]
        if not (has_states or others or "u" in r.free or r.named_u != "u"):
            listed = []
        bounds = [f"{p.name} ≥ {p.least}".replace("-", "−") for p in parameters]
        return Reading(
            law, "", ", ".join([*listed, *[" and ".join(shown)] * bool(shown), *bounds]), narrowed
        )

    def _domain(self, family: Node) -> tuple[Domain, str]:
        domain, level, text = domain_named(self._r, family)
        if level is not None and callable(domain):
            try:
                domain = domain(level.value if isinstance(level, Constant) else Symbol(level))
            except InputError as error:
                raise family.mistake(str(error)) from None
        return domain, text

    def _refuse_doubtful_names(self) -> None:
        r = self._r
        outer = {
            **r.free,
            **{x.name: x for x in names_of([c for c in self._clauses if not self._is_inner(c)])},
        }
        for name in sorted(outer.keys() & r.reaching.keys()):
            if name in r.free or outer[name].place.start > r.reaching[name].place.start:
                advice = "put all that the sum or quantifier governs in parentheses, or rename it"
                raise outer[name].mistake(
                    f"this {name} is outside the reach of the other; {advice}"
                )
        used = self._used | {
            name for x in self._clauses if not isinstance(x, Between) for name in self._mentions(x)
        }
        definitions = (
            [x for x in self._clauses if isinstance(x, Definition)] if self._has_body else []
        )
        for defined, _ in definitions:
            if sum(x.name == defined.name for node in self._whole for x in node.walk()) == 1:
                advice = "a condition needs no name of its own"
                raise defined.mistake(f"this defines {defined.name}, which nothing uses; {advice}")
        for x in self._integers:
            if not x.lower and not x.upper and x.name.name not in {*PARAMETERS, *used}:
                raise x.name.mistake("this names an integer that the statement does not use")


def _is_integer(name: str, nodes: Sequence[Node]) -> bool:
    """Whether v is a number after all, as in `forall v: T_v(u) ∈ U` or `energy(u, v)`."""
    for part in (x for node in nodes for x in node.walk()):
        is_order = part.rule == "comparison" and part.children[1].kind in ORDERS
        numbers = part.nodes if is_order or part.rule in _OF_NUMBERS else []
        if part.rule == "applied" and part.children[0].children[0].text not in (
            "concat",
            "prefixed",
        ):
            numbers = part.children[1].nodes[1:] if part.children[1].rule == "arguments" else []
        if any(x.name == name for x in numbers):
            return True
    return False


_OF_NUMBERS = ("index", "raised", "sum", "product", "signed", "power", "keyword")
