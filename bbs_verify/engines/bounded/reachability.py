"""A breadth-first search for the values that a circuit's registers can take, up to a length.

The frontier after k cells holds the points that some k cells reach. What follows depends only on
the point, so each is followed once, however many inputs lead to it. A carrier that has read 64
cells has one of 65 loads, and those stand for all 2^64 states.

The search is not trusted: z3 checks its frontiers, and its counterexamples are replayed.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from itertools import product

from ...kernel.assembly import Model
from ..simulation import Input, Inputs, Point, Simulation
from .frontiers import FrontierRow, Frontiers, parameters_read


class Judgement(Enum):
    """On the cells that led to a point, followed by empty boxes."""

    LOST = auto()
    """They have left the domain for good."""
    OUTSIDE = auto()
    TRUE = auto()
    FALSE = auto()
    OPEN = auto()
    """A queue overflowed, a term has no value, or output is still pending after the tail."""


class Judge:
    """Gives the judgement at a point, by feeding it at most `tail` empty boxes."""

    def __init__(self, model: Model, simulation: Simulation, tail: int) -> None:
        self._tick, self._tail = simulation.tick, tail
        self._status = simulation.reader(
            model.lost, model.settled, model.inside, model.holds, model.fails
        )
        self.known: dict[Point, tuple[Judgement, int]] = {}
        """Each point so far, with its judgement and the empty boxes that it takes to get there."""

    def __call__(self, point: Point) -> Judgement:
        known, owing = self.known, list[Point]()
        while point not in known:
            lost, settled, inside, holds, fails = self._status(point)
            if lost:
                known[point] = Judgement.LOST, 0
            elif settled and holds:
                known[point] = Judgement.TRUE if inside else Judgement.OUTSIDE, 0
            elif settled:
                known[point] = Judgement.FALSE if fails else Judgement.OPEN, 0
            elif len(owing) == self._tail:
                known[owing[0] if owing else point] = Judgement.OPEN, 0
                return Judgement.OPEN
            else:
                owing.append(point)
                point = self._tick(point, 0)
        judgement, boxes = known[point]
        if owing and judgement is Judgement.LOST:  # Other cells than empty boxes may stay inside.
            judgement = Judgement.OUTSIDE
        for earlier in reversed(owing):
            boxes += 1
            known[earlier] = judgement, boxes
        return judgement if boxes <= self._tail else Judgement.OPEN


@dataclass
class Judged:
    complete: bool = False
    """Every input was judged."""
    inhabited: bool = False
    """The law holds on some input of the domain."""
    false: Input | None = None
    open: Input | None = None
    frontiers: Frontiers | None = None
    """What the search proposes as a proof, if it found nothing false and nothing open."""
    tail: int = 0
    """The empty boxes that the search allowed."""


def judge_all(model: Model, simulation: Simulation, inputs: Inputs, most_points: int) -> Judged:
    """Judges each input, shortest first, until one is false or the points are too many."""
    judge, findings = Judge(model, simulation, inputs.tail), Judged(tail=inputs.tail)
    # Each point comes with parameters and cells that lead to it. The cells are an integer's bits.
    frontier: dict[Point, tuple[tuple[int, ...], int]] = {}
    starts: list[Point] = []
    for point, values in _starts(model, simulation, inputs):
        if len(starts) > most_points:
            return findings
        starts.append(point)
        frontier.setdefault(point, (values, 0))
    # A point of an earlier frontier is not followed again: there it had more cells still to come.
    to_come = dict.fromkeys(frontier, inputs.cells)
    for site in range(inputs.cells + 1):
        following = {}
        for point, (values, bits) in frontier.items():
            if (judgement := judge(point)) is Judgement.TRUE:
                findings.inhabited = True
            elif judgement is Judgement.LOST:
                continue
            elif judgement is Judgement.FALSE:
                findings.false = _input(values, bits, inputs)
                return findings
            elif judgement is Judgement.OPEN and not findings.open:
                findings.open = _input(values, bits, inputs)
            if len(judge.known) > most_points:
                return findings
            for cell in (0, 1) if site < inputs.cells else ():
                if (after := simulation.tick(point, cell)) not in to_come:
                    to_come[after] = inputs.cells - site - 1
                    following[after] = values, bits | cell << site
        frontier = following
    findings.complete = True
    if not findings.open:
        number = {point: k for k, point in enumerate(judge.known)}
        rows = [
            FrontierRow(
                point,
                to_come.get(point, 0),
                boxes,
                number.get(simulation.tick(point, 0), 0),
                number.get(simulation.tick(point, 1), 0),
            )
            for point, (_, boxes) in judge.known.items()
        ]
        findings.frontiers = Frontiers(rows, [number[point] for point in starts])
    return findings


def _starts(
    model: Model, simulation: Simulation, inputs: Inputs
) -> Iterator[tuple[Point, tuple[int, ...]]]:
    """The first point for each choice of the parameters.

    A parameter that only sets a register's first value, as a site does for the countdown to it, is
    blanked. Runs that differ only in it then meet.
    """
    read = parameters_read(model)
    for values in product(*inputs.parameters.values()):
        kept = (x if wire in read else 0 for wire, x in zip(inputs.parameters, values, strict=True))
        yield (*simulation.start(values)[: len(simulation.registers)], *kept), values


def _input(values: tuple[int, ...], bits: int, inputs: Inputs) -> Input:
    return Input(list(values), [bits >> site & 1 for site in range(inputs.cells)])
