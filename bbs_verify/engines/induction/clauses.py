"""One way to write each condition, whatever way it was typed. Nothing here is trusted.

A condition becomes *clauses*, all of which must hold. A clause is a tuple of *literals*, one of
which must hold: comparisons, their negations, and other truth values. Both sides of a comparison
of integers are multiplied out, with each term on the side where it is positive.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache, reduce
from itertools import product
from math import gcd, inf, prod

from ...kernel.facts import FACTS
from ...terms.definedness import has_value
from ...terms.operators import applied
from ...terms.terms import (
    FALSE,
    TRUE,
    UNBOUNDED,
    Binder,
    Constant,
    Sort,
    Term,
    Variable,
    conjuncts,
    number,
    subterms,
)

Clause = tuple[Term, ...]
Least = Mapping[str, int]
Polynomial = dict[tuple[Term, ...], int]
"""The coefficient of each product of terms. The empty product is 1."""

MOST_CLAUSES, _MOST_PRODUCTS = 48, 64


class TooLarge(Exception):
    """The condition is better left as it was typed."""


@lru_cache(maxsize=4096)
def _shape(term: Term, named: bool) -> str:
    """A text that orders terms. Unless it is `named`, all variables of a sort look alike."""
    if isinstance(term, Constant):
        return str(term.value)
    if not term.arguments:
        return f"{term.sort.name}{getattr(term, 'name', '') * named}"
    parts = (*term.arguments, term.body) if isinstance(term, Binder) else term.arguments
    return f"{term.operator}({','.join(_shape(x, named) for x in parts)})"


def order(term: Term) -> tuple[object, ...]:
    return term.size, _shape(term, False), _shape(term, True)


def polynomial(term: Term) -> Polynomial:
    total = Counter[tuple[Term, ...]]()
    match term:
        case Constant(int(value)):
            total[()] = value
        case Term("plus" | "minus" as name, _, (a, b)):
            total.update(polynomial(a))
            (total.update if name == "plus" else total.subtract)(polynomial(b))
        case Term("times", _, (a, b)):
            for (x, c), (y, d) in product(polynomial(a).items(), polynomial(b).items()):
                total[tuple(sorted(x + y, key=order))] += c * d
        case _:
            total[term,] = 1
    if len(total) > _MOST_PRODUCTS:
        raise TooLarge
    return {factors: c for factors, c in total.items() if c}


def _in_order(p: Polynomial) -> list[tuple[tuple[Term, ...], int]]:
    return sorted(p.items(), key=lambda item: (not item[0], [*map(order, item[0])]))


def _sum(p: Polynomial, sign: int) -> list[Term]:
    """The summands that have this sign, without it."""
    return [
        reduce(lambda a, b: applied("times", a, b), [number(abs(c))] * (abs(c) > 1) + [*factors])
        if factors
        else number(abs(c))
        for factors, c in _in_order(p)
        if c * sign > 0
    ]


def _side(p: Polynomial, sign: int) -> Term:
    return reduce(lambda a, b: applied("plus", a, b), _sum(p, sign) or [number(0)])


def written(p: Polynomial) -> Term:
    if not p.keys() - {()}:
        return number(p.get((), 0))
    return reduce(lambda a, b: applied("minus", a, b), _sum(p, -1), _side(p, 1))


def tidy(whole: Term) -> Term:
    """With every integer multiplied out, and the arguments of min and max in order."""
    done: dict[Term, Term] = {}
    for old in subterms(whole):
        term = replace(old, arguments=tuple(done[x] for x in old.arguments))
        if term.operator in ("minimum", "maximum"):
            term = replace(term, arguments=tuple(sorted(term.arguments, key=order)))
        arithmetic = term.operator in ("plus", "minus", "times")
        done[old] = written(polynomial(term)) if arithmetic else term
    return done[whole]


def at_least(term: Term, least: Least) -> float:
    """A lower bound that z3 can confirm from the facts on signs. It may be -inf."""
    if term == UNBOUNDED:
        return -inf

    def of_factor(x: Term) -> float:
        if isinstance(x, Variable):
            return least.get(x.name, -inf)
        if x.operator in ("minimum", "maximum"):
            return (min if x.operator == "minimum" else max)(
                at_least(y, least) for y in x.arguments
            )
        return 0 if f"{x.operator} is never negative" in FACTS else -inf

    total: float = 0
    for factors, c in polynomial(term).items():
        bounds = [*map(of_factor, factors)]
        if -inf in bounds or (factors and c < 0) or (len(factors) > 1 and min(bounds) < 0):
            return -inf
        total += c * prod(bounds)
    return total


def negated(term: Term) -> Term:
    return term.arguments[0] if term.operator == "negation" else applied("negation", term)


def any_of(literals: Iterable[Term]) -> Term:
    *first, last = [*literals] or [FALSE]
    return reduce(lambda a, b: applied("either", b, a), reversed(first), last)


def _comparison(equal: bool, difference: Term, least: Least) -> Term:
    """That the difference is 0, or else that it is not negative."""
    p = polynomial(difference)
    constant = p.pop((), 0)
    if not p:
        return TRUE if (constant == 0 if equal else constant >= 0) else FALSE
    if at_least(applied("minus", 0, difference), least) > 0:
        return FALSE
    if at_least(difference, least) >= int(equal):
        return FALSE if equal else TRUE
    divisor = gcd(*p.values()) * (-1 if equal and _in_order(p)[-1][1] > 0 else 1)
    if equal and constant % divisor:
        return FALSE
    p = {factors: c // divisor for factors, c in (*p.items(), ((), constant))}
    return applied("equal" if equal else "at_most", _side(p, -1), _side(p, 1))


def _literal(atom: Term, wanted: bool, least: Least) -> Term:
    atom = tidy(atom)
    if atom.operator in ("less", "at_most"):
        a, b = atom.arguments if wanted else atom.arguments[::-1]
        gap = int((atom.operator == "less") == wanted)
        return _comparison(False, applied("minus", b, applied("plus", a, gap)), least)
    if atom.operator == "equal":
        a, b = sorted(atom.arguments, key=order, reverse=True)
        if a.sort is Sort.INTEGER:
            atom = _comparison(True, applied("minus", b, a), least)
        else:
            atom = TRUE if a == b else applied("equal", a, b)
    if atom in (TRUE, FALSE):
        return TRUE if (atom == TRUE) == wanted else FALSE
    return atom if wanted else negated(atom)


def _clauses(term: Term, wanted: bool, least: Least) -> list[Clause]:
    match term:
        case Term("negation", _, (a,)):
            return _clauses(a, not wanted, least)
        case Term("equal", _, (a, b)) if a.sort is Sort.BOOLEAN:
            b = b if wanted else negated(b)
            halves = any_of([negated(a), b]), any_of([negated(b), a])
            return _clauses(applied("both", *halves), True, least)
        case Term("both" | "either" as name, _, (a, b)):
            first, second = _clauses(a, wanted, least), _clauses(b, wanted, least)
            joined = first + second
            if (name == "both") != wanted:
                joined = [x + y for x, y in product(first, second)]
            if len(joined) > MOST_CLAUSES:
                raise TooLarge
            return joined
    literal = _literal(term, wanted, least)
    return [] if literal == TRUE else [()] if literal == FALSE else [(literal,)]


def clauses_of(condition: Term, least: Least) -> list[Clause]:
    """A literal that may lack a value stays behind those that may guard it."""

    def place(literal: Term) -> tuple[object, ...]:
        needed = (_literal(x, True, least) for x in conjuncts(has_value(literal)))
        return (0, *order(literal)) if all(x == TRUE for x in needed) else (1,)

    found = [tuple(sorted(dict.fromkeys(c), key=place)) for c in _clauses(condition, True, least)]
    return [c for c in found if not any(_opposite(x, least) in c for x in c)]


def _opposite(literal: Term, least: Least) -> Term:
    return negated(literal) if literal.operator == "negation" else _literal(literal, False, least)
