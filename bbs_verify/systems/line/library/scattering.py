"""From a state to its rigged configuration and back, and the evolution solved that way.

`scatter` gives KKR(u), whose riggings move linearly in time, and `solve` uses that to take any
number of steps at once. `modified_scatter` gives KKR⁽ᴹ⁾(u), the form that section 3 uses for T_M.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, repeat
from operator import itemgetter
from typing import Any

from .... import arguments
from ....arguments import integer, integers, sequence
from ....errors import InputError
from ....terms.values import Rigging
from ..definitions.configurations import Rows
from . import runs, takagi
from .drawing import YoungDrawings
from .state import State, checked_state, from_edges


@dataclass(frozen=True, init=False)
class RiggedRows(ABC):
    """What `scatter` gives in every system: a row for each soliton, and the way back."""

    rows: Rows
    """(length, rigging) for each row: longest first, and then by falling rigging."""

    @property
    def soliton_content(self) -> tuple[int, ...]:
        """μ, the row lengths: the blocks that T leaves in the end, from the right (Theorem 4)."""
        return tuple([length for length, _ in self.rows])

    mu = soliton_content

    @property
    def lam(self) -> tuple[int, ...]:
        """λ, the column lengths: λ_i is the number of pairs that elimination i removes."""
        longest = self.rows[0][0] if self.rows else 0
        arguments.check_size(
            longest, arguments.LISTED, "parts of λ to list", "use .soliton_content"
        )
        columns: list[int] = []
        for shorter, (length, _) in enumerate(reversed(self.rows)):
            if length > len(columns):
                columns += [len(self.rows) - shorter] * (length - len(columns))
        return tuple(columns)

    def riggings(self, i: int) -> Rigging:
        """J_i, the riggings of the rows of length i."""
        i = integer(i, "the row length", 1)
        return Rigging(rigging for length, rigging in self.rows if length == i)

    def _energies(self) -> dict[int, int]:
        """E_i = λ_1 + ... + λ_i for each row length i."""
        energy, previous, found = 0, 0, {}
        for shorter, (length, _) in enumerate(reversed(self.rows)):
            energy += (len(self.rows) - shorter) * (length - previous)
            found[length], previous = energy, length
        return found

    def _diagrams(self) -> Sequence[Rows]:
        return [self.rows]

    @abstractmethod
    def vacancies(self, n: int) -> dict[int, int]: ...

    @abstractmethod
    def state(self) -> Any: ...

    def _repr_svg_(self) -> str | None:
        """Jupyter shows the diagram, or the `repr` of one that is too large to draw."""
        try:
            return YoungDrawings(self._diagrams(), {}).svg()
        except InputError:
            return None


@dataclass(frozen=True, init=False)
class RiggedConfiguration(RiggedRows):
    """A Young diagram with an integer, its rigging, on each row. Each row is a soliton.

    Rows may be given in any order. They belong to a state exactly when no row of length i has a
    rigging below -i - 1.

    >>> found = RiggedConfiguration([(1, 3), (1, 6), (2, 2), (3, 0)])
    >>> print(found.state(), found.lam, found.soliton_content, found.riggings(1))
    000011011001101 (4, 2, 1) (3, 2, 1, 1) {6, 3}
    >>> found.vacancies(14)
    {1: 6, 2: 2, 3: 0}
    """

    def __init__(self, rows: Iterable[tuple[int, int]]) -> None:
        object.__setattr__(self, "rows", checked_rows(rows, on_the_line=True))

    @property
    def slots(self) -> tuple[int, ...]:
        """The slot of each soliton, in the order of `rows`: its rigging plus its length.

        >>> RiggedConfiguration([(3, 0), (2, 2), (1, 6)]).slots
        (3, 4, 7)
        """
        return tuple([length + rigging for length, rigging in self.rows])

    def vacancies(self, n: int) -> dict[int, int]:
        """p_i = N - 2(λ_1 + ... + λ_i) for each row length i.

        The state is in Ũ⁺, with no ball past site N, exactly when 0 <= J_i <= p_i for every row.
        """
        n = integer(n, "N", 0)
        return {length: n - 2 * energy for length, energy in self._energies().items()}

    def state(self) -> State:
        """The one state that scatters to these rows."""
        by_length = groupby(reversed(self.rows), itemgetter(0))
        levels = [(length, [row[1] for row in rows]) for length, rows in by_length]
        return from_edges(tuple(takagi.rebuild(levels)))


def checked_rows(rows: Iterable[tuple[int, int]], *, on_the_line: bool = False) -> Rows:
    """The rows in order. In the paper's system each rigging also has a lower bound."""
    if isinstance(rows, str | dict) or not isinstance(rows, Iterable):
        raise InputError(f"the rows must be a list of (length, rigging) pairs, not {rows!r}")
    checked = [_checked_row(row, number, on_the_line) for number, row in enumerate(rows, 1)]
    return tuple(sorted(checked, reverse=True))


def _checked_row(row: tuple[int, int], number: int, on_the_line: bool) -> tuple[int, int]:
    # The common case first: there may be millions of rows.
    plain = type(row) is tuple and len(row) == 2 and type(row[0]) is type(row[1]) is int
    if plain and row[0] >= 1 and row[0] + row[1] >= -1:
        return row
    pair = sequence(row, f"row {number}")
    if len(pair) != 2:
        raise InputError(f"row {number} must be a pair (length, rigging), not {row!r}")
    length, rigging = integer(pair[0], f"the length of row {number}", 1), pair[1]
    if on_the_line and rigging < -length - 1:
        raise InputError(
            f"row {number}: no state has the rigging {rigging} on a row of length {length}; "
            f"below {-length - 1} it would put a ball before site 0"
        )
    return length, rigging


def scatter(u: State) -> RiggedConfiguration:
    """KKR(u), for every state: the rows of length i carry J_i = σ^(-i) ρ10(Φ10^(i-1) u).

    On U⁺ that is the paper's J_i = ρ01(Φ01^(i-1) u). Shifting a state adds 1 to each rigging.

    >>> scatter(State("000011011001101")).rows
    ((3, 0), (2, 2), (1, 6), (1, 3))
    """
    rows: list[tuple[int, int]] = []
    for length, riggings in takagi.levels(u.edges):
        rows += zip(repeat(length), riggings)
    rows.reverse()
    # These rows are in order and valid, and checking them would take longer than finding them.
    configuration = object.__new__(RiggedConfiguration)
    object.__setattr__(configuration, "rows", tuple(rows))
    return configuration


def solve(u: State, steps: int, capacity: int | None = None) -> State:
    """T^steps(u) or T_M^steps(u): a row of length i moves its rigging by min(i, M) a step.

    The time does not grow with the number of steps. Negative steps go back.

    >>> solve(State("0111001"), 10**12).blocks
    ((1000000000004, 1), (3000000000003, 3))
    """
    moved = []
    for length, riggings in takagi.levels(u.edges):
        speed = length if capacity is None else min(length, capacity)
        moved.append((length, speed, riggings))
    if steps < 0:
        # A rigging on a row of length i can fall as far as -i - 1.
        reach = [(riggings[0] + length + 1) // speed for length, speed, riggings in moved if speed]
        if reach and min(reach) < -steps:
            raise InputError(
                f"a ball would pass site 0 on step {min(reach) + 1} back; "
                "put empty sites in front of the state to go further"
            )
    levels = [(length, [j + steps * speed for j in riggings]) for length, speed, riggings in moved]
    return from_edges(tuple(takagi.rebuild(levels)))


def time_to_separate(u: State, capacity: float | None = None) -> int:
    """The least number of steps of T or T_M after which the solitons stay apart.

    They are apart when no block is faster than the one on its right, or nearer to it than its own
    speed. Each block is then one soliton (Theorems 4 and 20).

    >>> time_to_separate(State("0111001")), time_to_separate(State.from_runs([2, 10**9, 1]))
    (2, 1000000000)
    """
    u, bound = checked_state(u), arguments.capacity(capacity, 1)
    # Solitons that are apart stay so (the claim `separation-lasts`), so bisection finds the time.
    too_early, late_enough = -1, 0
    while not runs.separated(solve(u, late_enough, bound), bound):
        too_early, late_enough = late_enough, 2 * late_enough + 1
    while late_enough - too_early > 1:
        middle = (too_early + late_enough) // 2
        if runs.separated(solve(u, middle, bound), bound):
            late_enough = middle
        else:
            too_early = middle
    return late_enough


@dataclass(frozen=True, init=False)
class ModifiedRiggedConfiguration:
    """KKR⁽ᴹ⁾(u): the riggings of M - 1 eliminations, and the blocks that are left after them.

    T_M keeps λ and ν, and adds i to each entry of J_i and M to each a_j.

    >>> print(ModifiedRiggedConfiguration([[6, 3]], nu=[1, 2], a=[5, 2]).state())
    000011011001101
    """

    riggings: tuple[Rigging, ...]
    """J_1, ..., J_{M-1}."""
    nu: tuple[int, ...]
    """The block lengths of Φ01^(M-1) u, from the right."""
    a: tuple[int, ...]
    """The ascents of Φ01^(M-1) u, from the right."""

    def __init__(
        self, riggings: Iterable[Iterable[int]], nu: Iterable[int], a: Iterable[int]
    ) -> None:
        checked = [Rigging(integers(J, f"J_{i}", -1)) for i, J in enumerate(riggings, 1)]
        nu, a = tuple(sequence(nu, "ν", 1)), tuple(sequence(a, "a", 0))
        if len(nu) != len(a):
            raise InputError(f"ν has length {len(nu)} and a has length {len(a)}; they must agree")
        for j in range(1, len(a)):
            if a[j] + nu[j] >= a[j - 1]:
                raise InputError(
                    f"blocks {j} and {j + 1} touch or are out of order: "
                    f"a_{j + 1} + ν_{j + 1} = {a[j] + nu[j]} must be below a_{j} = {a[j - 1]}"
                )
        object.__setattr__(self, "riggings", tuple(checked))
        object.__setattr__(self, "nu", nu)
        object.__setattr__(self, "a", a)

    @property
    def capacity(self) -> int:
        """M."""
        return len(self.riggings) + 1

    @property
    def lam(self) -> tuple[int, ...]:
        """λ_1, ..., λ_M."""
        return tuple(accumulate(map(len, reversed(self.riggings)), initial=len(self.nu)))[::-1]

    @property
    def soliton_content(self) -> tuple[int, ...]:
        """The block lengths that T_M leaves in the end, from the right (Theorem 20)."""
        slow = [i for i, rigging in enumerate(self.riggings, 1) for _ in rigging]
        return (*(self.capacity - 1 + part for part in self.nu), *reversed(slow))

    def state(self) -> State:
        """The one state of U(M) that has this configuration."""
        blocks = zip(reversed(self.a), reversed(self.nu), strict=True)
        u = from_edges(tuple(edge for a, length in blocks for edge in (a, a + length)))
        for rigging in reversed(self.riggings):
            u = runs.psi01(u, rigging)
        return u


def modified_scatter(u: State, capacity: int) -> ModifiedRiggedConfiguration:
    """KKR⁽ᴹ⁾(u) for a state of U(M): J_i = ρ01(Φ01^(i-1) u), and the blocks of Φ01^(M-1) u.

    >>> found = modified_scatter(State("000011011001101"), 2)
    >>> found.lam, found.riggings, found.nu, found.a
    ((4, 2), (Rigging([6, 3]),), (1, 2), (5, 2))
    >>> found.soliton_content
    (2, 3, 1, 1)
    """
    u, capacity = checked_state(u), integer(capacity, "the capacity", 1)
    arguments.check_size(capacity, arguments.CLASS_SITES, "the capacity", "use scatter")
    riggings = []
    for eliminations in range(capacity):
        if u.edges[:1] == (-1,):
            raise InputError(
                f"the state is not in U({capacity}): Φ01^{eliminations} of it has a ball at "
                "site 0; shift it to the right, or use scatter, which takes every state"
            )
        if eliminations < capacity - 1:
            riggings.append(runs.rho01(u))
            u = runs.phi01(u)
    return ModifiedRiggedConfiguration(riggings, runs.block_lengths(u), runs.ascents(u))
