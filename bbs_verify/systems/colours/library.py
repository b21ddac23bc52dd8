"""States with coloured balls, their evolution and rigged configurations, and the R-matrix."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ... import arguments
from ...errors import InputError
from ..common import kkr
from ..common.definitions import boxes_in_columns
from ..common.states import SparseState, read_cells
from ..line.definitions.configurations import Rows
from ..line.library.scattering import RiggedRows, checked_rows
from . import definitions

MOST_COLOURS = 100_000


@dataclass(frozen=True, init=False, repr=False)
class ColourState(SparseState):
    """The colours u_0, u_1, ... of the balls, from 1 on, with 0 for an empty box.

    The largest colour moves first, as in SageMath. The work on permutations has `smallest_first`.
    `colours` is n, by default the largest that is there. Two states may be equal whatever their n.

    >>> ColourState("321002").cells(), ColourState([4, 5, 2, 3, 6, 1], smallest_first=True)
    ((3, 2, 1, 0, 0, 2), ColourState('452361', smallest_first=True))
    """

    colours: int = field(compare=False)
    smallest_first: bool

    def __init__(
        self,
        cells: "str | Iterable[float] | ColourState",
        colours: int | None = None,
        *,
        smallest_first: bool = False,
    ) -> None:
        n = None if colours is None else arguments.integer(colours, "the number of colours", 1)
        letters = read_cells(cells, n)
        largest = max(letters, default=0)
        if n is not None and largest > n:
            site = letters.index(largest)
            raise InputError(f"site {site} has the colour {largest}, but the colours end at {n}")
        n = n or largest or 1
        arguments.check_size(n, MOST_COLOURS, "the number of colours", "number them from 1")
        self._fill(letters, colours=n, smallest_first=bool(smallest_first))

    is_coloured = True

    def _largest(self) -> int:
        return self.colours

    def _options(self) -> str:
        colours = f", colours={self.colours}" * (self.colours != max(self.values, default=1))
        return colours + ", smallest_first=True" * self.smallest_first


def _ranked(u: ColourState, values: Sequence[int]) -> Sequence[int]:
    """The colours, renamed so that the largest moves first. Twice, it gives them back."""
    return [u.colours + 1 - c for c in values] if u.smallest_first else values


def carry(u: ColourState, capacity: int | None) -> tuple[ColourState, int]:
    """T_M(u) and E_M(u). The load is kept in rising order, without its free places."""
    if capacity == 0:
        return u, 0
    sites, values, load, site, energy = [], [], list[int](), 0, 0
    for occupied, c in zip(u.sites, _ranked(u, u.values), strict=True):
        while load and site < occupied:
            sites.append(site)
            values.append(load.pop())
            site += 1
        site, below = occupied + 1, bisect_left(load, c)
        if below:
            left, load[below - 1] = load[below - 1], c
            energy += 1
        else:
            left = load.pop() if len(load) == capacity else 0
            load.insert(0, c)
            energy += not left
        if left:
            sites.append(occupied)
            values.append(left)
    sites += range(site, site + len(load))
    return u._with(sites, _ranked(u, values + load[::-1])), energy


@dataclass(frozen=True, init=False)
class ColourConfiguration(RiggedRows):
    """A rigged partition for each colour. `rows` is the first, whose rows are the solitons.

    With `smallest_first` they are those of the state with each colour c renamed n + 1 - c.

    >>> print(ColourConfiguration([[(3, -2), (1, 2)], [(3, -1)], [(1, -1)]]).state())
    321002
    """

    partitions: tuple[Rows, ...]
    smallest_first: bool

    def __init__(
        self, partitions: Iterable[Iterable[tuple[int, int]]], *, smallest_first: bool = False
    ) -> None:
        levels = tuple(map(checked_rows, partitions))
        if not levels:
            raise InputError("there is a partition for each colour, so at least one")
        vars(self).update(rows=levels[0], partitions=levels, smallest_first=bool(smallest_first))

    def _diagrams(self) -> Sequence[Rows]:
        return self.partitions

    def vacancies(self, n: int) -> dict[int, int]:
        """p_i of the first partition, for each of its row lengths and the boxes 1 to N."""
        n, second = arguments.integer(n, "N", 0), (*self.partitions, ())[1]
        return {i: n - 2 * E + boxes_in_columns(second, i) for i, E in self._energies().items()}

    def state(self) -> ColourState:
        """The one state that scatters to these partitions."""
        empty = ColourState((), len(self.partitions), smallest_first=self.smallest_first)
        u = _rebuilt(self.partitions, empty, "these riggings put a ball before site 0")
        if list(u.sites) != sorted(set(u.sites)) or partitions(u) != self.partitions:
            raise InputError("no state has these rigged partitions")
        return u


def _rebuilt(levels: Sequence[Rows], like: ColourState, too_early: str) -> ColourState:
    balls = kkr.unscatter(levels, 1)
    kkr.check_start(balls, too_early)
    return like._with([site for site, _ in balls], _ranked(like, [c for _, c in balls]))


def partitions(u: ColourState) -> tuple[Rows, ...]:
    balls = [(site, 1, c) for site, c in zip(u.sites, _ranked(u, u.values), strict=True)]
    return kkr.scatter(balls, u.colours, 1)


def solve(u: ColourState, steps: int, capacity: int | None) -> ColourState:
    first, *others = partitions(u)
    return _rebuilt([kkr.moved(first, steps, capacity), *others], u, "a ball would pass site 0")


class Exchange(NamedTuple):
    """What the R-matrix gives. The letters of each row are in rising order."""

    box: tuple[int, ...]
    carrier: tuple[int, ...]
    energy: int


def r_matrix(carrier: str | Iterable[int], box: str | Iterable[int]) -> Exchange:
    """The combinatorial R-matrix of type A on two rows, with its local energy.

    A row has a letter for each of its places, in any order: a colour, or 0 if the place is free.
    With one colour the energy is the number of balls that the carrier takes. In general it is the
    number of pairs that do not wind, and E_M is its sum over one pass.

    >>> r_matrix(carrier="001", box="11")
    Exchange(box=(0, 0), carrier=(1, 1, 1), energy=2)
    >>> r_matrix([3, 2, 1], [2])
    Exchange(box=(1,), carrier=(2, 2, 3), energy=1)
    """
    x, y = _places(carrier, "the carrier"), _places(box, "the box")
    arguments.check_size(len(x) * len(y), arguments.LISTED, "pairs of places", "use evolve")
    if len(x) >= len(y):
        return Exchange(*definitions.r_matrix(x, y))
    # Reversing the order of the letters makes the two rows change roles.
    new_carrier, new_box, energy = definitions.r_matrix(_negated(y), _negated(x))
    return Exchange(_negated(new_box), _negated(new_carrier), energy)


def _places(row: str | Iterable[int], name: str) -> tuple[int, ...]:
    if not isinstance(row, str):
        return tuple(arguments.sequence(row, name, 0))
    if not (row.isascii() and row.isdigit()):
        raise InputError(f"{name} is a digit for each place, such as '001', or a list; not {row!r}")
    return tuple(map(int, row))


def _negated(row: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(sorted(-c for c in row))
