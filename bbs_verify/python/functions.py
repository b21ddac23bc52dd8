"""The operators of `bbs_verify`, which exports every function of this file.

Each computes on a state, and builds a term inside a claim. Those that do not name `State` take a
state of any system. `constructions` has the further ones.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeVar, cast, overload

from ..systems.boxes.library import BoxConfiguration, BoxState
from ..systems.colours.library import ColourConfiguration, ColourState
from ..systems.line.library.scattering import RiggedConfiguration
from ..systems.line.library.state import State, checked_state
from ..systems.ring.library import RingConfiguration, RingState
from ..terms.symbols import is_symbolic
from ..terms.system import is_state, system_of
from ..terms.values import Rigging
from .applying import (
    any_state,
    apply,
    checked_capacity,
    checked_integer,
    functions_defined_in,
    row_for,
)

Arcs = tuple[tuple[int, int], ...]
Integers = tuple[int, ...]
AnyState = TypeVar("AnyState", State, BoxState, RingState, ColourState)
SomeState = State | BoxState | RingState | ColourState


def evolve(u: AnyState, capacity: float | None = None, steps: int = 1) -> AnyState:
    """So many steps of T, or of T_M for a carrier that holds M = `capacity` balls.

    A capacity of None or `math.inf` is no bound. For very many steps, use `solve`.

    >>> print(evolve(State("00111001")), evolve(State("01110111"), capacity=2))
    0000011011 0001101111
    >>> print(evolve(State("01101"), steps=2))
    000010011
    """
    bound, steps = checked_capacity(capacity), checked_integer(steps, "steps", 0)
    if is_symbolic(steps) or steps != 1:
        return cast(AnyState, apply("after", u, steps, bound))
    return cast(AnyState, apply("evolve", u) if bound is None else apply("carrier", u, bound))


def energy(u: SomeState, capacity: float | None) -> int:
    """E_L: the balls that a carrier of capacity L picks up. It equals Σ_j min(L, μ_j).

    >>> [energy(State("01110111"), L) for L in range(6)]
    [0, 2, 3, 4, 5, 6]
    """
    bound = checked_capacity(capacity)
    if bound is None and not row_for("energy", u).may_be_unbounded:
        return balls(u)
    return cast(int, apply("energy", u, bound))


def kappa(u: State, capacity: float | None) -> State:
    """κ_M: without the balls that a full carrier leaves where they are.

    >>> print(kappa(State("01110111"), 2))
    011001
    """
    bound = checked_capacity(capacity)
    if bound is None:
        row_for("kappa", u)
        return u if is_symbolic(u) else checked_state(u)
    return cast(State, apply("kappa", u, bound))


def shift(u: AnyState, times: int = 1) -> AnyState:
    """Λ: everything one site to the right.

    >>> print(shift(State("0101")))
    00101
    """
    return cast(AnyState, apply("shift", u, checked_integer(times, "times", 0)))


def phi10(u: State, times: int = 1) -> State:
    """Φ10: remove every pair 10.

    >>> print(phi10(State("001101")))
    001
    """
    return cast(State, apply("phi10", u, checked_integer(times, "times", 0)))


def phi01(u: State, times: int = 1) -> State:
    """Φ01: remove every pair 01. The result may have a ball at site 0.

    >>> print(phi01(State("000011011001101")), phi01(State("011")))
    0001101 1
    """
    return cast(State, apply("phi01", u, checked_integer(times, "times", 0)))


def rho10(u: State) -> Rigging:
    """ρ10: the positions of the 0-solitons that Φ10 leaves.

    >>> print(rho10(State("000011011001101")))
    {7, 4}
    """
    return cast(Rigging, apply("rho10", u))


def rho01(u: State) -> Rigging:
    """ρ01: the same for Φ01. A state that begins with 01 has the rigging -1.

    >>> list(rho01(State("01001")))
    [0, -1]
    """
    return cast(Rigging, apply("rho01", u))


def sigma(J: Iterable[int], times: int = 1) -> Rigging:
    """σ: add one to every entry.

    >>> print(sigma([3, 6]))
    {7, 4}
    """
    return cast(Rigging, apply("sigma", J, checked_integer(times, "times")))


def psi10(u: State, J: Iterable[int]) -> State:
    """Ψ10, which undoes Φ10: insert 10 at Des(u) and at the riggings, the largest first.

    >>> print(psi10(State("0"), [1, 0]))
    01001
    """
    return cast(State, apply("psi10", u, J))


def psi01(u: State, J: Iterable[int]) -> State:
    """Ψ01, which undoes Φ01.

    >>> print(psi01(State("0001101"), [6, 3]))
    000011011001101
    """
    return cast(State, apply("psi01", u, J))


def arcs10(u: State) -> Arcs:
    """(ball, empty box) for each 10-arc, from the left: join each 10, set it aside, repeat.

    >>> arcs10(State("01101"))
    ((1, 6), (2, 3), (4, 5))
    """
    return cast(Arcs, apply("arcs10", u))


def arcs01(u: State) -> Arcs:
    """(empty box, ball) for each 01-arc, from the left: the same with the pairs 01.

    >>> arcs01(State("001101"))
    ((0, 3), (1, 2), (4, 5))
    """
    return cast(Arcs, apply("arcs01", u))


def ascents(u: State) -> Integers:
    """Asc(u): the sites j with u_j < u_{j+1}, largest first.

    >>> ascents(State("01101"))
    (3, 0)
    """
    return cast(Integers, apply("ascents", u))


def descents(u: State) -> Integers:
    """Des(u): the sites j with u_j > u_{j+1}, largest first.

    >>> descents(State("01101"))
    (4, 2)
    """
    return cast(Integers, apply("descents", u))


def block_lengths(u: State) -> Integers:
    """The lengths of the blocks of balls, from the right.

    >>> block_lengths(State("01101"))
    (1, 2)
    """
    return cast(Integers, apply("block_lengths", u))


def asc(u: State) -> int:
    """The number of ascents.

    >>> asc(State("01101"))
    2
    """
    return cast(int, apply("asc", u))


def des(u: State) -> int:
    """The number of descents. Empty boxes follow for ever, so the last ball is one too.

    FindStat's statistic of a finite word does not count a descent after its last letter. For the
    word u_0 ... u_N, theirs is des(u) - u[N].

    >>> u = State("01101")
    >>> des(u), des(u) - u[4]
    (2, 1)
    """
    return cast(int, apply("des", u))


def balls(u: SomeState) -> int:
    """The number of balls.

    >>> balls(State("01101"))
    3
    """
    return cast(int, apply("balls", u))


def maj(u: State) -> int:
    """The sum of the descents. Empty boxes follow for ever, so the last ball is one too.

    FindStat's major index of a finite word does not count a descent after its last letter, and
    numbers the letters from 1. For the word u_1 ... u_N of a state of U, theirs is
    maj(u) - N * u[N].

    >>> u = State("01101")
    >>> maj(u), maj(u) - 4 * u[4]
    (6, 2)
    """
    return cast(int, apply("maj", u))


def comaj(u: State) -> int:
    """The sum of the ascents.

    >>> comaj(State("01101"))
    3
    """
    return cast(int, apply("comaj", u))


def positions(u: State) -> Integers:
    """The sites of the balls, largest first.

    >>> positions(State("01101"))
    (4, 2, 1)
    """
    return cast(Integers, apply("positions", u))


def area(u: State) -> int:
    """The sum of the carrier's loads, over all sites.

    >>> area(State("011"))
    4
    """
    return cast(int, apply("area", u))


def concat(u: AnyState, v: AnyState) -> AnyState:
    """u ++ v: sites 0 to length(u) of u, and then v from its site 0.

    >>> print(concat(State("011"), State("001")))
    011001
    """
    return cast(AnyState, apply("concat", u, v))


def reverse(u: AnyState, n: int | None = None) -> AnyState:
    """Sites 1 to n mirrored, and the others as they are. By default n is the last ball's site.

    On a ring it is the first n boxes, and by default all.

    >>> print(reverse(State("001101")), reverse(State("011"), 4))
    01011 00011
    """
    last = apply("length", u) if n is None else checked_integer(n, "n", 0)
    return cast(AnyState, apply("reverse", u, last))


@overload
def scatter(u: State) -> RiggedConfiguration: ...
@overload
def scatter(u: BoxState) -> BoxConfiguration: ...
@overload
def scatter(u: RingState) -> RingConfiguration: ...
@overload
def scatter(u: ColourState) -> ColourConfiguration: ...
def scatter(u: SomeState) -> Any:
    """The rigged configuration of any state. Shifting the state adds 1 to each rigging.

    >>> scatter(State("000011011001101")).rows
    ((3, 0), (2, 2), (1, 6), (1, 3))
    """
    return apply("scatter", u) if is_symbolic(u) else system_of(any_state(u)).scatter(u)


def solve(u: AnyState, steps: int, capacity: float | None = None) -> AnyState:
    """The state after any number of steps of T or T_M, through the linearization.

    The time does not grow with the number of steps. Negative steps go back.

    >>> solve(State("0111001"), 10**12).blocks
    ((1000000000004, 1), (3000000000003, 3))
    """
    capacity = checked_capacity(capacity)
    return cast(AnyState, apply("solve", u, checked_integer(steps, "steps"), capacity))


def period(u: RingState, capacity: float | None = None) -> int:
    """The least number of steps of T or T_M that bring a ring back, by the formula.

    It depends on the soliton content, and also on any symmetry of the riggings.

    >>> period(RingState("1101001000")), period(RingState("1101000100"))
    (20, 10)
    """
    if not is_symbolic(u) and not is_state(u):
        raise TypeError(f"expected a RingState, such as RingState('0011'), not {type(u).__name__}")
    return cast(int, apply("period", u, checked_capacity(capacity)))


if not TYPE_CHECKING:  # A type checker cannot follow a computed list, and needs none.
    __all__ = functions_defined_in(globals())
