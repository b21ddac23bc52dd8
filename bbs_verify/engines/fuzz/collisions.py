"""Aims solitons to collide at a chosen time, above all at one that the claim looks at.

Two solitons hide their lengths for one step only. A claim about the state after 2·balls(u) steps
fails on few random states, and on most that are aimed at that very step.
"""

from collections.abc import Iterable, Sequence

from ...boxball import runs
from ...boxball.scattering import RiggedConfiguration
from ...boxball.state import State
from ...language.evaluation import Call
from .dice import Dice

Moment = tuple[int, int | None]
"""A number of steps, and the capacity of the carrier that takes them."""

_ONE_STEP = ("evolve", "carrier")
EVOLUTIONS = (*_ONE_STEP, "after", "solve", "soliton_lengths", "soliton_speeds")
"""The operators that take a state forward. The last four take the steps and a capacity."""

_TRIES = 6


def moments(u: State, calls: Iterable[Call]) -> list[Moment]:
    """How far these calls of operators took u, the earliest moment first."""
    age, reached = {u: 0}, []
    for name, arguments, result in calls:
        if name in _ONE_STEP:
            steps, capacity = 1, arguments[1] if name == "carrier" else None
        elif name in EVOLUTIONS:
            _, steps, capacity = arguments
        else:
            continue
        if arguments[0] in age:
            reached.append((age[arguments[0]] + steps, capacity))
            if isinstance(result, State):
                age.setdefault(result, reached[-1][0])
    return sorted(reached, key=lambda moment: moment[0])


def colliding(dice: Dice, sizes: Sequence[int], moment: Moment) -> State:
    """Solitons of these lengths that collide at that moment. The first ball is at site 0."""
    # A soliton that is shorter by d collides while its rigging is ahead by between d and 2d.
    shortfalls = [max(sizes) - size for size in sizes]
    for _ in range(_TRIES):  # Look for a collision that shows in the lengths of the blocks.
        rows = [(size, d + dice.below(d + 1)) for size, d in zip(sizes, shortfalls, strict=True)]
        if sorted(runs.block_lengths(RiggedConfiguration(rows).state())) != sorted(sizes):
            break
    # Each step adds a row's speed to its rigging, so take that away to go back in time.
    time, capacity = moment
    speeds = [size if capacity is None else min(size, capacity) for size in sizes]
    earlier = [
        (size, rigging + (max(speeds) - speed) * time)
        for (size, rigging), speed in zip(rows, speeds, strict=True)
    ]
    return State.from_runs(RiggedConfiguration(earlier).state().runs[2:])
