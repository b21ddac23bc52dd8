"""States of larger boxes, their evolution, and their rigged configurations."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from ... import arguments
from ...errors import InputError
from ..common import kkr
from ..common.states import SparseState, read_cells
from ..line.definitions.configurations import Rows
from ..line.library.capacities import checked_boxes
from ..line.library.scattering import RiggedRows, checked_rows


@dataclass(frozen=True, init=False, repr=False)
class BoxState(SparseState):
    """The numbers of balls u_0, u_1, ... in boxes that each hold up to L = `box_capacity`.

    >>> u = BoxState("2201", box_capacity=2)
    >>> u.cells(6), u[3], u == BoxState([2, 2, 0, 1, 0], box_capacity=2)
    ((2, 2, 0, 1, 0, 0), 1, True)
    """

    box_capacity: int

    def __init__(self, cells: "str | Iterable[float] | BoxState", box_capacity: int) -> None:
        L = arguments.integer(box_capacity, "the box capacity", 1)
        self._fill(checked_boxes(read_cells(cells, L), L), box_capacity=L)

    def _largest(self) -> int:
        return self.box_capacity

    def _options(self) -> str:
        return f", box_capacity={self.box_capacity}"


def carry(u: BoxState, capacity: int | None) -> tuple[BoxState, int]:
    """T_M(u) and E_M(u). An empty carrier goes straight to the next ball."""
    L, M = u.box_capacity, sum(u.values) if capacity is None else capacity
    sites, values, load, site, energy = [], [], 0, 0, 0
    for occupied, held in (*zip(u.sites, u.values, strict=True), (u.width + M, 0)):
        while load and site < occupied:
            sites.append(site)
            values.append(dropped := load if load < L else L)
            load, site = load - dropped, site + 1
        taken = min(held, M - load)
        change = min(load, L - held) - taken
        if held + change:
            sites.append(occupied)
            values.append(held + change)
        load, site, energy = load - change, occupied + 1, energy + taken
    return u._with(sites, values), energy


@dataclass(frozen=True, init=False)
class BoxConfiguration(RiggedRows):
    """The rigged Young diagram of a state of larger boxes. Rows may be given in any order.

    >>> print(BoxConfiguration([(4, -6), (1, -1)], box_capacity=2).state())
    2201
    """

    box_capacity: int

    def __init__(self, rows: Iterable[tuple[int, int]], box_capacity: int) -> None:
        L = arguments.integer(box_capacity, "the box capacity", 1)
        vars(self).update(rows=checked_rows(rows), box_capacity=L)

    def vacancies(self, n: int) -> dict[int, int]:
        """p_i = N min(i, L) - 2 E_i for each row length i, for the boxes 1 to N."""
        n = arguments.integer(n, "N", 0)
        return {i: n * min(i, self.box_capacity) - 2 * E for i, E in self._energies().items()}

    def state(self) -> BoxState:
        """The one state that scatters to these rows."""
        u = _rebuilt(self.rows, self.box_capacity, "these riggings put a ball before site 0")
        if max(u.values, default=0) > self.box_capacity or scatter(u) != self.rows:
            raise InputError("no state has these rows")
        return u


def _rebuilt(rows: Rows, L: int, too_early: str) -> BoxState:
    balls = kkr.unscatter([rows], L)
    kkr.check_start(balls, too_early)
    held = Counter([site for site, _ in balls])
    return BoxState((), L)._with(held, held.values())


def scatter(u: BoxState) -> Rows:
    boxes = [(site, held, 1) for site, held in zip(u.sites, u.values, strict=True)]
    return kkr.scatter(boxes, 1, u.box_capacity)[0]


def solve(u: BoxState, steps: int, capacity: int | None) -> BoxState:
    rows = kkr.moved(scatter(u), steps, capacity)
    return _rebuilt(rows, u.box_capacity, "a ball would pass site 0")
