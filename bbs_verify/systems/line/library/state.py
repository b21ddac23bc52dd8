"""A state of the box-ball system, stored as the edges of its blocks."""

import re
import sys
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING, Any, NoReturn

from .... import arguments
from ....errors import InputError
from .drawing import ArcDrawing
from .parsing import not_a_cell, read_word

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray


class State:
    """A sequence u_0, u_1, ... of empty boxes (0) and finitely many balls (1).

    It is immutable and hashable. Its size in memory follows the number of blocks, however long
    they are and however far apart.

    >>> u = State("0 0 1 1 0 1 0 ...")
    >>> print(u)
    001101
    >>> u.blocks
    ((2, 2), (5, 1))
    >>> u == State("..11.1") == State([0, 0, 1, 1, 0, 1]) == State.from_runs([0, 2, 2, 1, 1])
    True
    """

    __slots__ = ("edges",)

    edges: tuple[int, ...]
    """a_N < d_N < ... < a_1 < d_1: a block fills the sites a + 1 to d, so a = -1 at site 0."""

    def __new__(cls, text: str | Iterable[float]) -> "State":
        if isinstance(text, State):
            return text
        if isinstance(text, str):
            blocks = re.finditer("1+", read_word(text))
            return from_edges(tuple([end - 1 for block in blocks for end in block.span()]))
        if not isinstance(text, Iterable):
            raise InputError(f"a state is text such as '0011', or a list of cells, not {text!r}")
        if (edges := _edges_of_array(text)) is not None:
            return from_edges(edges)
        cells = arguments.cells(text, "the state")
        for site, cell in enumerate(cells):
            if cell not in (0, 1):
                raise InputError(f"site {site} of the state: {not_a_cell(str(cell))}")
        return from_cells(cells)

    @staticmethod
    def from_runs(lengths: Iterable[int]) -> "State":
        """The state with these lengths of balls, gaps, balls, ... from site 0.

        Begin with 0 for a state whose site 0 is empty.

        >>> print(State.from_runs([2, 2, 2, 1, 2]), State.from_runs([0, 3, 2]))
        110011011 00011
        """
        runs = arguments.sequence(lengths, "the run lengths", 0)
        if len(runs) % 2 == 0:
            del runs[-1:]  # The last gap goes on for ever in any case.
        if not runs:
            return from_edges(())
        edges = accumulate(runs, initial=-1)
        return from_edges(tuple(cancel_pairs(edges)[0] if 0 in runs else edges))

    @property
    def blocks(self) -> tuple[tuple[int, int], ...]:
        """(first site, length) of each block of balls, from the left."""
        edges = self.edges
        return tuple([(a + 1, d - a) for a, d in zip(edges[::2], edges[1::2], strict=True)])

    @property
    def width(self) -> int:
        """The number of sites from site 0 to the last ball."""
        return sites(self)

    @property
    def runs(self) -> tuple[int, ...]:
        """The lengths that `from_runs` takes."""
        lengths = [right - left for left, right in pairwise((-1, *self.edges))]
        if not lengths:
            return ()
        return (0, *lengths) if lengths[0] else tuple(lengths[1:])

    def cells(self, width: int | None = None) -> tuple[int, ...]:
        """The first `width` cells, or those that `str` writes.

        >>> State("0110").cells(5), State("0110").cells()
        ((0, 1, 1, 0, 0), (0, 1, 1))
        """
        width = max(sites(self), 1) if width is None else arguments.integer(width, "the width", 0)
        arguments.check_size(width, arguments.TABLE_CELLS, "cells to list", "use .blocks or .runs")
        cells = [0] * width
        for first, length in self.blocks:
            cells[first : first + length] = [1] * max(min(length, width - first), 0)
        return tuple(cells)

    def __getitem__(self, site: int) -> int:
        """u_n, which is 0 past the last ball."""
        if isinstance(site, slice):
            raise InputError("a state has no end to slice by; slice u.cells(width)")
        # A site is in a block if an odd number of edges lie on its left.
        return bisect_left(self.edges, arguments.integer(site, "the site", 0)) % 2

    # A state never ends, and zip(u, v) must not stop in silence at the shorter one's last ball.
    __iter__ = None

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        """For `numpy.array(u)`."""
        import numpy

        if copy is False:
            raise ValueError("a State holds no array, so its cells must be copied")
        return numpy.array(self.cells(), dtype)

    def __str__(self) -> str:
        arguments.check_size(
            sites(self), arguments.WRITTEN_SITES, "sites to write out", "use .blocks or .runs"
        )
        spans = enumerate(pairwise((-1, *self.edges)))
        return "".join(["01"[k % 2] * (right - left) for k, (left, right) in spans]) or "0"

    def __repr__(self) -> str:
        if sites(self) <= 1000:
            return f"State('{self}')"
        if len(self.edges) <= 1000:
            return f"State.from_runs({list(self.runs)})"
        return f"<State of {len(self.edges) // 2:,} blocks on {sites(self):,} sites>"

    def _repr_svg_(self) -> str | None:
        """Jupyter shows the 10-arcs, or the `repr` of a state that is too long to draw."""
        return ArcDrawing(str(self), "10").svg() if sites(self) <= arguments.PICTURE_SIDE else None

    def __eq__(self, other: object) -> bool:
        return self.edges == other.edges if isinstance(other, State) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.edges)

    def __reduce__(self) -> tuple[Callable[[tuple[int, ...]], "State"], tuple[tuple[int, ...]]]:
        return from_edges, (self.edges,)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a State is immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a State is immutable")


# A State refuses assignment, so its one slot is filled through the slot's own setter.
_allocate = object.__new__
_set_edges = vars(State)["edges"].__set__


def from_edges(edges: tuple[int, ...]) -> State:
    """The state with these edges, unchecked: an even number of them, rising from -1 or more."""
    u = _allocate(State)
    _set_edges(u, edges)
    return u


def _edges_of_array(cells: Any) -> tuple[int, ...] | None:
    """For a row of 0s and 1s in NumPy or pandas, with no loop in Python. Else None."""
    numpy = sys.modules.get("numpy")  # Whoever has an array has imported it.
    kind = getattr(getattr(cells, "dtype", None), "kind", "")
    if not numpy or kind not in tuple("biuf") or cells.ndim != 1 or hasattr(cells, "mask"):
        return None
    row = numpy.asarray(cells)
    if row.dtype == object or not ((balls := row == 1) | (row == 0)).all():
        return None
    return tuple((numpy.flatnonzero(numpy.diff(balls, prepend=False, append=False)) - 1).tolist())


def checked_state(u: object) -> State:
    if not isinstance(u, State):
        raise TypeError(f"expected a State, such as State('0011'), not {type(u).__name__}")
    return u


def cancel_pairs(edges: Iterable[int]) -> tuple[list[int], list[int]]:
    """Delete equal neighbours in pairs: the edges kept, and the value of each pair.

    Two edges meet where a block or a gap has shrunk to nothing.
    """
    kept: list[int] = []
    deleted = []
    for edge in edges:
        if kept and kept[-1] == edge:
            deleted.append(kept.pop())
        else:
            kept.append(edge)
    return kept, deleted


def sites(u: State) -> int:
    """The number of sites from site 0 to the last ball."""
    return u.edges[-1] + 1 if u.edges else 0


def from_cells(cells: Sequence[int]) -> State:
    """The state that begins with these 0s and 1s, unchecked."""
    edges, previous = [], 0
    for site, cell in enumerate(cells):
        if cell != previous:
            edges.append(site - 1)
            previous = cell
    if previous:
        edges.append(len(cells) - 1)
    return from_edges(tuple(edges))


def cells_of(u: State) -> tuple[int, ...]:
    """u_0, u_1, ... as far as the last ball."""
    cells: list[int] = []
    cell, previous = 0, -1
    for edge in u.edges:
        cells += [cell] * (edge - previous)
        cell, previous = 1 - cell, edge
    return tuple(cells)


def from_bits(word: int) -> State:
    """The state whose site j is bit j of a non-negative word."""
    edges = []
    changes = word ^ (word << 1)
    while changes:
        top = changes.bit_length() - 1
        edges.append(top - 1)
        changes ^= 1 << top
    edges.reverse()
    return from_edges(tuple(edges))


def bits_of(u: State) -> int:
    """The word whose bit j is site j."""
    word = 0
    for edge in u.edges:
        word ^= (1 << (edge + 1)) - 1
    return word
