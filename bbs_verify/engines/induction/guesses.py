"""Guesses the lemmas that a law may need. Nothing here is trusted.

A law is made of *moves*, which take a state to a state, such as T_M and Φ10^k, and of *quantities*,
which are read off a state, such as comaj and Σ λ. The guesses say what each move does to each
quantity, which moves commute, and which quantities are equal. Only those that hold at all the
samples are kept. They come simplest first, and the proof of one may use those before it.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from ...kernel.assembly import is_word
from ...kernel.plans import law_for
from ...systems.line.domains import U_PLUS, U_TILDE, U_TILDE_PLUS, U
from ...systems.line.machines import MACHINES
from ...terms.definedness import is_total
from ...terms.laws import FURTHER_STATES, Law, Parameter
from ...terms.operators import row_of
from ...terms.symbols import Symbol, build
from ...terms.terms import (
    STATE,
    TRUE,
    UNBOUNDED,
    Constant,
    Sort,
    Term,
    Variable,
    conjunction,
    conjuncts,
    further_state,
    number,
    parameter,
    substitute,
    subterms,
)
from .samples import Samples, combination

LEVELS = {"phi10": ("lambda10", "scatter"), "phi01": ("lambda01", "eliminations")}
"""For each elimination, the operators that are defined by recursion along it."""

_FEWEST_CASES = 12
"""A guess must be tried at so many samples."""
_MOST_MOVES, _MOST_QUANTITIES = 9, 14

_U, _V = Symbol(STATE), further_state("v")
_DES, _ASC, _BALLS = (build(name, _U).term for name in ("des", "asc", "balls"))
_SHIFT, _PHI10, _PHI01 = (build(name, _U, 1).term for name in ("shift", "phi10", "phi01"))
_CAPACITY, _STEPS, _INDEX, _CAPACITY_2, _STEPS_2 = _OWN = tuple(
    parameter(name) for name in ("M_", "k_", "L_", "N_", "j_")
)
"""The parameters of a move, of a quantity, and of a second move."""
_SHIFTS = build("shift", _U, _STEPS).term
_ARITHMETIC = {"plus", "minus", "times", "minimum", "maximum", "quotient", "remainder"}
_LOGIC = {"both", "either", "negation"}
_RELATIONS = {"equal", "less", "at_most"}


def samples_for(law: Law) -> Samples:
    return Samples([*law.parameters, *(Parameter(p.name, 0) for p in _OWN)], FURTHER_STATES)


def exponent(term: Term) -> Term | None:
    """The k of a power such as T_M^k or Φ10^k, or of U(k)."""
    is_power = row_of(term).iterated or term.operator == "after"
    return term.arguments[1] if is_power else None


def fixed_arguments(term: Term) -> list[Term]:
    """The capacities and sites that its machine must know before it reads a cell."""
    if term.operator not in MACHINES or term.arguments[0].sort in (Sort.INTEGER, Sort.BOOLEAN):
        return []
    return [x for x in term.arguments if x.sort is Sort.INTEGER and x != exponent(term)]


def joined(*terms: Term) -> Term | None:
    """The u ++ v in them, if it is the only such term and joins their only two states."""
    parts = list(subterms(*terms))
    states = {x for x in parts if x.sort is Sort.STATE and (x == STATE or isinstance(x, Variable))}
    match [x for x in parts if x.operator == "concat"]:
        case [both] if len(states) == 2 and states == {*both.arguments}:
            return both
    return None


def has_machines(*terms: Term, cut: bool = False) -> bool:
    """Whether the search for an invariant may take them. With `cut`, u ++ v counts as one state."""
    both = joined(*terms) if cut else None
    return all(
        part.operator in (*MACHINES, "equal") and isinstance(exponent(part), Constant | None)
        if part.arguments
        else bool(both) or not (isinstance(part, Variable) and part.sort is Sort.STATE)
        for part in subterms(*terms)
        if part != both and not is_word(part)
    )


def guesses(goal: Law, samples: Samples) -> list[Law]:
    """Those with machines come first, since they need no other lemma."""
    found = {(law.domain, law.statement): law for law in _Guesser(goal, samples).laws()}
    return sorted(found.values(), key=lambda law: not has_machines(law.domain, law.statement))


def _at(term: Term, state: Term) -> Term:
    return substitute(term, {STATE: state})


def _equal(left: Term, right: Term) -> Term:
    return (Symbol(left) == Symbol(right)).term


def _variables(*terms: Term) -> list[Variable]:
    """The parameters in them."""
    return [x for x in subterms(*terms) if isinstance(x, Variable) and x.sort is Sort.INTEGER]


def _states_in(term: Term) -> set[Term]:
    """The outermost states."""
    if term.sort is Sort.STATE:
        return {term}
    return {state for argument in term.arguments for state in _states_in(argument)}


def _moves(terms: Sequence[Term]) -> Iterator[Term]:
    """Each step and each power, at u and with parameters of its own."""
    for term in terms:
        sorts = [argument.sort for argument in term.arguments]
        if term.sort is not Sort.STATE or sorts not in (
            [Sort.STATE] + [Sort.INTEGER] * n for n in range(3)
        ):
            continue
        if term.operator == "after":
            bounded = term.arguments[2] != UNBOUNDED
            yield (build("carrier", _U, _CAPACITY) if bounded else build("evolve", _U)).term
            yield build("after", _U, _STEPS, _CAPACITY if bounded else None).term
        elif term.operator == "solve":
            yield build("evolve", _U).term
        elif exponent(term):
            yield build(term.operator, _U, 1).term
            if not isinstance(exponent(term), Constant):
                yield build(term.operator, _U, _STEPS).term
        elif is_total(term) and term.operator != "reverse":
            yield build(term.operator, _U, *[_CAPACITY] * (len(sorts) - 1)).term


def _quantities(terms: Sequence[Term]) -> Iterator[Term]:
    """What the terms read off one state, at u, and with a parameter for any varying integer."""
    for term in terms:
        if term.operator.endswith(("_max", "_min")):
            term = build(f"{term.operator}_or", *term.arguments, 0).term
        if term.operator == "sigma":
            continue  # The facts take it from its rigging.
        if term.sort is Sort.STATE or term.operator in _ARITHMETIC | _LOGIC | _RELATIONS:
            continue
        if len(states := _states_in(term)) != 1 or term.operator.startswith("in_u"):
            continue
        term = substitute(term, {states.pop(): STATE})
        integers = {
            x
            for part in subterms(term)
            if part.operator not in _ARITHMETIC and not part.operator.endswith("_or")
            for x in part.arguments
            if x.sort is Sort.INTEGER and x != UNBOUNDED
        }
        term = substitute(term, dict.fromkeys(integers, _INDEX)) if len(integers) == 1 else term
        if all(is_total(part) for part in subterms(term) if part.arguments):
            yield term


def _order(move: Term) -> tuple[bool, ...]:
    """Λ first and then the eliminations, since the lemmas on other moves need theirs."""
    return _STEPS in move.arguments, move.operator != "shift", move.operator not in LEVELS


class _Guesser:
    def __init__(self, goal: Law, samples: Samples) -> None:
        self.goal, self.samples = goal, samples
        terms = list(subterms(goal.domain, goal.statement))
        names = {term.operator for term in terms}
        self.recursive = bool(
            names & {*LEVELS["phi10"], *LEVELS["phi01"], "energy", "highest_load"}
        )

        lattice = bool(names & {"in_u_plus", "in_u_tilde_plus"})
        uses_01 = bool(names & {"phi01", *LEVELS["phi01"]})
        in_u = samples.values(U.membership)
        outside = not all(in_u[k] for k in samples.inside(goal.domain, ()))
        outside |= "solve" in names
        self.domains = [TRUE] * (outside or (uses_01 and not lattice)) + [U.membership]
        self.domains += [
            d.membership for d in (U_TILDE, U_PLUS, U_TILDE_PLUS) if d.membership.operator in names
        ]
        """Widest first."""

        extra = [_SHIFT, _PHI10, *[_PHI01] * uses_01] if self.recursive else []
        extra += [_SHIFT] * bool(names & set(LEVELS))
        extra += [build("phi10", _U, _STEPS).term] * ("riggings_of" in names)
        moves = dict.fromkeys([*extra, *_moves(terms)])
        if any(g.operator in LEVELS and _STEPS in g.arguments for g in moves):
            moves[_SHIFTS] = None
        self.moves = sorted(moves, key=_order)[:_MOST_MOVES]
        quantities = [_DES, *[_ASC] * (uses_01 or outside), _BALLS]
        if "carrier" in {g.operator for g in moves} and names & {"comaj", "maj"}:
            quantities.append(build("energy", _U, _INDEX).term)
        if names & {"scatter", "eliminations"}:
            quantities.append(build("rigging_size", build("rho10", _U)).term)
        if "riggings_of" in names:
            quantities.append(build("rho10", _U).term)
        if names & {"scatter", "eliminations", "lambda01", "highest_load"}:
            quantities.append(build("lambda10", _U).term)
        for name in sorted(names & {"scatter", "eliminations"}):
            mu = build("shape", build(name, _U))
            quantities += [build("sequence_size", mu).term, build("conjugate", mu).term]
        self.quantities = list(dict.fromkeys([*quantities, *_quantities(terms)]))[:_MOST_QUANTITIES]

    def laws(self) -> Iterator[Law]:
        for g in self.moves:
            for domain in self.domains:
                yield from self._law(_at(domain, g), [domain]) if domain != TRUE else ()
        for k, g in enumerate(self.moves):
            for h in self.moves[: k + 1]:
                h = substitute(h, {_CAPACITY: _CAPACITY_2, _STEPS: _STEPS_2})
                if h.operator != g.operator or _CAPACITY in g.arguments:
                    yield from self._exchange(g, h)
        for k, f in enumerate(self.quantities):
            yield from self._alone(f, self.quantities[:k])
            for g in self.moves:
                yield from self._effect(g, f)
        yield from self._joins() if "concat" in self.goal.operators else ()
        yield from self._from_the_goal()

    def _joins(self) -> Iterator[Law]:
        """Each quantity of u ++ v, by those of u and of v."""
        both, in_u = build("concat", _U, _V).term, U.membership
        domains = [TRUE, _at(in_u, _V), conjunction(in_u, _at(in_u, _V))]
        yield from self._law(_at(in_u, both), [in_u])
        for f in filter(has_machines, self.quantities):
            if f.sort is Sort.INTEGER:
                whole, parts = _at(f, both), [f, _at(f, _V)]
                yield from (exact := [*self._linear(whole, parts, domains)])
                total = Symbol(parts[0]) + Symbol(parts[1])
                for bound in () if exact else (Symbol(whole) <= total, Symbol(whole) >= total):
                    yield from self._law(bound.term, domains)

    def _law(self, statement: Term, domains: Iterable[Term] = ()) -> Iterator[Law]:
        """The statement on the widest domain where it seems true, if there is one."""
        for domain in domains or self.domains:
            for least in (0, 1, 2):
                parameters = tuple(Parameter(p.name, least) for p in _variables(domain, statement))
                law = law_for(parameters, domain, statement)
                enough = len(self.samples.inside(domain, parameters)) >= _FEWEST_CASES
                if enough and self.samples.failure(law) is None:
                    yield law
                    return

    def _linear(
        self, target: Term, features: Sequence[Term], domains: Sequence[Term] = ()
    ) -> Iterator[Law]:
        """The target as a sum of multiples of the features. Earlier features are preferred."""
        features = [f for f in dict.fromkeys(features) if f != target]
        known = set(_variables(target))
        features = [f for f in features if known.issuperset(_variables(f))]
        for domain in domains or self.domains:
            cases = self.samples.inside(domain, [Parameter(p.name, 1) for p in known])
            columns = [[self.samples.values(t)[k] for k in cases] for t in (target, *features)]
            if len(cases) < _FEWEST_CASES or None in columns[0]:
                continue
            usable = {f: c for f, c in zip(features, columns[1:], strict=True) if None not in c}
            if (total := combination(columns[0], usable)) is not None:
                yield from self._law(_equal(target, total), [domain])
                return

    def _alone(self, f: Term, earlier: Sequence[Term]) -> Iterator[Law]:
        """f by the quantities before it, at its least parameter, and where no ball is left."""
        if f.sort is not Sort.INTEGER:
            same = (law for e in earlier if e.sort is f.sort for law in self._law(_equal(f, e)))
            yield from [*same][:1]
            return
        others = [e for e in earlier if e.sort is Sort.INTEGER]
        after_one = [_at(_DES, _PHI10)] * self.recursive * (f != _DES)
        yield from self._linear(f, [number(1), *others, *after_one])
        if has_machines(f) and f != _DES:
            if _INDEX in _variables(f):
                yield from self._linear(substitute(f, {_INDEX: number(0)}), [number(1), *others])
            if _PHI10 in self.moves or _PHI01 in self.moves:
                yield from self._law(((Symbol(_DES) > 0) | (Symbol(f) == 0)).term)

    def _exchange(self, g: Term, h: Term) -> list[Law]:
        """Two moves commute. Or an elimination passes the other at the price of a shift."""
        laws = list(self._law(_equal(_at(g, h), _at(h, g))))
        if not laws and h.operator in LEVELS and has_machines(g):
            lower = substitute(g, {_CAPACITY: (Symbol(_CAPACITY) - 1).term})
            laws += self._law(_equal(_at(h, g), _at(_SHIFT, _at(lower, h))))
        if not laws and g.operator in LEVELS and _STEPS in g.arguments and has_machines(h):
            laws += self._law(_equal(_at(g, h), _at(_SHIFTS, _at(h, g))))
        return laws

    def _effect(self, g: Term, f: Term) -> Iterator[Law]:
        """What the move g does to the quantity f."""
        target, power = _at(f, g), _STEPS in g.arguments
        if g.operator in LEVELS and not has_machines(f):
            return  # The definition says it.
        if f.sort is not Sort.INTEGER:
            yield from (kept := list(self._law(_equal(target, f))))
            if f.sort is Sort.RIGGING and not kept:
                speeds = [Symbol(number(1)), *map(Symbol, _variables(f))]
                speeds += [
                    build("minimum", x, _CAPACITY) for x in speeds if _CAPACITY in g.arguments
                ]
                for speed in speeds:
                    moved = build("sigma", f, Symbol(_STEPS) * speed if power else speed)
                    yield from self._law(_equal(target, moved.term))
            return
        gains = [
            number(1),
            _DES,
            _BALLS,
            *(e for e in self.quantities if e.sort is Sort.INTEGER and has_machines(e)),
        ]
        gains += [substitute(e, {_INDEX: _CAPACITY}) for e in gains]
        if power:
            gains = [(Symbol(_STEPS) * Symbol(e)).term if e != number(1) else _STEPS for e in gains]
        deeper = substitute(f, {_INDEX: (Symbol(_INDEX) + 1).term})
        own = deeper if g.operator in LEVELS and not power else f
        exact = list(self._linear(target, [own, *gains]))
        yield from exact
        if not exact:
            yield from self._bounds(Symbol(target), Symbol(f), power)

    def _bounds(self, later: Symbol, now: Symbol, power: bool) -> Iterator[Law]:
        """The quantity rises or falls by at most a little, or by at least 1 if there is a ball."""
        unit = Symbol(_STEPS if power else number(1))
        for high, low in ((later, now), (now, later)):
            weak = [high >= low, high + unit >= low, high + 2 * unit >= low]
            yield from next(filter(None, (list(self._law(x.term)) for x in weak)), [])
            yield from self._law(((Symbol(_DES) == 0) | (high >= low + unit)).term)

    def _from_the_goal(self) -> Iterator[Law]:
        """What remains of the goal for the machines, and how its conditions pass through Φ10."""
        goal, simpler = self.goal, self._simpler()
        own: list[Term] = [parameter(p.name) for p in goal.parameters]
        powers = [
            p
            for p in own
            if any(
                exponent(t) and p in subterms(exponent(t) or p) for t in subterms(goal.statement)
            )
        ]
        statements = [goal.statement, substitute(goal.statement, simpler)]
        domain = conjunction(*filter(has_machines, conjuncts(goal.domain)))
        for ones in ([], *([p] for p in powers)):
            put: dict[Term, Term] = dict.fromkeys(ones, number(1))
            for part in (part for whole in statements for part in conjuncts(whole)):
                part, where = substitute(part, put), substitute(domain, put)
                used = {p.name for p in _variables(where, part)}
                law = law_for(tuple(p for p in goal.parameters if p.name in used), where, part)
                if has_machines(part) and part != goal.statement and not self.samples.failure(law):
                    yield law
        for atom in subterms(goal.domain, goal.statement) if self.recursive else ():
            compares = atom.operator == "equal" and atom.arguments[0].sort is Sort.STATE
            if compares and has_machines(atom) and atom != goal.statement:
                yield from self._law(((Symbol(_DES) > 0) | Symbol(atom)).term)
                for lowered in (c for n in range(len(own) + 1) for c in combinations(own, n)):
                    lower = {p: (Symbol(p) - 1).term for p in lowered} | {STATE: _PHI10}
                    yield from self._law(_equal(atom, substitute(atom, lower)))

    def _simpler(self) -> dict[Term, Term]:
        """For each integer in the goal that has no machine, an equal one that has."""
        goal, found = self.goal, {}
        cases = self.samples.inside(goal.domain, goal.parameters)
        features = [number(1), _DES, _BALLS, _at(_DES, _PHI10)]
        features += [f for f in self.quantities if f.sort is Sort.INTEGER and not _variables(f)]
        features += [
            t
            for t in subterms(goal.statement)
            if t.sort is Sort.INTEGER and t.operator not in _ARITHMETIC
        ]
        for term in subterms(goal.statement):
            if (
                term.sort is Sort.INTEGER
                and term.operator not in _ARITHMETIC
                and not has_machines(term)
            ):
                rows = [k for k in cases if self.samples.values(term)[k] is not None]
                columns = {
                    f: [self.samples.values(f)[k] for k in rows]
                    for f in features
                    if has_machines(f)
                }
                usable = {f: column for f, column in columns.items() if None not in column}
                target = [self.samples.values(term)[k] for k in rows]
                if rows and (total := combination(target, usable)) is not None:
                    found[term] = total
        return found
