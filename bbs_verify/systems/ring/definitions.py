"""The periodic box-ball system. A ring is the tuple of its N cells, and site N is site 0.

A capacity M of None is no bound. Above half filling it is the holes that are solitons.
"""

from fractions import Fraction

from ..common.definitions import Integers, check_capacity
from ..line.definitions.configurations import Rows, add_boxes, conjugate, riggings_of, shape

Ring = tuple[int, ...]

_MOST_STEPS = 2_000_000
"""A period or a torus can be far larger than any computer can step through."""


def cell(u: Ring, site: int) -> int:
    return u[site % len(u)]


def shift(u: Ring, times: int) -> Ring:
    return tuple(cell(u, site - times) for site in range(len(u)))


def complement(u: Ring) -> Ring:
    return tuple(1 - b for b in u)


def reverse(u: Ring, n: int) -> Ring:
    """The first n boxes in the opposite order."""
    if n > len(u):
        raise ValueError(f"a ring of {len(u)} boxes has no {n} boxes to reverse")
    return u[:n][::-1] + u[n:]


def lap(u: Ring, M: int, v: int) -> tuple[Ring, int, int]:
    """A carrier that starts with v balls goes round once: the ring, its load, and what it took."""
    later, energy = [], 0
    for b in u:
        dropped, taken = min(v, 1 - b), min(b, M - v)
        later.append(b + dropped - taken)
        v, energy = v - dropped + taken, energy + taken
    return tuple(later), v, energy


def closing_loads(u: Ring, M: int) -> Integers:
    """The loads that a lap gives back."""
    return tuple(v for v in range(M + 1) if lap(u, M, v)[1] == v)


def closed_lap(u: Ring, M: int | None) -> tuple[Ring, int, int]:
    """The lap of the least such load. A carrier for N balls has room for all."""
    M = len(u) if M is None else M
    return next(found for v in range(M + 1) if (found := lap(u, M, v))[1] == v)


def carrier(u: Ring, M: int | None) -> Ring:
    return closed_lap(u, M)[0]


def energy(u: Ring, M: int | None) -> int:
    return closed_lap(u, M)[2]


def arc_rounds(u: Ring) -> list[list[tuple[int, int]]]:
    """Join each ball to an empty box next on its right, disregard both, and repeat."""
    free, rounds = list(range(len(u))), []
    while arcs := [
        (x, y) for x, y in zip(free, free[1:] + free[:1], strict=True) if (u[x], u[y]) == (1, 0)
    ]:
        rounds.append(arcs)
        joined = {site for arc in arcs for site in arc}
        free = [site for site in free if site not in joined]
    return rounds


def arc_content(u: Ring) -> Integers:
    """The partition whose column r is the number of arcs of round r."""
    return conjugate(tuple(map(len, arc_rounds(u))))


def move_balls(u: Ring) -> Ring:
    """Exchange the two ends of every arc."""
    joined = {site for arcs in arc_rounds(u) for arc in arcs for site in arc}
    return tuple(1 - b if site in joined else b for site, b in enumerate(u))


def is_highest(u: Ring) -> bool:
    """No u_0 ... u_k has more balls than empty boxes."""
    return all(2 * sum(u[:k]) <= k for k in range(len(u) + 1))


def solitons_of(u: Ring) -> Ring:
    return complement(u) if 2 * sum(u) > len(u) else u


def cuts(u: Ring) -> list[int]:
    """The sites from which the solitons read as a highest word."""
    return [d for d in range(len(u)) if is_highest(shift(solitons_of(u), -d))]


def scatter_from(u: Ring, d: int) -> Rows:
    """The KKR map of that word, whose boxes are numbered from 1."""
    return add_boxes((0, *shift(solitons_of(u), -d)))


def scatter(u: Ring) -> Rows:
    return scatter_from(u, cuts(u)[0])


def after(u: Ring, steps: int, M: int | None) -> Ring:
    if steps > _MOST_STEPS:
        raise ValueError(f"the definitions take at most {_MOST_STEPS:,} steps")
    for _ in range(steps):
        u = carrier(u, M)
    return u


def solve(u: Ring, steps: int, M: int | None) -> Ring:
    """T_M^steps(u), step by step. Going back is going on to the end of the period."""
    check_capacity(M)
    return after(u, steps if 0 <= steps <= len(u) else steps % period(u, M), M)


def period(u: Ring, M: int | None) -> int:
    """The least t ≥ 1 with T_M^t(u) = u."""
    later = u
    for t in range(1, _MOST_STEPS):
        if (later := carrier(later, M)) == u:
            return t
    raise ValueError(f"this ring does not return within {_MOST_STEPS:,} steps")


# What the formulas for counts and periods are written in. i and j run over the lengths in μ.


def vacancy(N: int, mu: Integers, i: int) -> int:
    return N - 2 * sum(min(i, part) for part in mu)


def matrix(N: int, mu: Integers) -> list[list[int]]:
    """F_ij = δ_ij p_i + 2 min(i, j) m_j."""
    lengths = sorted(set(mu))
    return [
        [(i == j) * vacancy(N, mu, i) + 2 * min(i, j) * mu.count(j) for j in lengths]
        for i in lengths
    ]


def determinant(F: list[list[int]]) -> int:
    """By expansion along the first row."""
    minors = ([row[:k] + row[k + 1 :] for row in F[1:]] for k in range(len(F)))
    return sum((-1) ** k * F[0][k] * determinant(x) for k, x in enumerate(minors)) if F else 1


def solution(F: list[list[int]], h: list[int]) -> list[Fraction]:
    """F⁻¹ h, by Cramer's rule."""
    replaced = (
        [[*row[:k], x, *row[k + 1 :]] for row, x in zip(F, h, strict=True)] for k in range(len(F))
    )
    return [Fraction(determinant(x), determinant(F)) for x in replaced]


def rigging(N: int, rows: Rows, i: int, a: int) -> int:
    """J_(i,a): those of length i upwards from a = 0, extended by J_(i,a+m_i) = J_(i,a) + p_i."""
    J = sorted(riggings_of(rows, i))
    return J[a % len(J)] + a // len(J) * vacancy(N, shape(rows), i)


def symmetry(N: int, rows: Rows, i: int) -> int:
    """γ_i: the largest common divisor of m_i and p_i with J_(a + m_i/γ) = J_a + p_i/γ for all a."""
    m, p = shape(rows).count(i), vacancy(N, shape(rows), i)
    return max(
        g
        for g in range(1, m + 1)
        if m % g == p % g == 0
        and all(
            rigging(N, rows, i, a + m // g) == rigging(N, rows, i, a) + p // g for a in range(m)
        )
    )


def divided_matrix(N: int, rows: Rows) -> list[list[int]]:
    """F_γ: column j of F, divided by γ_j."""
    gamma = [symmetry(N, rows, j) for j in sorted(set(shape(rows)))]
    return [[x // g for x, g in zip(row, gamma, strict=True)] for row in matrix(N, shape(rows))]
