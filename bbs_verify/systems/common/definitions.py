"""The procedures that do not depend on a system's rule."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Self, TypeVar

from ..line.definitions.configurations import conjugate

Integers = tuple[int, ...]


@dataclass(frozen=True)
class Row:
    """The boxes u_0, u_1, ... of a half-line, as far as the last that is not empty."""

    cells: Integers

    def holding(self, cells: Iterable[int]) -> Self:
        """Another state of the same system."""
        kept = list(cells)
        while kept and kept[-1] == 0:
            kept.pop()
        return replace(self, cells=tuple(kept))


AnyRow = TypeVar("AnyRow", bound=Row)
AnyState = TypeVar("AnyState")


def length(u: Row) -> int:
    """The site of the last ball, or 0 if there is none."""
    return max(len(u.cells) - 1, 0)


def cell(u: Row, site: int) -> int:
    return u.cells[site] if site < len(u.cells) else 0


def shift(u: AnyRow, times: int) -> AnyRow:
    return u.holding((0,) * times + u.cells)


def reverse(u: AnyRow, n: int) -> AnyRow:
    """Sites 1 to n in the opposite order. Site 0 and the sites past n stay as they are."""
    return u.holding([cell(u, 0), *(cell(u, site) for site in range(n, 0, -1)), *u.cells[n + 1 :]])


def concat(u: AnyRow, v: AnyRow) -> AnyRow:
    """Sites 0 to length(u) of u, and then v from its site 0."""
    return u.holding((u.cells or (0,)) + v.cells)


def in_u(u: Row) -> bool:
    return cell(u, 0) == 0


def after(
    carrier: Callable[[AnyState, int | None], AnyState], u: AnyState, steps: int, M: int | None
) -> AnyState:
    for _ in range(steps):
        u = carrier(u, M)
    return u


def content(energy: Callable[[AnyState, int | None], int], u: AnyState) -> Integers:
    """The μ with E_M = Σ_a min(M, μ_a). Its column M has E_M - E_(M-1) boxes."""
    energies = [0]
    while (following := energy(u, len(energies))) > energies[-1]:
        energies.append(following)
    return conjugate(tuple(energies[M] - energies[M - 1] for M in range(1, len(energies))))


def speed(i: int, M: int | None) -> int:
    """What T_M adds to the rigging of a row of length i."""
    return i if M is None else min(i, M)


def check_capacity(M: int | None) -> None:
    if M is not None and M < 0:
        raise ValueError(f"the capacity must be at least 0, not {M}")


def boxes_in_columns(rows: Iterable[tuple[int, int]], i: int) -> int:
    """The boxes in the first i columns of a rigged Young diagram."""
    return sum(min(length, i) for length, _ in rows)
