"""The further operators that the paper's claims speak of. `bbs_verify.authoring` exports them all.

Like those of `functions`, each computes on values and builds a term inside a claim. Its trusted
definition is the function of the same name in `definitions`. Sets of sites and riggings are
written largest first, and blocks are counted from the right, as in the paper.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING, cast

from ..systems.line.library.scattering import RiggedConfiguration, RiggedRows
from ..systems.line.library.state import State
from ..terms.values import Rigging
from .applying import apply, checked_capacity, checked_integer, functions_defined_in
from .functions import Arcs, Integers, SomeState, evolve

# Time evolutions and solitons.


def evolve_by_arcs(u: State, capacity: float | None) -> State:
    """T_M by the rule of Proposition 16: the 10-arcs, without the balls that find the carrier full.

    >>> print(evolve_by_arcs(State("01110111"), 2))
    0001101111
    """
    bound = checked_capacity(capacity)
    return evolve(u) if bound is None else cast(State, apply("evolve_by_arcs", u, bound))


def ith_arcs10(u: State, i: int) -> Arcs:
    """The i-th 10-arcs: the pairs 10 that are left once the earlier arcs are set aside.

    >>> ith_arcs10(State("01101"), 1), ith_arcs10(State("01101"), 2)
    (((2, 3), (4, 5)), ((1, 6),))
    """
    return cast(Arcs, apply("ith_arcs10", u, checked_integer(i, "the round", 1)))


def ith_arcs01(u: State, i: int) -> Arcs:
    """The i-th 01-arcs, in the same way.

    >>> ith_arcs01(State("001101"), 2)
    ((0, 3),)
    """
    return cast(Arcs, apply("ith_arcs01", u, checked_integer(i, "the round", 1)))


def arc_counts(u: State) -> Integers:
    """The number of 1st, 2nd, ... 01-arcs.

    >>> arc_counts(State("001101"))
    (2, 1)
    """
    return cast(Integers, apply("arc_counts", u))


def after(u: State, steps: int, capacity: float | None = None) -> State:
    """So many steps of T, or of T_M, made one at a time. `solve` goes there at once.

    >>> print(after(State("01101"), 2))
    000010011
    """
    return evolve(u, capacity, steps)


def separated(u: State, capacity: float | None = None) -> bool:
    """No block is faster than the next one on its right, or nearer to it than its own speed.

    A block of l balls has the speed l under T, and min(l, M) under T_M.

    >>> separated(State("01011")), separated(State("01101"))
    (True, False)
    """
    return cast(bool, apply("separated", u, checked_capacity(capacity)))


def soliton_lengths(u: State, steps: int, capacity: float | None = None) -> Integers:
    """The block lengths after so many steps, or () if the blocks are not yet `separated`.

    >>> soliton_lengths(State("01101"), 0), soliton_lengths(State("01101"), 1)
    ((), (2, 1))
    """
    steps = checked_integer(steps, "steps", 0)
    return cast(Integers, apply("soliton_lengths", u, steps, checked_capacity(capacity)))


def soliton_speeds(u: State, steps: int, capacity: float | None = None) -> Integers:
    """How far each of the blocks of `soliton_lengths` moves in the step after that.

    >>> soliton_speeds(State("010111"), 0, capacity=2)
    (2, 1)
    """
    steps = checked_integer(steps, "steps", 0)
    return cast(Integers, apply("soliton_speeds", u, steps, checked_capacity(capacity)))


# Cells, sites and riggings.


def length(u: SomeState) -> int:
    """The least N with no ball past site N. Sites count from 0.

    >>> length(State("0110100"))
    4
    """
    return cast(int, apply("length", u))


def cell(u: SomeState, n: int) -> int:
    """u_n: 1 if site n holds a ball, and else 0.

    >>> [cell(State("011"), n) for n in range(4)]
    [0, 1, 1, 0]
    """
    return cast(int, apply("cell", u, checked_integer(n, "the site", 0)))


def empty_boxes_before(u: State) -> Rigging:
    """For each ball of a state in U, the number of empty boxes between site 0 and it (Lemma 27).

    >>> print(empty_boxes_before(State("010011")))
    {2, 2, 0}
    """
    return cast(Rigging, apply("empty_boxes_before", u))


def run_lengths(u: State) -> Integers:
    """The lengths of the blocks of balls and of the gaps between them, from the left.

    >>> run_lengths(State("0001110011"))
    (3, 2, 2)
    """
    return cast(Integers, apply("run_lengths", u))


def rho01_padded(u: State) -> Rigging:
    """ρ01, where a ball that comes to site 0 counts as an ascent. On U(2) it is ρ01 (erratum 1).

    >>> print(rho01_padded(State("011")), rho01_padded(State("01")))
    {} {-1}
    """
    return cast(Rigging, apply("rho01_padded", u))


def interlaced(a: Iterable[int], d: Iterable[int]) -> bool:
    """d_1 > a_1 > ... > d_N > a_N: whether these are the ascents and descents of a state in U.

    >>> interlaced([4, 1], [5, 3]), interlaced([4, 3], [5, 1])
    (True, False)
    """
    return cast(bool, apply("interlaced", a, d))


def from_edges(a: Iterable[int], d: Iterable[int]) -> State:
    """u(a; d): balls on the sites a_k + 1 to d_k, for each k that has both.

    If a and d are `interlaced`, they are its ascents and descents.

    >>> print(from_edges([4, 1], [5, 3]))
    001101
    """
    return cast(State, apply("from_edges", a, d))


def renumber(sites: Iterable[int], n: int) -> int:
    """f_c(n), the number that site n has once each pair of sites c_k, c_k + 1 is skipped.

    It is n for n < 0, and grows by one at each site that is not skipped.

    >>> [renumber([2], n) for n in range(-1, 6)]
    [-1, 0, 1, 1, 1, 2, 3]
    """
    return cast(int, apply("renumber", sites, checked_integer(n, "the site")))


def within(J: Iterable[int], lowest: int, highest: int) -> bool:
    """Every entry of the rigging lies between the two bounds, which are included.

    >>> within([6, 3], 0, 6), within([0, -1], 0, 6)
    (True, False)
    """
    return cast(
        bool,
        apply("within", J, checked_integer(lowest, "lowest"), checked_integer(highest, "highest")),
    )


def psi10_as_printed(u: State, J: Iterable[int]) -> State:
    """Ψ10 as the paper composes it, the smallest position first. It does not undo Φ10 (erratum 3).

    >>> print(psi10_as_printed(State("0"), [1, 0]))
    011
    """
    return cast(State, apply("psi10_as_printed", u, J))


# Partitions.


def lambda01(u: State) -> Integers:
    """The paper's λ: λ_i = asc(Φ01^(i−1) u), for as long as that is not zero.

    >>> lambda01(State("000011011001101"))
    (4, 2, 1)
    """
    return cast(Integers, apply("lambda01", u))


def lambda10(u: State) -> Integers:
    """λ_i = des(Φ10^(i−1) u). On lattice words it is `lambda01`, and T keeps it on every state.

    >>> lambda10(State("011")), lambda01(State("011"))
    ((1, 1), (1,))
    """
    return cast(Integers, apply("lambda10", u))


def conjugate(parts: Iterable[int]) -> Integers:
    """The columns of a Young diagram from its rows: entry i counts the parts that are at least i.

    >>> conjugate([4, 2, 1])
    (3, 2, 1, 1)
    """
    return cast(Integers, apply("conjugate", parts))


def first_parts(parts: Iterable[int], count: int) -> Integers:
    """The first `count` entries, or all if there are fewer.

    >>> first_parts([4, 2, 1], 2)
    (4, 2)
    """
    return cast(Integers, apply("first_parts", parts, checked_integer(count, "the count", 0)))


def add_parts(first: Iterable[int], second: Iterable[int]) -> Integers:
    """The sum entry by entry, with zeros after the shorter one, as in Theorem 20's μ_j + ν_j.

    >>> add_parts([1, 1, 1, 1], [1, 2])
    (2, 3, 1, 1)
    """
    return cast(Integers, apply("add_parts", first, second))


def vacancy(mu: Iterable[int], N: int, i: int) -> int:
    """p_i = N − 2 Σ_j min(μ_j, i), from the row lengths μ. That is N − 2(λ_1 + ... + λ_i).

    >>> [vacancy([3, 2, 1, 1], 14, i) for i in (1, 2, 3)]
    [6, 2, 0]
    """
    return cast(int, apply("vacancy", mu, checked_integer(N, "N", 0), checked_integer(i, "i", 0)))


# Rigged configurations. On lattice words the first three all give what `scatter` gives.


def eliminations(u: State) -> RiggedConfiguration:
    """KKR(u): a row of length i for each entry of J_i = ρ01(Φ01^(i−1) u).

    >>> eliminations(State("000011011001101")).rows
    ((3, 0), (2, 2), (1, 6), (1, 3))
    """
    return cast(RiggedConfiguration, apply("eliminations", u))


def add_boxes(u: State) -> RiggedConfiguration:
    """The box-adding procedure of section 2.3, which reads the balls from the left.

    Each adds a box to the longest row whose rigging equals its vacancy number, or begins a row.
    That row then takes its new vacancy number as its rigging.

    >>> add_boxes(State("000011011001101")).rows
    ((3, 0), (2, 2), (1, 6), (1, 3))
    """
    return cast(RiggedConfiguration, apply("add_boxes", u))


def takagi(u: State) -> RiggedConfiguration:
    """Takagi's algorithm of section 2.4, on the matrix of ascents and descents.

    It lowers the entries until neighbours meet. Each pair that meets is deleted and gives a row.

    >>> takagi(State("000011011001101")).rows
    ((3, 0), (2, 2), (1, 6), (1, 3))
    """
    return cast(RiggedConfiguration, apply("takagi", u))


def takagi_omega(u: State) -> int:
    """ω: the subtractions until two neighbours in Takagi's matrix meet. It is 0 with no ball.

    >>> takagi_omega(State("0001110011"))
    2
    """
    return cast(int, apply("takagi_omega", u))


def unscatter(configuration: RiggedConfiguration) -> State:
    """The state that `scatter` takes to these rows: Ψ10 for each row length, the longest first.

    >>> print(unscatter(RiggedConfiguration([(3, 0), (2, 2), (1, 6), (1, 3)])))
    000011011001101
    """
    return cast(State, apply("unscatter", configuration))


def shape(configuration: RiggedRows) -> Integers:
    """μ: the row lengths, longest first.

    >>> shape(RiggedConfiguration([(3, 0), (1, 6), (1, 3)]))
    (3, 1, 1)
    """
    return cast(Integers, apply("shape", configuration))


def riggings_of(configuration: RiggedRows, i: int) -> Rigging:
    """J_i: the riggings of the rows of length i.

    >>> print(riggings_of(RiggedConfiguration([(3, 0), (1, 6), (1, 3)]), 1))
    {6, 3}
    """
    return cast(
        Rigging, apply("riggings_of", configuration, checked_integer(i, "the row length", 1))
    )


def charge(configuration: RiggedRows) -> int:
    """Σ_i λ_i² plus the sum of all riggings. On Ũ⁺ it is the state's comaj (Theorem 28).

    >>> charge(RiggedConfiguration([(3, 0), (2, 2), (1, 6), (1, 3)]))
    32
    """
    return cast(int, apply("charge", configuration))


def separation_time(configuration: RiggedConfiguration) -> int:
    """The largest rigging less the smallest. After so many steps the solitons are `separated`.

    They may be so sooner.

    >>> separation_time(RiggedConfiguration([(3, 0), (1, 6), (1, 3)]))
    6
    """
    return cast(int, apply("separation_time", configuration))


# The paper's sets, as conditions.


def in_u(u: State, n: int = 1) -> bool:
    """u ∈ U(n): none of u, Φ01 u, ..., Φ01^(n−1) u has a ball at site 0. U(1) is U.

    >>> in_u(State("011")), in_u(State("011"), 2)
    (True, False)
    """
    return cast(bool, apply("in_u", u, checked_integer(n, "n in U(n)", 0)))


def in_u_tilde(u: State, n: int = 1) -> bool:
    """u ∈ Ũ(n): none of u, Φ01 u, ..., Φ01^(n−1) u has a ball at site 0 or 1. Ũ(1) is Ũ.

    >>> in_u_tilde(State("0011")), in_u_tilde(State("0011"), 2)
    (True, False)
    """
    return cast(bool, apply("in_u_tilde", u, checked_integer(n, "n in Ũ(n)", 0)))


def in_u_plus(u: SomeState) -> bool:
    """u ∈ U⁺, the lattice words: no u_0 ... u_k has more balls than empty boxes.

    >>> in_u_plus(State("0011")), in_u_plus(State("011"))
    (True, False)
    """
    return cast(bool, apply("in_u_plus", u))


def in_u_tilde_plus(u: SomeState) -> bool:
    """u ∈ Ũ⁺: site 0 is empty, and u_1 u_2 ... is a lattice word.

    >>> in_u_tilde_plus(State("00011")), in_u_tilde_plus(State("0011"))
    (True, False)
    """
    return cast(bool, apply("in_u_tilde_plus", u))


if not TYPE_CHECKING:  # A type checker cannot follow a computed list, and needs none.
    __all__ = functions_defined_in(globals())
