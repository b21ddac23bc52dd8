"""The carrier rule that opens section 3, for boxes that hold up to L balls."""

from collections.abc import Iterable

from ..errors import InputError
from .arguments import integer, integers


def evolve_boxes(
    cells: Iterable[int], *, box_capacity: int, capacity: int | None = None
) -> tuple[int, ...]:
    """One time step, on the numbers of balls u_0, u_1, ...; the result has no trailing zeros.

    A carrier with v balls leaves min(v, L - u_j) in box j and takes min(u_j, M - v) from it.
    L is `box_capacity` and M is `capacity`, unbounded by default. L = 1 gives `evolve`.

    >>> evolve_boxes([2, 1, 0, 1], box_capacity=2, capacity=3)
    (0, 1, 2, 0, 1)
    """
    box_capacity = integer(box_capacity, "the box capacity", 1)
    boxes = checked_boxes(cells, box_capacity)
    capacity = sum(boxes) if capacity is None else integer(capacity, "the capacity", 0)
    later, load = [], 0
    for held in boxes:
        change = min(load, box_capacity - held) - min(held, capacity - load)
        later.append(held + change)
        load -= change
    later += [box_capacity] * (load // box_capacity) + [load % box_capacity]
    while later and later[-1] == 0:
        later.pop()
    return tuple(later)


def checked_boxes(cells: Iterable[int], box_capacity: int) -> tuple[int, ...]:
    boxes = tuple(integers(cells, "the state", 0))
    for site, held in enumerate(boxes):
        if held > box_capacity:
            raise InputError(f"site {site} holds {held} balls, but a box holds {box_capacity}")
    return boxes
