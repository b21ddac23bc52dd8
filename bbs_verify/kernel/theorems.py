"""The facts that say how operators act on one another. Coq proves each, and z3 assumes it.

They are what the machines cannot show: how the soliton content is read off the carrier, and which
maps can be undone. `facts` adds them to its table.
"""

from collections.abc import Iterator

from ..terms.definedness import has_value
from ..terms.symbols import Symbol, build
from ..terms.terms import Sort, Term, Variable, conjuncts

Named = Iterator[tuple[str, Symbol, *tuple[Symbol, ...]]]
"""For each fact its name, its statement, and the terms that it is about."""

_x, _y = (Symbol(Variable("parameter", Sort.STATE, name=name)) for name in "xy")
_i, _n = (Symbol(Variable("parameter", Sort.INTEGER, name=name)) for name in "in")


def _comes_to(partial: Symbol, value: Symbol) -> Symbol:
    return _has_value(partial.term) & (partial == value)


def _has_value(term: Term) -> Symbol:
    """What the outermost operator asks, which is the last part of the condition."""
    return Symbol(conjuncts(has_value(term))[-1])


def _content() -> Named:
    levels, rows, balls = build("lambda10", _x), build("scatter", _x), build("balls", _x)
    content, energy = build("shape", rows), build("energy", _x, _i)
    yield "the soliton content", content == build("conjugate", levels), content
    yield "the levels fall", Symbol(Term("is_partition", Sort.BOOLEAN, (levels.term,))), levels
    highest = build("highest_load", _x)
    yield "the number of levels", build("sequence_size", levels) == highest, highest
    yield "the sum of the levels", build("sequence_sum", levels) == balls, levels
    first = build("sequence_sum", build("first_parts", levels, _i))
    yield "the first levels", (_i < 0) | (first == energy), energy
    pairs, left = (build(name, build("phi10", _x, _i)) for name in ("des", "balls"))
    yield "one level", (_i < 0) | (pairs == build("energy", _x, _i + 1) - energy), pairs
    yield "the balls that are left", (_i < 0) | (left == balls - energy), left

    other = ~build("in_u_plus", _x)
    for name, own, same in (("levels", "lambda01", levels), ("rows", "eliminations", rows)):
        yield f"the {name} of a lattice word", other | (build(own, _x) == same), build(own, _x)
    ascents, outside = build("asc", build("phi01", _x, _i)), ~build("in_u", _x, _i + 1)
    yield "a level by either elimination", (_i < 0) | outside | (ascents == pairs), ascents

    blocks = build("block_lengths", build("after", _x, _i, None))
    early = _i < build("separation_time", rows)
    yield "the blocks in the end", early | (blocks == content), blocks
    before, after = (build("sites_sum", build("positions", x)) for x in (_x, build("evolve", _x)))
    yield "how far the balls move", after == before + build("area", _x), after
    mirrored = build("reverse", _x, _i)
    kept = (build("lambda10", mirrored) == levels) & build("in_u", mirrored, 1)
    unfit = ~build("in_u", _x, 1) | (_i < build("length", _x))
    yield "the levels of a mirror image", unfit | kept, mirrored


def _inverses() -> Named:
    for name, capacity, negative in (("T", None, _i < 0), ("T_M", _n, (_n < 0) | (_i < 0))):
        solved, later = (build(power, _x, _i, capacity) for power in ("solve", "after"))
        yield f"{name}, solved forwards", negative | _comes_to(solved, later), solved
        yield f"{name}, undone", negative | _comes_to(build("solve", later, -_i, capacity), _x)
    earlier = build("solve", _x, -1, None)
    returns = _has_value(earlier.term) & (build("evolve", earlier) == _x)
    yield "the past of a lattice word", ~build("in_u_plus", _x) | returns
    back = build("unscatter", build("scatter", _x))
    yield "scatter, undone", _comes_to(back, _x), back
    yield "shift, undone", (_i < 0) | (build("sites_from", build("shift", _x, _i), _i) == _x)
    twice = build("reverse", build("reverse", _x, _i), _i)
    yield "reverse, undone", (_i < 0) | (twice == _x)
    both, cut = build("concat", _x, _y), build("length", _x) + 1
    first, second = (build(name, both, cut) for name in ("sites_before", "sites_from"))
    yield "concat, undone", (first == _x) & (second == _y)


def theorems() -> Named:
    yield from _content()
    yield from _inverses()
