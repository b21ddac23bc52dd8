"""Random states and parameters that land inside a law's domain."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from operator import sub
from typing import Any

from ...python.syntax import constants_in
from ...systems.line.library import runs
from ...systems.line.library.scattering import scatter
from ...systems.line.library.state import State
from ...terms.evaluation import Call, Evaluation
from ...terms.laws import Law
from ...terms.system import Family
from .states import Dice, along_the_edge, apart, colliding, draw_runs, moments

Case = tuple[State, dict[str, Any]]
"""u, and the further states and the parameters by name."""

_LONGEST_STATE, _LONGEST_IN_CLASS = 400, 36
"""In sites. A counting claim gets short states, since the class of each must be rebuilt."""

_Arrangement = Callable[[list[int]], list[int]]

_ARRANGEMENTS: list[_Arrangement] = [*[list] * 8, along_the_edge, apart]
"""What is done to the runs that were drawn. Eight times in ten they stay as they are."""

_MOST_AIMED = 12
"""A state with more blocks is not aimed: some of its solitons collide at most times anyway."""

_HINTS = range(4, 2001)
"""The claim's constants in this range are used as sizes, such as the 50 of `balls(u) < 50`.
Smaller numbers come up anyway, and larger ones make a state too long to replay."""


class Cases:
    """Draws the cases of one law."""

    def __init__(self, law: Law) -> None:
        self.law = law
        numbers = () if law.counting else map(abs, _numbers_in(law))
        self.hints = sorted({number for number in numbers if number in _HINTS})
        self.longest = _LONGEST_IN_CLASS if law.counting else _LONGEST_STATE
        self.longest += max(self.hints, default=0)

    def draw(self, dice: Dice) -> Case | None:
        """A case in the domain, or None if three random states all miss it."""
        for arrange in (dice.choice(_ARRANGEMENTS), list, apart):
            place = dice.drawn, dice.hints, dice.thrown
            u, margin, dice.thrown = _state(*place, arrange, self.longest)
            further = {v.name: self._further(dice, u, v.family) for v in self.law.further}
            for drawn in _parameters(self.law, u, dice, self.longest):
                parameters = further | drawn
                if (inside := _shift_into(self.law, u, parameters, margin)) is not None:
                    return inside, parameters
        return None

    def _further(self, dice: Dice, u: State, family: Family) -> State:
        """Often akin to u, since a hypothesis such as μ(u) = μ(v) is rarely met by chance."""
        if dice.chance(0.4):
            v = dice.choice((runs.evolve(u), runs.shift(u, 1), runs.carrier(u, 2), u))
        else:
            v = State.from_runs(draw_runs(dice, self.longest))
        return runs.shift(v, _shift_into_family(v, family))

    def aim(self, dice: Dice, case: Case, calls: Sequence[Call]) -> Case | None:
        """The solitons of a case, moved to collide at a time that the claim's calls reached.

        They keep their lengths, so a time such as 2·balls(u) is the same for the new state.
        """
        u, parameters = case
        # Collisions in the very next step are common without aiming.
        later = [moment for moment in moments(u, calls) if moment[0] > 1]
        if not later or runs.asc(u) > _MOST_AIMED:
            return None
        sizes = scatter(u).soliton_content
        if len(set(sizes)) < 2:
            return None
        aimed = colliding(dice, sizes, dice.choice(later) if dice.chance(0.3) else later[-1])
        if runs.length(aimed) > 2 * self.longest:
            return None
        inside = _shift_into(self.law, aimed, parameters, _margin(dice, aimed, self.longest))
        return None if inside is None else (inside, parameters)


@lru_cache(maxsize=2048)
def _state(
    drawn: bytes, hints: tuple[int, ...], thrown: int, arrange: _Arrangement, longest: int
) -> tuple[State, int, int]:
    """A state, its margin, and the dice's count after them. Most claims ask for the same ones."""
    dice = Dice(drawn, hints, thrown)
    u = State.from_runs(arrange(draw_runs(dice, longest)))
    return u, _margin(dice, u, longest), dice.thrown


def _numbers_in(law: Law) -> Iterator[int]:
    """The constants of the terms, and those written in a plain Python function."""
    yield from law.constants()
    for part in law.plain_parts:
        if code := getattr(part.function, "__code__", None):
            yield from (x for x in constants_in(code) if isinstance(x, int))


def _margin(dice: Dice, u: State, longest: int) -> int:
    """How many empty boxes to put before the state, beyond those that the domain demands."""
    if dice.hints and dice.chance(0.15):  # Put the last ball near a constant of the claim.
        return max(dice.hint() - runs.length(u) - dice.choice((1, 2)), 0)
    if runs.balls(u) <= 4 and dice.chance(0.5):  # Unmoved, the sweep has probably tried it.
        return dice.below(longest // 2)
    match dice.below(10):
        case 0 | 1 | 2 | 3 | 4:
            return 0
        case 5:
            return dice.scale(3)
        case 6 | 7:
            return dice.size(longest // 4)
        case _:
            return dice.below(longest // 4)


def _parameters(law: Law, u: State, dice: Dice, longest: int) -> list[dict[str, int]]:
    """The drawn values, and then some to try if a condition such as k ≤ M rules those out."""
    drawn: dict[str, int] = {}
    for p in law.parameters:
        drawn[p.name] = max(_parameter(p.least, u, [*drawn.values()], dice, longest), p.least)
    if not drawn:
        return [drawn]
    least = {p.name: p.least for p in law.parameters}
    rising = sorted(drawn.values())
    ordered = [
        {name: max(x, least[name]) for name, x in zip(drawn, values, strict=True)}
        for values in (rising[::-1], rising)
    ]
    large = {name: x + runs.balls(u) for name, x in drawn.items()}
    tries = [drawn, *ordered, least, large]
    return [choice for k, choice in enumerate(tries) if choice not in tries[:k]]


def _parameter(least: int, u: State, earlier: list[int], dice: Dice, longest: int) -> int:
    """Often small, where levels and capacities matter most, or else large, or tied to the state."""
    match dice.below(10):
        case 0 | 1 | 2 | 3:
            return least + dice.below(5)
        case 4 | 5:
            return least - 1 + dice.size(runs.length(u) + 8)
        case 6:
            return least + dice.below(longest // 4)
    # A capacity or a level matters up to the longest soliton, and a site at a block's edge.
    soliton = len(runs.lambda10(u))
    block, edge = dice.choice(runs.block_lengths(u) or (0,)), dice.choice(u.edges or (0,))
    marks = (block, soliton, soliton, 1 + dice.below(soliton), edge, runs.balls(u), *earlier * 2)
    return dice.choice(marks) + dice.choice((0, 0, -1, 1))


def _shift_into(law: Law, u: State, parameters: dict[str, Any], margin: int) -> State | None:
    """Shifts u right until it is in the domain, and then `margin` sites further.

    Enough empty boxes in front put any state in U(n) or U⁺. The least such shift lies on the edge
    of the domain, where a claim with too large a domain fails.
    """

    def inside(times: int) -> bool:
        shifted[times] = runs.shift(u, times)
        return bool(Evaluation(shifted[times], parameters, "runs")(law.domain))

    shifted: dict[int, State] = {}
    first = _shift_into_family(u, law.family)
    near = range(first, max(first + 1, 3))
    least = next((times for times in near if inside(times)), None)
    if least is None:
        enough = runs.balls(u) + 2 + margin
        if not inside(enough):
            return None
        least = bisect_left(range(enough), True, lo=min(near.stop, enough), key=inside)
    return shifted[least + margin if margin and inside(least + margin) else least]


def _shift_into_family(u: State, family: Family) -> int:
    """No smaller shift is in the domain, so the search for one starts here."""
    ascents, descents = u.edges[::2], u.edges[1::2]
    if not u.edges:
        return 0
    if not family.lattice:
        return max(family.zeros - 1 - ascents[0], 0)
    # Up to a descent d there are d + 1 sites, of which at most half may hold balls.
    balls = accumulate(map(sub, descents, ascents))
    excess = max([2 * count - (d + 1) for count, d in zip(balls, descents, strict=True)])
    return max(excess + family.zeros, 0)
