"""The sets of states and of riggings (sections 2.1 and 4)."""

from collections.abc import Iterator
from itertools import combinations, combinations_with_replacement, product

from .configurations import lambda01, modified_kkr
from .elimination import phi01
from .words import Integers, Word, balls, word


def in_u(u: Word, n: int = 1) -> bool:
    """U(1) = U has u_0 = 0, and U(n) is the part of U that Φ01 takes into U(n - 1)."""
    for _ in range(n):
        if 1 in u[:1]:
            return False
        u = phi01(u)
    return True


def in_u_tilde(u: Word, n: int = 1) -> bool:
    """Ũ(1) = Ũ has u_0 = u_1 = 0, and Ũ(n) is the part of Ũ that Φ01 takes into Ũ(n - 1)."""
    for _ in range(n):
        if 1 in u[:2]:
            return False
        u = phi01(u)
    return True


def in_u_plus(u: Word) -> bool:
    """The lattice words: no u_0 ... u_k has more balls than empty boxes."""
    return in_u(u) and all(u[: k + 1].count(0) >= u[: k + 1].count(1) for k in range(1, len(u)))


def in_u_tilde_plus(u: Word) -> bool:
    """The same for u_1 ... u_k, within Ũ."""
    return in_u_tilde(u) and all(
        u[1 : k + 1].count(0) >= u[1 : k + 1].count(1) for k in range(1, len(u))
    )


def words(n: int) -> Iterator[Word]:
    """Every sequence with no ball past site n: shortest first, and then in lexicographic order."""
    yield ()
    for last in range(n + 1):
        for cells in product((0, 1), repeat=last):
            yield word((*cells, 1))


def lattice_class(n: int, lam: Integers) -> list[Word]:
    """P⁺(N; λ)."""
    return [u for u in words(n) if in_u_tilde_plus(u) and lambda01(u) == lam]


def carrier_class(n: int, lam: Integers, nu: Integers) -> list[Word]:
    """P⁽ᴹ⁾(N; λ, ν) for M = len(λ), with λ_1 + ... + λ_{M-1} + |ν| balls (erratum 4)."""
    return [
        u
        for u in words(n)
        if balls(u) == sum(lam[:-1]) + sum(nu)
        and in_u_tilde(u, len(lam))
        and modified_kkr(u, len(lam))[::2] == (lam, nu)
    ]


def rigging_choices(n: int, lam: Integers, i: int) -> Iterator[Integers]:
    """The sequences p_i >= J_{i,1} >= ... >= J_{i,m_i} >= 0."""
    p, m = n - 2 * sum(lam[:i]), lam[i - 1] - (*lam, 0)[i]
    return combinations_with_replacement(range(p, -1, -1), m)


def riggings(n: int, lam: Integers) -> Iterator[tuple[Integers, ...]]:
    """Rig(N; λ)."""
    return product(*(rigging_choices(n, lam, i) for i in range(1, len(lam) + 1)))


def carrier_riggings(
    n: int, lam: Integers, nu: Integers, *, lowest: int, highest: int
) -> Iterator[tuple[Integers, ...]]:
    """(J_1, ..., J_{M-1}, a), with a_1 + ν_1 <= highest and no a below lowest.

    Rig⁽ᴹ⁾(N; λ, ν) is printed with highest = N and no lowest. Erratum 5 takes p_{M-1} and 1.
    """
    positions = [
        a
        for a in combinations(range(highest - nu[0], lowest - 1, -1), len(nu))
        if all(a[j] + nu[j] < a[j - 1] for j in range(1, len(nu)))
    ]
    return product(*(rigging_choices(n, lam, i) for i in range(1, len(lam))), positions)
