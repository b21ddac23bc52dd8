"""The carrier rule that opens section 3, site by site: its loads, and boxes of up to L balls."""

from collections.abc import Iterable

from .... import arguments
from ....arguments import integer
from ....errors import InputError
from .state import State, checked_state


def carrier_loads(
    u: State, capacity: float | None = None, *, width: int | None = None
) -> tuple[int, ...]:
    """v_0, v_1, ...: the balls that the carrier holds as it reaches each site.

    They run until it is empty again after the last ball, or for `width` sites.

    >>> carrier_loads(State("01110")), carrier_loads(State("01110"), capacity=2, width=6)
    ((0, 0, 1, 2, 3, 2, 1, 0), (0, 0, 1, 2, 2, 1))
    """
    most, loads = arguments.capacity(capacity), [0]
    for cell in checked_state(u).cells(width):
        loads.append(max(loads[-1] - 1, 0) if cell == 0 else loads[-1] + (loads[-1] != most))
    if width is None:
        loads += range(loads[-1] - 1, -1, -1)
    return tuple(loads[:width])


def evolve_boxes(
    cells: Iterable[int], *, box_capacity: int, capacity: float | None = None
) -> tuple[int, ...]:
    """One time step, on the numbers of balls u_0, u_1, ...; the result has no trailing zeros.

    A carrier with v balls leaves min(v, L - u_j) in box j and takes min(u_j, M - v) from it.
    L is `box_capacity` and M is `capacity`, unbounded by default. L = 1 gives `evolve`.

    >>> evolve_boxes([2, 1, 0, 1], box_capacity=2, capacity=3)
    (0, 1, 2, 0, 1)
    """
    box_capacity = integer(box_capacity, "the box capacity", 1)
    boxes = checked_boxes(cells, box_capacity)
    bound = arguments.capacity(capacity)
    most = sum(boxes) if bound is None else bound
    later, load = [], 0
    for held in boxes:
        change = min(load, box_capacity - held) - min(held, most - load)
        later.append(held + change)
        load -= change
    later += [box_capacity] * (load // box_capacity) + [load % box_capacity]
    while later and later[-1] == 0:
        later.pop()
    return tuple(later)


def checked_boxes(cells: Iterable[int], box_capacity: int) -> tuple[int, ...]:
    boxes = tuple(arguments.cells(cells, "the state", 0))
    for site, held in enumerate(boxes):
        if held > box_capacity:
            raise InputError(f"site {site} holds {held} balls, but a box holds {box_capacity}")
    return boxes
