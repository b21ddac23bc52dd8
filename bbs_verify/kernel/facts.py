"""What a derivation may take from the definitions. z3 assumes these facts, and Coq proves them.

A new fact needs its lemma in proofs/Conjectures/Facts.v.

Each fact here is one line of a definition, or a plain property of finite sequences. None says how
the operators of the paper act on one another: that takes a lemma, a claim, or one of `theorems`.

A fact holds for all values of its variables, whatever an operator gives where it has no value. The
entries of a sequence and the sites of a set are never negative, and rows are sorted and not empty.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ..terms.operators import OPERATORS, row_of
from ..terms.symbols import TUPLES, Symbol, build, term_of
from ..terms.terms import Sort, Term, Variable, literal, subterms
from .theorems import Named, theorems

Parts = tuple[int, ...]


@dataclass(frozen=True)
class Auxiliary:
    """A function that only the facts speak of."""

    arguments: tuple[Sort, ...]
    result: Sort
    definition: Callable[..., object]


def _is_partition(p: Parts) -> bool:
    return all(a >= b for a, b in pairwise((*p, 1)))


def _first_difference(p: Parts, q: Parts) -> int:
    return next((i for i, (a, b) in enumerate(zip((*p, 0), (*q, 0), strict=False)) if a != b), 0)


_P, _N, _B, _ROWS = Sort.SEQUENCE, Sort.INTEGER, Sort.BOOLEAN, Sort.CONFIGURATION

AUXILIARY = {
    "prepend": Auxiliary((_N, _P), _P, lambda n, p: (max(n, 0), *p)),
    "part0": Auxiliary((_P, _N), _N, lambda p, i: p[i] if 0 <= i < len(p) else 0),
    "is_partition": Auxiliary((_P,), _B, _is_partition),
    "first_difference": Auxiliary((_P, _P), _N, _first_difference),
    "length_that_differs": Auxiliary(
        (_ROWS, _ROWS),
        _N,
        lambda r, s: min((x[0] for x in r + s if r.count(x) != s.count(x)), default=1),
    ),
    "no_entry_below_minus_one": Auxiliary((Sort.RIGGING,), _B, lambda J: min(J, default=0) >= -1),
}
"""`part0` counts from 0, and the operator `part` from 1."""

# To z3 two functions of one name are one function.
assert not AUXILIARY.keys() & OPERATORS.keys()


def of(name: str, *arguments: object) -> Symbol:
    """Applies an operator or an auxiliary function."""
    if name in AUXILIARY:
        return Symbol(Term(name, AUXILIARY[name].result, tuple(map(term_of, arguments))))
    return build(name, *arguments)


@dataclass(frozen=True)
class Fact:
    statement: Term
    about: tuple[Term, ...]
    """The search tries the fact where it meets these terms. They mean nothing to the check."""

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        found = (term for term in subterms(self.statement) if isinstance(term, Variable))
        return tuple(sorted(found, key=lambda variable: variable.name))


def _unfoldings(term: Term) -> Iterator[Symbol]:
    """The recursions that define a power and U(n).

    Φ^0(u) = u, and Φ^k(u) = Φ(Φ^(k-1)(u)) = Φ^(k-1)(Φ(u)), and so for T^k. Every state is in U(0),
    and u is in U(k) just when u is in U(1) and Φ01(u) is in U(k - 1).
    """
    name, whole = term.operator, Symbol(term)
    if row_of(term).iterated or name == "after":
        x, k, *capacity = map(Symbol, term.arguments)
        if term.sort is Sort.BOOLEAN:
            rest = build(name, x, 1) & build(name, build("phi01", x, 1), k - 1)
            yield ((k != 0) | whole) & ((k < 1) | (whole == rest))
            return

        def step(y: Symbol) -> Symbol:
            if not capacity:
                return build(name, y, 1)
            unbounded = capacity[0].term == literal(None, Sort.INTEGER)
            return build("evolve", y) if unbounded else build("carrier", y, *capacity)

        for equation in (
            (k != 0) | (whole == x),
            (k < 1) | (whole == step(build(name, x, k - 1, *capacity))),
            (k < 1) | (whole == build(name, step(x), k - 1, *capacity)),
        ):
            bounded = [c for c in capacity if c.term != literal(None, Sort.INTEGER)]
            yield (bounded[0] < 0) | equation if bounded else equation


def _facts_of_rigging(term: Term) -> Iterator[Symbol]:
    """Which riggings have no entry below -1, as Ψ10 and Ψ01 require.

    ρ has none, since the renumbering that gives it starts at -1. σ^k adds none if k ≥ 0.
    """
    if term.operator in ("rho10", "rho01"):
        yield of("no_entry_below_minus_one", term)
    elif term.operator == "sigma":
        rigging, k = term.arguments
        given = of("no_entry_below_minus_one", rigging) & build("at_most", 0, k)
        yield ~given | of("no_entry_below_minus_one", term)


def _variable(name: str, sort: Sort) -> Symbol:
    return Symbol(Variable("parameter", sort, name=name))


_x, _J = _variable("x", Sort.STATE), _variable("J", Sort.RIGGING)
_p, _q, _R, _S = (
    _variable("p", _P),
    _variable("q", _P),
    _variable("R", _ROWS),
    _variable("S", _ROWS),
)
_i, _j, _n = (_variable(name, _N) for name in "ijn")

EMPTY = literal((), Sort.SEQUENCE)


def _size(p: object) -> Symbol:
    return of("sequence_size", p)


def _powers() -> Named:
    powers = {name: of(name, _x, _i) for name in ("shift", "phi10", "phi01")}
    powers |= {"T": of("after", _x, _i, None), "T_M": of("after", _x, _i, _n)}
    for name, power in powers.items():
        cases = ("no step", "the last step", "the first step")
        for case, statement in zip(cases, _unfoldings(power.term), strict=True):
            yield f"{name}, {case}", statement, power
    for name in ("in_u", "in_u_tilde"):
        member = of(name, _x, _i)
        yield f"{name}, the first step", next(_unfoldings(member.term)), member


def _levels() -> Named:
    """λ and the rows are read off the states u, Φ(u), Φ²(u), ..., until no pair is left."""
    for pair, count, configuration, offset in (
        ("10", "des", "scatter", 1),
        ("01", "asc", "eliminations", 0),
    ):
        pairs, rest = of(count, _x), of(f"phi{pair}", _x, 1)
        lam, rows = of(f"lambda{pair}", _x), of(configuration, _x)
        whole = of("prepend", pairs, of(f"lambda{pair}", rest))
        yield f"lambda{pair}, no pair", (pairs > 0) | (lam == EMPTY), lam
        yield f"lambda{pair}, the first step", (pairs <= 0) | (lam == whole), lam
        part = of("part0", lam, _i)
        yield (
            f"lambda{pair}, a part",
            (_i < 0) | (part == of(count, of(f"phi{pair}", _x, _i))),
            part,
        )

        # The first elimination gives the rows of length 1. The others are those of Φ(u), with one
        # more box each. So the first column has a box for every row.
        mu, later = of("shape", rows), of("shape", of(configuration, rest))
        ones = of("rigging_size", of(f"rho{pair}", _x))
        columns = of("conjugate", mu) == of("prepend", _size(mu), of("conjugate", later))
        longer = (_size(mu) == ones + _size(later)) & ((_size(mu) == 0) | columns)
        yield f"{configuration}, no pair", (pairs > 0) | (mu == EMPTY), rows
        yield f"{configuration}, the first step", (pairs <= 0) | longer, rows
        J, rho = of("riggings_of", rows, _i), of(f"rho{pair}", of(f"phi{pair}", _x, _i - 1))
        moved = of("sigma", rho, -_i) if offset else rho
        yield f"{configuration}, the rows of one length", (_i < 1) | (moved == J), J


def _sequences() -> Named:
    """A sequence is empty, or an entry in front of a sequence. Past its end each `part0` is 0."""
    whole, size, part = of("prepend", _n, _p), _size(_p), of("part0", _p, _i)
    total, first = of("sequence_sum", _p), of("part0", _p, 0)
    yield "no entry", (size == 0) == (_p == EMPTY), size
    yield "the sum of no entry", (size > 0) | (total == 0), total
    yield "no part", (part >= 0) & (((_i >= 0) & (_i < size)) | (part == 0)), part
    sizes = (_size(whole) == size + 1) & (of("part0", whole, 0) == _n)
    yield "one more entry", (_n < 0) | sizes, whole
    larger = of("sequence_sum", whole)
    yield "the sum of one more entry", (_n < 0) | (larger == _n + total), larger
    later = of("part0", whole, _i)
    yield "a later part", (_i < 1) | (later == of("part0", _p, _i - 1)), later
    falls = of("is_partition", _p) & (_n >= 1) & (_n >= first)
    yield "a partition with one more part", of("is_partition", whole) == falls, whole
    yield "the empty partition", (size > 0) | of("is_partition", _p), of("is_partition", _p)

    numbered = of("part", _p, _i)
    yield "a numbered part", (_i < 1) | (numbered == of("part0", _p, _i - 1)), numbered
    entry = of("sequence_entry", _p, _i)
    yield "an entry", (_i < 0) | (_i >= size) | (entry == part), entry
    from_the_end = entry == of("part0", _p, size + _i)
    yield "an entry from the end", (_i >= 0) | (_i < -size) | from_the_end, entry
    start = of("first_parts", _p, _i)
    yield "no first part", (_i != 0) | (start == EMPTY), start
    yield "all the parts", (_i < size) | (start == _p), start
    upto, before = (of("sequence_sum", of("first_parts", _p, k)) for k in (_i, _i - 1))
    grown = upto == before + of("part0", _p, _i - 1)
    yield "the first parts, the last step", (_i < 1) | grown, upto
    last = of("part0", _p, _i - 1)
    for name, summand in (
        ("capped_sum", of("minimum", last, _n)),
        ("count_from", of("choose", _n <= last, 1, 0)),
        ("count", of("choose", last == _n, 1, 0)),
    ):
        upto, before = (of(f"sequence_{name}", of("first_parts", _p, k), _n) for k in (_i, _i - 1))
        grown = (_i < 1) | (size < _i) | (upto == before + summand)
        yield f"{name} of the first parts, the last step", ((_i != 0) | (upto == 0)) & grown, upto
    start = of("first_parts", whole, _i)
    shorter = of("prepend", _n, of("first_parts", _p, _i - 1))
    yield "the first parts", (_i < 1) | (start == shorter), start
    count = of("sequence_count", _p, _i)
    yield "an entry occurs", of("sequence_has", _p, _i) == (count > 0), of("sequence_has", _p, _i)
    for name in ("sequence_max", "sequence_min"):
        value = of(f"{name}_or", _p, _n)
        given = ((size > 0) | (value == _n)) & ((size == 0) | (value == of(name, _p)))
        yield f"{name} with a default", given, value
        yield (
            f"{name} without a default",
            (size == 0) | (of(name, _p) == of(f"{name}_or", _p, 0)),
            of(name, _p),
        )


def _partitions() -> Named:
    """A partition has positive parts that never rise. Its conjugate counts the same boxes."""
    other, size, part = ~of("is_partition", _p), _size(_p), of("part0", _p, _i)
    first, columns = of("part0", _p, 0), of("conjugate", _p)
    yield "a shape", of("is_partition", of("shape", _R)), of("shape", _R)
    yield "a conjugate", of("is_partition", columns), columns
    yield "conjugate twice", other | (of("conjugate", columns) == _p), columns
    yield "the number of columns", other | (_size(columns) == first), columns
    boxes = of("sequence_sum", columns) == of("sequence_sum", _p)
    yield "the boxes", boxes, columns
    yield "positive parts", other | (_i < 0) | (_i >= size) | (part >= 1), part
    lower = of("part0", _p, _j)
    yield "falling parts", other | (_i < 0) | (_j < _i) | (lower <= part), part, lower
    column = of("part0", columns, _j)
    same = (_j < part) == (_i < column)
    yield "a box", other | (_i < 0) | (_j < 0) | same, part, column
    largest, smallest = of("sequence_max", _p), of("sequence_min", _p)
    yield "the largest part", other | (size == 0) | (largest == first), largest
    last = of("part0", _p, size - 1)
    yield "the smallest part", other | (size == 0) | (smallest == last), smallest
    capped, start = of("sequence_capped_sum", _p, _i), of("first_parts", columns, _i)
    yield "the first columns", (_i < 0) | (capped == of("sequence_sum", start)), capped
    tall = of("sequence_count_from", _p, _i)
    yield "one column", (_i < 1) | (tall == of("part0", columns, _i - 1)), tall
    count = of("sequence_count", _p, _i)
    drop = of("part0", columns, _i - 1) - of("part0", columns, _i)
    yield "the parts of one size", (_i < 1) | (count == drop), count


def _equality() -> Named:
    """Two partitions, or two sets of rows, that differ do so at some place."""
    i = of("first_difference", _p, _q)
    differ = (i >= 0) & (of("part0", _p, i) != of("part0", _q, i))
    partitions = of("is_partition", _p) & of("is_partition", _q)
    yield "entry by entry", ~partitions | (_p == _q) | differ
    i = of("length_that_differs", _R, _S)
    differ = (i >= 1) & (of("riggings_of", _R, i) != of("riggings_of", _S, i))
    yield "length by length", (_R == _S) | differ


def _riggings() -> Named:
    moved, size, total = of("sigma", _J, _i), of("rigging_size", _J), of("rigging_sum", _J)
    yield "σ, no step", (_i != 0) | (moved == _J), moved
    twice = of("sigma", moved, _j)
    yield "σ twice", twice == of("sigma", _J, _i + _j), twice
    yield "σ and the size", of("rigging_size", moved) == size, of("rigging_size", moved)
    yield "σ and the sum", of("rigging_sum", moved) == total + _i * size, of("rigging_sum", moved)
    yield "the sum of no rigging", (size > 0) | (total == 0), total
    yield "the least sum", ~of("no_entry_below_minus_one", _J) | (total >= -size), total
    for term in (of("rho10", _x), of("rho01", _x), moved):
        yield f"{term.term.operator} and -1", next(_facts_of_rigging(term.term)), term


def _signs() -> Named:
    """Counts and sums of sites, as the table of operators marks them."""
    for name, row in OPERATORS.items():
        if row.never_negative and row.defined_if is None:
            arguments = [_variable(f"x{k}", sort) for k, sort in enumerate(row.arguments)]
            statement = of(name, *arguments) >= 0
            for x in arguments:
                if row.least is not None and x.term.sort is Sort.INTEGER:
                    statement |= x < row.least
            yield f"{name} is never negative", statement, of(name, *arguments)


FACTS = {
    name: Fact(statement.term, tuple(symbol.term for symbol in about))
    for group in (_powers, _levels, _sequences, _partitions, _equality, _riggings, _signs, theorems)
    for name, statement, *about in group()
}

THEOREMS = frozenset(name for name, *_ in theorems())
"""The names of the facts that are more than a line of a definition."""


def is_in_range(value: object, sort: Sort) -> bool:
    """Whether a constant is one of the values that the facts speak of."""
    if not isinstance(value, tuple):
        return True
    if sort is Sort.CONFIGURATION:
        return list(value) == sorted(value, reverse=True) and all(row[0] >= 1 for row in value)
    if sort in (Sort.RIGGING, Sort.SITES):
        entries = value if sort is Sort.RIGGING else {x for x in value if x >= 0}
        return list(value) == sorted(entries, reverse=True)
    return sort not in TUPLES or all(entry >= 0 for entry in value)
