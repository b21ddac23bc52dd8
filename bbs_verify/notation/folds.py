"""Sums, quantifiers and comprehensions: a body that is read with its variables in scope."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import reduce
from itertools import chain
from math import inf
from typing import Any

from ..terms.binders import Over, bind
from ..terms.bounds import lowest_entry
from ..terms.operators import applied
from ..terms.symbols import BUILTINS, TUPLES, Symbol, build, opposite, term_of
from ..terms.terms import UNBOUNDED, Bound, Constant, Sort, Term, number, substitute, subterms
from ..terms.unbinding import quantified, summed
from . import objects
from .grammar import Node
from .lists import entries_of, listed, refuse_interval
from .numbers import added, joined
from .pieces import NUMBERS, Piece, of_wrong_kind, piece
from .ranges import Between, Clause, Definition, End, Filter, InSet, Loop
from .reader import Reader
from .tokens import Token

_MOST_TURNS = 100
"""A loop over at most so many constants is written out."""

_CAPACITIES = ("M", "L", "K")

Body = Callable[[], Piece]


class _ReadAgain(Exception):
    """A clause has been given its first value."""


class Fold:
    """One `sum`, `forall`, `exists` or `list`, over some clauses."""

    def __init__(self, r: Reader, node: Node, kind: str, body: Body) -> None:
        self.r, self.node, self.kind, self.body = r, node, kind, body
        self._shown: dict[int, str] = {}

    def shown(self, clause: Clause) -> str:
        """The echo of a clause that has been read, with its range explicit."""
        return self._shown[id(clause)]

    def over(self, clauses: Sequence[Clause]) -> Piece:
        r = self.r
        if not clauses:
            return self._innermost(self.body())
        clause, rest = clauses[0], clauses[1:]
        match clause:
            case Filter():
                return self._only_if(self._tests([clause]), self.over(rest))
            case Definition(name, value):
                self._shown[id(clause)] = f"{name.name} = {(meaning := r(value)).text}"
                with r.naming(name, meaning):
                    return self.over(rest)
            case InSet(name, _):
                raise name.mistake("a state can be quantified only by `forall`, at the very front")
            case Between():
                with suppress(_ReadAgain):
                    return self._between(clause, rest)
                return self._between(clause, rest)
            case Loop():
                return self._loop(clause, rest)

    def _innermost(self, body: Piece) -> Piece:
        if self.kind == "list":
            return listed(self.node, "", [body], "[]")
        if self.kind == "sum":
            return body if body.sort is Sort.BOOLEAN else self.r.number(body)
        return piece(body.node, "", self.r.term(body, Sort.BOOLEAN))

    def _tests(self, filters: Sequence[Filter]) -> Any:
        tests = [self.r.condition(x.test) for x in filters]
        self._shown |= {id(x): self.r.text(x.test) for x in filters}
        return joined(True, tests)

    def _only_if(self, test: Any, body: Piece) -> Piece:
        node = self.node
        if self.kind in ("forall", "exists"):
            every = self.kind == "forall"
            return piece(
                node, "", joined(not every, [opposite(test) if every else test, body.value])
            )
        nothing = listed(node, "", [], "[]") if self.kind == "list" else piece(node, "", 0)
        if type(test) is bool:
            return body if test else nothing
        if body.sort in NUMBERS:
            body = self.r.number(body)
            return piece(node, "", build("choose", test, body.term, 0), body.below)
        return piece(node, "", Term("choose", Sort.OBJECT, (test.term, body.term, nothing.term)))

    def _together(self, turns: list[Piece]) -> Piece:
        node = self.node
        if self.kind in ("forall", "exists"):
            return piece(node, "", joined(self.kind == "forall", [x.value for x in turns]))
        if self.kind == "sum":
            return added(self.r, node, "", turns)
        if all(x.items is not None for x in turns):
            return listed(node, "", [item for x in turns for item in x.items or ()], "[]")
        return piece(
            node,
            "",
            objects.call("a comprehension", lambda *x: [*chain(*x)], *(x.term for x in turns)),
        )

    def _loop(self, clause: Loop, rest: Sequence[Clause]) -> Piece:
        r, target = self.r, clause.target
        values = r(clause.values)
        self._shown[id(clause)] = (
            f"{shown_target(target)} {'in' if clause.is_python else '∈'} {values.text}"
        )
        if not clause.is_python:
            refuse_interval(values)
        if values.sort in (*NUMBERS, Sort.STATE):
            raise of_wrong_kind(values, "a list or a range")
        items = values.items if self.kind in ("forall", "exists") else entries_of(values)
        if items:
            return self._together([self._at(target, item, rest) for item in items])
        if target.name and (values.sort in TUPLES or values.ends):
            return self._bound(target, values.ends or (values.term,), rest)
        if values.is_rows and len(target.nodes) == 2 and all(x.name for x in target.nodes):
            length, rigging = target.nodes
            uses = sum(x.name == rigging.name for x in self.node.walk())
            if uses == 1 and length.name != rigging.name:  # Only the lengths have a term.
                return self._bound(length, (build("shape", values.term).term,), rest)
        if values.sort is Sort.CONFIGURATION:
            values = replace(values, is_rows=True)
        with r.binding(next(x for x in target.walk() if x.name), -inf, Sort.OBJECT) as variable:
            body = self._at(target, Piece(target, "", variable), rest)
        return self._in_python(variable, values.as_object, body)

    def _at(self, target: Node, value: Piece, rest: Sequence[Clause]) -> Piece:
        with assigned(self.r, target, value):
            return self.over(rest)

    def _in_python(self, variable: Bound, values: Term, body: Piece) -> Piece:
        sort = Sort.BOOLEAN if self.kind in ("forall", "exists") else Sort.OBJECT
        function = bind("function", variable, (), body.as_object)
        return piece(
            self.node,
            "",
            objects.call("such a loop", objects.FOLDS[self.kind], values, function, sort=sort),
        )

    def _between(self, clause: Between, rest: Sequence[Clause]) -> Piece:
        r, name = self.r, clause.name
        first, below = _end(r, clause.lower, 1, "max")
        last, above = _end(r, clause.upper, -1, "min")
        if first == UNBOUNDED and self.kind == "exists":
            if name.name in _CAPACITIES:
                r.doubted.append(name)
                first = UNBOUNDED if r.other_first is None else number(1)
        elif first == UNBOUNDED:
            if last != UNBOUNDED and self.kind == "sum":
                raise name.mistake(f"give the first value too, as in 1 ≤ {name.name}")
            first = number(1 if last == UNBOUNDED else r.first_below(name))
            below = End(name, False)
        lower = "1" if below and below.node is name else below and r.text(below.node)
        signs = ["<" if end and end.is_strict else "≤" for end in (below, above)]
        if above:
            shown = (
                f"{lower} {signs[0]} " * bool(lower)
                + f"{name.name} {signs[1]} {r.text(above.node)}"
            )
        else:
            shown = (
                f"{name.name} {'>' if signs[0] == '<' else '≥'} {lower}"
                if lower
                else f"{name.name} ∈ ℤ"
            )
        further = [
            f"({name.name} {sign[end.is_strict]} {r.text(end.node)})"
            for ends, sign in ((clause.lower, "≥>"), (clause.upper, "≤<"))
            for end in ends[1:]
        ]
        self._shown[id(clause)] = ", ".join([shown, *further])
        return self._bound(name, (first, last), rest, clause)

    def _bound(
        self, name: Node, over: Over, rest: Sequence[Clause], clause: Between | None = None
    ) -> Piece:
        r, node = self.r, self.node
        match over:
            case Constant(int(first)), Constant(int(last)) if 0 <= last - first < _MOST_TURNS:
                return self._together(
                    [self._at(name, piece(name, "", k), rest) for k in range(first, last + 1)]
                )
        filters = [*_leading_filters(rest)]
        with r.binding(name, lowest_entry(over, r.least)) as variable:
            kept, body = term_of(self._tests(filters)), self.over(rest[len(filters) :])
        if self.kind == "sum" and over[-1] == UNBOUNDED:
            over = self._as_far_as_the_parts(name, variable, over[0], kept, body, clause)
        over, kept, term = _over_parts(r, variable, over, kept, body.term)
        if self.kind == "list" or body.sort is Sort.OBJECT:
            if UNBOUNDED in over:
                raise name.mistake(f"{name.name} needs a first and a last value here")
            values = (
                over[0] if len(over) == 1 else objects.call("", lambda a, b: range(a, b + 1), *over)
            )
            return self._in_python(
                variable,
                values,
                self._only_if(piece(node, "", kept).value, replace(body, term=term, items=None)),
            )
        if self.kind == "sum":
            return piece(node, "", summed(variable, over, kept, term, r.least), body.below)
        if over[0] == UNBOUNDED or r.least[variable.name] < 0:
            term = _either_way_in_time(variable, term)
        return piece(
            node, "", quantified(self.kind == "forall", variable, over, kept, term, r.least)
        )

    def _as_far_as_the_parts(
        self,
        name: Node,
        variable: Bound,
        first: Term,
        kept: Term,
        body: Piece,
        clause: Between | None,
    ) -> Over:
        """Σ_j min(L, μ_j) runs over the parts of μ, and Σ_j j·u_j over the sites of u."""
        r = self.r
        uses = [x for x in r.indexed if x.at == variable and variable not in subterms(x.owner.term)]
        inside = {*subterms(kept, body.term)}
        owners = {x.owner.term: x.owner for x in uses if x.term in inside}
        are_states = {owner.sort is Sort.STATE for owner in owners.values()}
        is_bare = clause is not None and not clause.lower and not clause.upper
        later = [x for x in r.indexed if x.owner.term in owners and _is_at_least(x.at, variable)]
        vanishes = _is_zero(r, substitute(body.term, {x.term: number(0) for x in later}))
        is_over_parts = is_bare and are_states == {False} and len(owners) == 1
        if clause is None or len(are_states) != 1 or not (vanishes or is_over_parts):
            raise self.node.mistake("say what the sum runs over, as in Σ_{i=1}^L or Σ_{j ∈ ρ10(u)}")
        if are_states == {True} and is_bare:  # Sites count from 0, and this was read with j ≥ 1.
            zero = name.like("number", Token("NUMBER", "0", name.place))
            clause.lower.append(End(zero, False))
            raise _ReadAgain
        sizes = [
            (Symbol(applied(r.system.operator("length"), term)), f"length({owner.text})")
            if owner.sort is Sort.STATE
            else (BUILTINS["len"](Symbol(term)), f"#{owner.text}")
            for term, owner in owners.items()
        ]
        last = sizes[0][1] if len(sizes) == 1 else f"max({', '.join(text for _, text in sizes)})"
        lower = r.text(clause.lower[0].node) if clause.lower else str(first.value)  # type: ignore[attr-defined]
        sign = "<" if clause.lower and clause.lower[0].is_strict else "≤"
        self._shown[id(clause)] = f"{lower} {sign} {name.name} ≤ {last}"
        return first, reduce(BUILTINS["max"], (size for size, _ in sizes)).term


def _leading_filters(clauses: Sequence[Clause]) -> Iterator[Filter]:
    for clause in clauses:
        if not isinstance(clause, Filter):
            return
        yield clause


def _end(r: Reader, ends: Sequence[End], step: int, tightest: str) -> tuple[Term, End | None]:
    """The nearest integer inside the ends, and the first of them for the echo."""
    values = []
    for end in (x for x in ends if x.node.rule != "infinity"):
        made = r.number(r(end.node))
        if made.sort is Sort.OBJECT:
            made = piece(end.node, "", r.term(made, Sort.INTEGER))
        x, below = made.value, made.below
        # Round to the inside of the range: j < 7/2 is j ≤ 3, and so is j < 4.
        x = x + step if end.is_strict else x
        values.append(x if below == 1 else -(-x // below) if step > 0 else x // below)
    return (term_of(reduce(BUILTINS[tightest], values)), ends[0]) if values else (UNBOUNDED, None)


def _over_parts(
    r: Reader, variable: Bound, over: Over, kept: Term, body: Term
) -> tuple[Over, Term, Term]:
    """Where j runs from 1 to #μ and stands only in μ_j, it may as well run over the parts."""
    for use in (x for x in r.indexed if x.at == variable and x.owner.sort is Sort.SEQUENCE):
        rest = subterms(*(substitute(x, {use.term: number(0)}) for x in (kept, body)))
        if over == (number(1), applied("sequence_size", use.owner.term)) and variable not in rest:
            kept, body = (substitute(x, {use.term: variable}) for x in (kept, body))
            return (use.owner.term,), kept, body
    return over, kept, body


def _is_at_least(index: Term, variable: Bound) -> bool:
    match index:
        case Term("plus", _, (x, Constant(int(more))) | (Constant(int(more)), x)):
            return x == variable and more >= 0
    return index == variable


def _is_zero(r: Reader, term: Term) -> bool:
    match term:
        case Term("times", _, parts):
            return any(_is_zero(r, x) for x in parts)
        case Term("minimum", _, parts) if min(map(r.lowest, parts)) >= 0:
            return any(_is_zero(r, x) for x in parts)
        case Term("plus" | "minus" | "minimum" | "maximum", _, parts):
            return all(_is_zero(r, x) for x in parts)
    return term == number(0)


def _either_way_in_time(variable: Bound, body: Term) -> Term:
    """T^t with a negative t goes back, which is another operator."""
    back = {
        x: Term(x.operator.replace("after", "solve"), x.sort, x.arguments)
        for x in subterms(body)
        if x.operator.endswith("after") and variable in subterms(x.arguments[1])
    }
    for forward in reversed(back):
        steps = Symbol(forward.arguments[1])
        body = (
            ((steps >= 0) & Symbol(body))
            | ((steps < 0) & Symbol(substitute(body, {forward: back[forward]})))
        ).term
    return body


def shown_target(target: Node) -> str:
    return target.name or f"({', '.join(map(shown_target, target.nodes))})"


@contextmanager
def assigned(r: Reader, target: Node, value: Piece) -> Iterator[None]:
    """Gives the value to a name, or its entries to several."""
    with ExitStack() as names:
        if target.name:
            names.enter_context(r.naming(target, value))
        else:
            count = len(target.nodes)
            if value.items is not None and len(value.items) != count:
                raise target.mistake(f"these are {count} names for {len(value.items)} values")
            for k, part in enumerate(target.nodes):
                entry = objects.call("", lambda x, k=k: _unpacked(x, count)[k], value.as_object)
                item = value.items[k] if value.items else Piece(part, "", entry)
                names.enter_context(assigned(r, part, item))
        yield


def _unpacked(values: Any, count: int) -> list[Any]:
    if len(entries := list(values)) != count:
        raise TypeError(f"{values} does not have {count} entries")
    return entries
