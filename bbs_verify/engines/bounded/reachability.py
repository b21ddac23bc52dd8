"""Judges a law on all inputs up to a length, by cutting its circuit's run at each site.

The *cut* after k cells is the set of points to which some k cells lead. What follows depends only
on the point, so each is followed once, however many inputs lead to it. A carrier that has read 64
cells has one of 65 loads, and those stand for all 2^64 states. Bounded proofs rest on this module.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from itertools import product

from ...kernel.assembly import Model
from ...systems.machines.wires import in_order
from ..simulation import Input, Inputs, Point, Simulation


class Verdict(Enum):
    """On the cells that led to a point, followed by empty boxes."""

    LOST = auto()
    """They have left the domain for good."""
    OUTSIDE = auto()
    TRUE = auto()
    FALSE = auto()
    OPEN = auto()
    """A queue overflowed, a term has no value, or the tail was too short to pay what is owed."""


class Judge:
    """Gives the verdict at a point, by feeding it at most `tail` empty boxes."""

    def __init__(self, model: Model, simulation: Simulation, tail: int) -> None:
        self._tick, self._tail = simulation.tick, tail
        self._status = simulation.reader(
            model.lost, model.settled, model.inside, model.holds, model.fails
        )
        self.known: dict[Point, tuple[Verdict, int]] = {}
        """Each point so far, with its verdict and the empty boxes that it takes to get there."""

    def __call__(self, point: Point) -> Verdict:
        known, owing = self.known, list[Point]()
        while point not in known:
            lost, settled, inside, holds, fails = self._status(point)
            if lost:
                known[point] = Verdict.LOST, 0
            elif settled and holds:
                known[point] = Verdict.TRUE if inside else Verdict.OUTSIDE, 0
            elif settled:
                known[point] = Verdict.FALSE if fails else Verdict.OPEN, 0
            elif len(owing) == self._tail:
                known[owing[0] if owing else point] = Verdict.OPEN, 0
                return Verdict.OPEN
            else:
                owing.append(point)
                point = self._tick(point, 0)
        verdict, boxes = known[point]
        if owing and verdict is Verdict.LOST:  # Other cells than empty boxes may stay inside.
            verdict = Verdict.OUTSIDE
        for earlier in reversed(owing):
            boxes += 1
            known[earlier] = verdict, boxes
        return verdict if boxes <= self._tail else Verdict.OPEN


@dataclass
class Findings:
    complete: bool = False
    """Every input was judged."""
    inhabited: bool = False
    """The law holds on some input of the domain."""
    false: Input | None = None
    open: Input | None = None


def judge_all(model: Model, simulation: Simulation, inputs: Inputs, most_points: int) -> Findings:
    """Judges each input, shortest first, until one is false or the points are too many."""
    judge, findings = Judge(model, simulation, inputs.tail), Findings()
    # Each point comes with parameters and cells that lead to it. The cells are an integer's bits.
    cut: dict[Point, tuple[tuple[int, ...], int]] = {}
    for tried, (point, values) in enumerate(_starts(model, simulation, inputs)):
        if tried > most_points:
            return findings
        cut.setdefault(point, (values, 0))
    # A point of an earlier cut is not followed again: there it had more cells still to come.
    seen = set(cut)
    for site in range(inputs.cells + 1):
        following = {}
        for point, (values, bits) in cut.items():
            if (verdict := judge(point)) is Verdict.TRUE:
                findings.inhabited = True
            elif verdict is Verdict.LOST:
                continue
            elif verdict is Verdict.FALSE:
                findings.false = _input(values, bits, inputs)
                return findings
            elif verdict is Verdict.OPEN and not findings.open:
                findings.open = _input(values, bits, inputs)
            if len(judge.known) > most_points:
                return findings
            for cell in (0, 1) if site < inputs.cells else ():
                if (after := simulation.tick(point, cell)) not in seen:
                    seen.add(after)
                    following[after] = values, bits | cell << site
        cut = following
    findings.complete = True
    return findings


def _starts(
    model: Model, simulation: Simulation, inputs: Inputs
) -> Iterator[tuple[Point, tuple[int, ...]]]:
    """The first point for each choice of the parameters.

    A parameter that only sets a register's first value, as a site does for the countdown to it, is
    blanked. Runs that differ only in it then meet.
    """
    outputs = [model.lost, model.settled, model.inside, model.holds, model.fails]
    read = set(in_order([*model.circuit.following.values(), *outputs]))
    for values in product(*inputs.parameters.values()):
        kept = (x if wire in read else 0 for wire, x in zip(inputs.parameters, values, strict=True))
        yield (*simulation.start(values)[: len(simulation.registers)], *kept), values


def _input(values: tuple[int, ...], bits: int, inputs: Inputs) -> Input:
    return Input(list(values), [bits >> site & 1 for site in range(inputs.cells)])
