"""The operators of `bbs_verify.authoring` that only systems beyond the paper's have.

As in `functions`, each computes on a state, and builds a term inside a claim.
"""

from typing import TYPE_CHECKING, TypeVar, cast

from ..systems.boxes.library import BoxState
from ..systems.colours.library import ColourState
from ..systems.ring.library import RingState
from .applying import apply, checked_integer, functions_defined_in

Integers = tuple[int, ...]
OtherState = TypeVar("OtherState", BoxState, RingState, ColourState)


def content(u: BoxState | RingState | ColourState) -> Integers:
    """The soliton content from the energies alone: E_M = Σ_a min(M, μ_a).

    >>> content(BoxState("2201", box_capacity=2))
    (4, 1)
    """
    return cast(Integers, apply("content", u))


def move_balls(u: OtherState) -> OtherState:
    """One time step by the rule that moves each ball, with no carrier.

    >>> print(move_balls(ColourState("21")), move_balls(RingState("110100")))
    0021 001011
    """
    return cast(OtherState, apply("move_balls", u))


def load(v: int, M: int, b: int, L: int) -> int:
    """What a carrier with v of M balls holds after it has met a box with b of L.

    >>> load(1, 3, 2, 2)
    3
    """
    numbers = (checked_integer(x, name) for x, name in zip((v, M, b, L), "vMbL", strict=True))
    return cast(int, apply("boxes_load", *numbers))


def path_energy(u: BoxState) -> int:
    """D = Σ_j j · min(L - u_j, u_(j+1)), which is comaj for L = 1.

    >>> path_energy(BoxState("00201", box_capacity=2))
    5
    """
    return cast(int, apply("path_energy", u))


def complement(u: RingState) -> RingState:
    """Balls and empty boxes exchanged.

    >>> print(complement(RingState("1100")))
    0011
    """
    return cast(RingState, apply("complement", u))


def arc_content(u: RingState) -> Integers:
    """The partition whose column r is the number of cyclic 10-arcs of round r.

    >>> arc_content(RingState("1000011"))
    (3,)
    """
    return cast(Integers, apply("arc_content", u))


def flip(u: ColourState) -> ColourState:
    """Each colour c renamed n + 1 - c.

    >>> print(flip(ColourState("3102")))
    1302
    """
    return cast(ColourState, apply("flip", u))


def forget_colours(u: ColourState) -> ColourState:
    """Every ball with the colour 1.

    >>> print(forget_colours(ColourState("3102")))
    1101
    """
    return cast(ColourState, apply("forget_colours", u))


def rises(u: ColourState) -> int:
    """The number of j with u_(j-1) < u_j, where u_(-1) = 0.

    >>> rises(ColourState("321002"))
    2
    """
    return cast(int, apply("rises", u))


def tableau(u: ColourState) -> Integers:
    """Row-insert the balls from right to left, and read the rows from the last to the first.

    >>> tableau(ColourState("321002"))
    (2, 1, 2, 3)
    """
    return cast(Integers, apply("tableau", u))


if not TYPE_CHECKING:  # A type checker cannot follow a computed list, and needs none.
    __all__ = functions_defined_in(globals())
