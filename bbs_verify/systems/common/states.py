"""A state on a half-line that remembers only its occupied boxes, so that it may lie far out."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self

from ... import arguments
from ...errors import InputError
from ..line.library.parsing import read_boxes
from ..line.library.pictures import SpaceTimeDiagram

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray


@dataclass(frozen=True, init=False, repr=False)
class SparseState:
    """Immutable and hashable. A subclass adds what its system is made with, such as L."""

    sites: tuple[int, ...]
    """Those that are not empty, from the left."""
    values: tuple[int, ...]
    """What each of them holds."""

    def _fill(self, cells: Sequence[int], **system: object) -> None:
        sites = tuple([site for site, value in enumerate(cells) if value])
        vars(self).update(system, sites=sites, values=tuple(filter(None, cells)))

    def _with(self, sites: Iterable[int], values: Iterable[int]) -> Self:
        """Another state of the same system, unchecked."""
        other = object.__new__(type(self))
        vars(other).update(vars(self), sites=tuple(sites), values=tuple(values))
        return other

    def _largest(self) -> int:
        """The most that a cell of the system can be."""
        raise NotImplementedError

    def _options(self) -> str:
        """The further arguments of the constructor, as code."""
        raise NotImplementedError

    @property
    def width(self) -> int:
        """The number of sites from site 0 to the last ball."""
        return self.sites[-1] + 1 if self.sites else 0

    @property
    def pieces(self) -> tuple[tuple[int, tuple[int, ...]], ...]:
        """(first site, cells) of each stretch of boxes that are not empty, from the left."""
        sites = self.sites
        firsts = [k for k, site in enumerate(sites) if k == 0 or sites[k - 1] < site - 1]
        spans = zip(firsts, [*firsts[1:], len(sites)], strict=False)
        return tuple((sites[first], self.values[first:stop]) for first, stop in spans)

    def cells(self, width: int | None = None) -> tuple[int, ...]:
        """The first `width` cells, or those that `str` writes."""
        width = max(self.width, 1) if width is None else arguments.integer(width, "the width", 0)
        arguments.check_size(width, arguments.TABLE_CELLS, "cells to list", "use .pieces")
        cells = [0] * width
        for site, value in zip(self.sites, self.values, strict=True):
            if site >= width:
                break
            cells[site] = value
        return tuple(cells)

    def __getitem__(self, site: int) -> int:
        """u_n, which is 0 past the last ball."""
        if isinstance(site, slice):
            raise InputError("a state has no end to slice by; slice u.cells(width)")
        k = bisect_left(self.sites, arguments.integer(site, "the site", 0))
        return self.values[k] if self.sites[k : k + 1] == (site,) else 0

    # A state never ends, and zip(u, v) must not stop in silence at the shorter one's last ball.
    __iter__ = None

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        import numpy

        if copy is False:
            raise ValueError("a state holds no array, so its cells must be copied")
        return numpy.array(self.cells(), dtype)

    def __str__(self) -> str:
        """A digit a box, or with commas in a system where a cell may have two digits."""
        if self._largest() <= 9:
            return "".join(map(str, self.cells()))
        return ",".join(map(str, self.cells(max(self.width, 2))))

    def __repr__(self) -> str:
        name = type(self).__name__
        if self.width <= arguments.PICTURE_SIDE:
            return f"{name}('{self}'{self._options()})"
        return f"<{name} of {len(self.sites):,} occupied boxes on {self.width:,} sites>"

    def _repr_svg_(self) -> str | None:
        """Jupyter shows the boxes, or the `repr` of a state that is too long to draw."""
        return SpaceTimeDiagram([self]).svg() if self.width <= arguments.PICTURE_SIDE else None


def read_cells(given: str | Iterable[float] | SparseState, largest: int | None) -> list[int]:
    """The cells of text, a list or an array. Without `largest`, the text shows how it is meant."""
    if isinstance(given, SparseState):
        return list(given.cells())
    if isinstance(given, str):
        if largest is None and re.search(r"\d\d\s+\d|\d\s+\d\d", given) and "," not in given:
            raise InputError("put commas between the boxes, or write a digit a box with no spaces")
        if largest is None:
            largest = arguments.LISTED if "," in given else 9
        return list(read_boxes(given, max(largest, 2)))
    if not isinstance(given, Iterable):
        raise InputError(f"a state is text such as '0210', or a list of cells, not {given!r}")
    return arguments.cells(given, "the state", 0)


def shifted(u: Any, times: int) -> Any:
    return u._with([site + times for site in u.sites], u.values)
