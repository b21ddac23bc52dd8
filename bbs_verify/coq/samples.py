"""The arguments at which a Coq definition is compared with its Python twin.

An argument is chosen by its type in the Coq header, or by its name and type. So a new definition
needs nothing here, unless it takes a new kind of argument.
"""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from ..systems.line.definitions import configurations, elimination, evolution, words
from ..systems.line.definitions.words import Word

LENGTH = 10
"""Every word with no ball past this site is tried."""

VARIANTS = 7
"""The number of choices of the other arguments, for each word."""


@cache
def long_words() -> list[Word]:
    """Sparse, even and dense ones, and two with long blocks."""
    rng = random.Random(0)  # Only `random()` is promised to be the same in every version.
    mixed = [(24, 0.5), (40, 0.2), (48, 0.7), (70, 0.4)]
    drawn = [(*(int(rng.random() < density) for _ in range(n)), 1) for n, density in mixed]
    blocks = ["0" * 20 + "1" * 13 + "0011" * 3 + "01" * 5, "1" * 9 + "000111" * 3 + "0" * 9 + "11"]
    return drawn + [tuple(map(int, text)) for text in blocks]


@cache
def states(length: int) -> list[Word]:
    """In the order of Coq's `words length`, and made without the definitions under test."""
    short = (f"{1 << n | k:b}"[1:] + "1" for n in range(length + 1) for k in range(1 << n))
    return [(), *(tuple(map(int, text)) for text in short)]


@dataclass(frozen=True)
class Sample:
    """One argument, made from the word u in each language."""

    coq: str
    python: Callable[[Word], object]


def _fixed(coq: str, value: object) -> Sample:
    return Sample(coq, lambda _: value)


def _numbers(*values: int) -> list[Sample]:
    return [_fixed(str(value), value) for value in values]


@cache
def _scatter(u: Word) -> configurations.Rows:
    return configurations.scatter(u)


def _as_integer(number: Sample) -> Sample:
    return Sample(f"Z.of_nat ({number.coq})", number.python)


# These two grow with the word, so that large sites and capacities are tried too.
_BALLS = Sample("count true u", sum)
_SIZE = Sample("length u", len)
_ASCENTS = Sample("ascents u", lambda u: words.ascents(u))
_DESCENTS = Sample("descents u", lambda u: words.descents(u))
_ROWS = Sample("scatter u", lambda u: _scatter(u))

_BY_TYPE: dict[str, Sequence[Sample]] = {
    "Word": [Sample("u", lambda u: u)],
    "nat": [*_numbers(0, 1, 2, 3, 4), _BALLS, _SIZE],
    "Z": [*_numbers(1, -2, 0, 4, -1), *map(_as_integer, [_BALLS, _SIZE])],
    "bool": [_fixed("true", True), _fixed("false", False)],
    "option nat": [
        _fixed("Some 0", 0),
        _fixed("Some 2", 2),
        _fixed("Some 1", 1),
        _fixed("None", None),
        _fixed("Some 3", 3),
        _fixed("Some 4", 4),
        Sample(f"Some ({_BALLS.coq})", _BALLS.python),
    ],
    "list nat": [_ASCENTS, _DESCENTS, _DESCENTS, _ASCENTS, _fixed("[3; 1; 3]", (3, 1, 3))],
    "list Z": [
        Sample("block_lengths u", lambda u: words.block_lengths(u)),
        Sample("empty_boxes_before u", lambda u: words.empty_boxes_before(u)),
        _fixed("[12; 3; 3; 0]%Z", (12, 3, 3, 0)),
        _fixed("[]", ()),
        _fixed("[2; -2]%Z", (2, -2)),
    ],
    "list A": [_DESCENTS],
    "list Row": [_ROWS, Sample("rev (scatter u)", lambda u: _scatter(u)[::-1])],
    "list Arc": [Sample("arcs10 u", lambda u: evolution.arcs10(u))],
    "list (list Arc)": [
        Sample("draw_arcs u (true, false) []", lambda u: evolution.draw_arcs(u, (1, 0)))
    ],
    "bool * bool": [_fixed("(true, false)", (1, 0)), _fixed("(false, true)", (0, 1))],
    "Word -> Word": [
        Sample("shift", lambda _: words.shift),
        Sample("phi01", lambda _: elimination.phi01),
    ],
    "Word -> nat": [Sample("des", lambda _: words.des), Sample("asc", lambda _: words.asc)],
}

_BY_NAME: dict[tuple[str, str], Sequence[Sample]] = {
    ("cells", "Word"): [Sample("u ++ [false; false]", lambda u: (*u, 0, 0))],
    ("v", "Word"): [Sample("u", lambda u: u), _fixed("[false; true; true]", (0, 1, 1))],
    ("block", "Word"): [_fixed("[true]", (1,)), _fixed("[false; true]", (0, 1)), _fixed("[]", ())],
    ("width", "nat"): _numbers(1, 2, 3, 0),
    ("pair", "Word"): [_fixed("[true; false]", (1, 0)), _fixed("[false; true]", (0, 1))],
}


def samples_for(arguments: Sequence[tuple[str, str]]) -> list[list[Sample]] | None:
    """Some choices of all the arguments. None if a type is unknown."""
    pools = [_BY_NAME.get(argument) or _BY_TYPE.get(argument[1], ()) for argument in arguments]
    if not all(pools):
        return None
    count = min(VARIANTS, max(map(len, pools), default=1))
    # Each argument starts elsewhere in its pool, so that two of one type differ.
    return [[pool[(k + j) % len(pool)] for j, pool in enumerate(pools)] for k in range(count)]


_SHAPES = [(), (1,), (2,), (1, 1), (2, 1), (2, 2), (3, 1), (1, 1, 1), (2, 2, 1)]
_CARRIER_SHAPES = [
    ((1,), (2,)),
    ((2,), (1, 2)),
    ((1, 1), (1,)),
    ((2, 1), (3,)),
    ((2, 2), (2, 1)),
    ((2, 1, 1), (1,)),
]
_POLYNOMIALS = [(), (1,), (-1, 2), (0, 1, 1), (1, -2), (3, 0, 0, 5)]


def stateless_cases(arguments: Sequence[tuple[str, str]]) -> list[tuple[object, ...]] | None:
    """For a function of numbers, shapes and polynomials. None if it takes anything else."""
    names = [name for name, _ in arguments]
    cases: list[dict[str, object]] = [{}]
    for name, kind in arguments:
        if name == "nu" and "lam" in names:
            continue
        if name == "lam" and "nu" in names:
            cases = [c | {"lam": lam, "nu": nu} for c in cases for lam, nu in _CARRIER_SHAPES]
            continue
        numbers = range(LENGTH + 1) if name == names[0] else (0, 1, 2, 3, 6)
        pools: dict[str, Sequence[object]] = {
            "nat": numbers,
            "Z": (-7, -1, *numbers),
            "Poly": _POLYNOMIALS,
        }
        if not (pool := _SHAPES if name == "lam" else pools.get(kind)):
            return None
        cases = [case | {name: value} for case in cases for value in pool]
    return [tuple(case[name] for name in names) for case in cases]
