"""What an operator is tried on: probes such as T_M(u), and states and integers for them."""

import random
from dataclasses import dataclass
from functools import cache
from itertools import groupby, product

from ...systems.line.definitions.sets import words
from ...systems.line.definitions.words import Word, word
from ...terms.operators import OPERATORS
from ...terms.symbols import build
from ...terms.terms import (
    STATE,
    Sort,
    Term,
    Variable,
    literal,
    number,
    parameter,
    substitute,
    subterms,
)

LONG_STATES = 40
"""How many random states are tried after all the short ones."""

_VALUES = (0, 1, 2, 3, 4, 5, 7, 13)
_NEGATIVE_VALUES = (-1, -2, -3)
"""The integer arguments that are tried, and the further ones for an operator with no `least`."""


def _of_state(name: str, *more: object) -> Term:
    return build(name, STATE, *more).term


_FIRST, _SECOND = parameter("first"), parameter("second")

_ARGUMENTS = {
    Sort.STATE: (STATE, _of_state("evolve")),
    Sort.RIGGING: (_of_state("rho01"), _of_state("rho10")),
    Sort.SITES: (_of_state("ascents"), _of_state("descents")),
    Sort.SEQUENCE: (_of_state("block_lengths"), _of_state("lambda10")),
    Sort.CONFIGURATION: (_of_state("scatter"),),
    Sort.INTEGER: (_FIRST, _SECOND),
    Sort.BOOLEAN: (_of_state("in_u", 2), _of_state("in_u_tilde", 1)),
}
"""For each sort, the terms that stand for an operator's first and second argument of that sort."""

_STATISTICS = (_of_state("asc"), build("minus", _of_state("balls"), 2).term)

# The probes of `equal`. Each is true of some states and false of others, and between them either
# side may write its output before the other.
_EQUATIONS = [
    _STATISTICS,
    _ARGUMENTS[Sort.BOOLEAN],
    (_of_state("carrier", _FIRST), _of_state("evolve")),
    (_of_state("rho10"), build("sigma", _of_state("rho01"), 1).term),
    (_of_state("phi10", 1), _of_state("phi01", 1)),
    (_of_state("block_lengths"), literal((2, 1), Sort.SEQUENCE)),
    (_of_state("rho01"), literal((0, -1, -1), Sort.RIGGING)),
    (_of_state("ascents"), literal((3, 0), Sort.SITES)),
]


def probes(name: str) -> list[Term]:
    """The terms on which an operator is tried: it is applied to u, to parameters, or to terms."""
    operator = OPERATORS[name]
    if name == "equal":
        return [Term(name, Sort.BOOLEAN, sides) for sides in _EQUATIONS]
    sorts = operator.arguments
    choices = [tuple(_ARGUMENTS[sort][sorts[:k].count(sort)] for k, sort in enumerate(sorts))]
    if name in ("quotient", "remainder"):  # Also of a number whose steps grow.
        choices.append((build("minus", 5, build("times", 2, _of_state("comaj"))).term, number(3)))
        choices.append((build("minus", _of_state("maj"), _of_state("balls")).term, _FIRST))
    elif set(sorts) == {Sort.INTEGER}:
        choices.append(_STATISTICS)
    if name in ("psi10", "psi01"):  # Also Ψ(Φ(u), ρ(u)), where their queues never overflow.
        choices.append((_of_state(f"phi{name[3:]}", 1), _of_state(f"rho{name[3:]}")))
    return [Term(name, operator.result, arguments) for arguments in choices]


def stalled(probe: Term) -> Term:
    """The same on Φ10(u), so that a machine is also tried on ticks that bring it no cell."""
    return substitute(probe, {STATE: _of_state("phi10", 1)})


@dataclass(frozen=True)
class Trial:
    """Some states, with one choice of a probe's integers. None is an unbounded capacity."""

    parameters: dict[str, int | None]
    states: tuple[Word, ...]


def batches(probe: Term, length: int, seed: int, in_full: int) -> list[Trial]:
    """Up to the length `in_full`, every state with every value of one integer.

    Past it, and for two integers, which have too many pairs, the choices are dealt round: each
    state gets one, and each length gets them all.
    """
    choices, everything = _choices(probe, length), states(length, seed)
    if STATE not in subterms(probe):
        everything = everything[:2] + everything[-1:]
    elif len(choices[0]) > 1 or (choices[0] and in_full < length):
        hands = _dealt(len(choices), in_full if len(choices[0]) == 1 else -1, length, seed)
        return list(map(Trial, choices, hands))
    return [Trial(choice, everything) for choice in choices]


@cache
def _dealt(count: int, in_full: int, length: int, seed: int) -> list[tuple[Word, ...]]:
    dealt: list[list[Word]] = [[] for _ in range(count)]
    rng = random.Random(seed)
    for sites, alike in groupby(states(length, seed), lambda u: min(len(u), length + 2)):
        group, hands = list(alike), rng.sample(dealt, count)
        rng.shuffle(group)
        if sites <= in_full + 1:
            for hand in hands:
                hand += group
        else:
            for k in range(len(group) if sites > length + 1 else max(len(group), count)):
                hands[k % count].append(group[k % len(group)])
    return list(map(tuple, dealt))


def _choices(probe: Term, length: int) -> list[dict[str, int | None]]:
    row = OPERATORS[probe.operator]
    if (
        row.result is Sort.ARCS and len(row.arguments) == 1
    ):  # A machine follows the arc from one site.
        return [{"site": site} for site in range(length + 1)]
    least = row.least or 0
    if row.least is None and probe.operator not in ("equal", "solve"):
        least = min(_NEGATIVE_VALUES)
    names = [term.name for term in subterms(probe) if isinstance(term, Variable)]
    tried: list[int | None] = [x for x in _VALUES + _NEGATIVE_VALUES if x >= least]
    values = [tried + [None] * (row.may_be_unbounded and name == names[-1]) for name in names]
    return [dict(zip(names, choice, strict=True)) for choice in product(*values)]


@cache
def states(length: int, seed: int) -> tuple[Word, ...]:
    """Every state up to a length, and then random ones: most of 13 to 49 sites, some up to 200."""
    rng, found = random.Random(seed), list(words(length))
    for k in range(LONG_STATES):
        sites, longest = rng.randint(13, 49) if k % 4 else rng.randint(50, 200), 2 + k % 7
        cells: list[int] = []
        while len(cells) < sites:
            cells += [0] * rng.randint(k % 2, longest) + [1] * rng.randint(1, longest)
        found.append(word(cells[:sites]))
    return tuple(found)
