"""The terms that are tried as the witness of an `exists`. Nothing here is trusted."""

from collections.abc import Iterator

from ...terms.binders import opened
from ...terms.operators import applied
from ...terms.terms import UNBOUNDED, Binder, Constant, Sort, Term, number, subterms
from .clauses import Clause, polynomial, tidy, written
from .steps import binders_in, is_free

_FEW = 8
"""A range of constants up to this size is tried value by value."""


def candidates(binder: Binder, clause: Clause) -> Iterator[tuple[Term, ...]]:
    """Each is some terms, one of which is to be a witness. Those easiest to prove come first."""
    variable, ends, body = opened(binder)
    terms = list(subterms(*clause))
    states = [x for x in terms if is_free(x) and x.sort is Sort.STATE]
    single = [*map(number, (0, 1, 2, -1)), *_solutions(variable, body)]
    if any(x.operator == "block_lengths" for x in subterms(body)):
        single += [applied("separation_time", applied("scatter", x)) for x in states]
    single += [x for x in ends if x != UNBOUNDED]
    single += [x for x in terms if x.sort is Sort.INTEGER and x != UNBOUNDED and not binders_in(x)]
    for x in states:
        single += [applied(name, x) for name in ("highest_load", "balls", "length", "des")]
    single += [applied(name, x, 1) for x in single for name in ("plus", "minus")]
    yield from ((x,) for x in dict.fromkeys(map(tidy, single)))
    match ends:
        case Constant(int(first)), Constant(int(last)) if 0 < last - first < _FEW:
            yield tuple(map(number, range(first, last + 1)))


def _solutions(variable: Term, body: Term) -> Iterator[Term]:
    """Where a comparison is linear in the variable, the value at which its sides meet."""
    for atom in subterms(body):
        if atom.operator in ("equal", "less", "at_most") and atom.arguments[0].sort is Sort.INTEGER:
            p = polynomial(applied("minus", *atom.arguments))
            if slope := p.pop((variable,), 0):
                rest = written({factors: -c if slope > 0 else c for factors, c in p.items()})
                if variable not in subterms(rest):
                    yield rest if abs(slope) == 1 else applied("quotient", rest, abs(slope))
