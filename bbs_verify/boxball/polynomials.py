"""The closed forms of section 4, as tuples of coefficients. Arguments are not checked here.

The index is the power of q. There are no trailing zeros, so the zero polynomial is ().
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from operator import add, sub

Coefficients = tuple[int, ...]


def plus(a: Coefficients, b: Coefficients) -> Coefficients:
    total = [*map(add, a, b), *a[len(b) :], *b[len(a) :]]
    while total and total[-1] == 0:
        total.pop()
    return tuple(total)


def times(a: Coefficients, b: Coefficients) -> Coefficients:
    if not a or not b:
        return ()
    product = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b, i):
            product[j] += x * y
    return tuple(product)


def times_q(a: Coefficients, power: int) -> Coefficients:
    """q^power a, for power >= 0."""
    return (0,) * power + a if a else ()


def _times_ratio(a: Coefficients, top: int, bottom: int) -> Coefficients:
    """a (1 - q^top) / (1 - q^bottom), where that is a polynomial."""
    result = list(map(sub, a + (0,) * top, (0,) * top + a))
    for residue in range(bottom):
        result[residue::bottom] = accumulate(result[residue::bottom])
    return tuple(result[:-bottom])


@lru_cache(maxsize=1024)
def q_binomial_coefficients(n: int, k: int) -> Coefficients:
    """[n, k] = [n]! / ([k]! [n - k]!), and 0 unless 0 <= k <= n.

    >>> q_binomial_coefficients(4, 2)
    (1, 1, 2, 1, 1)
    """
    if not 0 <= k <= n:
        return ()
    result: Coefficients = (1,)
    for j in range(min(k, n - k)):
        result = _times_ratio(result, n - j, j + 1)
    return result


def q_catalan_coefficients(n: int) -> Coefficients:
    """C_n(q) = [2n, n] / [n + 1] (Remark 29)."""
    return _times_ratio(q_binomial_coefficients(2 * n, n), 1, n + 1)


def _rigging_factors(n: int, lam: Sequence[int]) -> Coefficients:
    """The product of [p_i + m_i, m_i] over every part of λ but the last."""
    result: Coefficients = (1,)
    p = n
    for i in range(len(lam) - 1):
        p -= 2 * lam[i]
        m = lam[i] - lam[i + 1]
        result = times(result, q_binomial_coefficients(p + m, m))
    return result


def fermionic_coefficients(n: int, lam: Sequence[int]) -> Coefficients:
    """Theorem 28: the product of q^(λ_i²) [p_i + m_i, m_i].

    >>> fermionic_coefficients(10, (2, 2, 1))[9:]
    (1, 1, 1)
    """
    if n < 2 * sum(lam):  # The last factor is zero.
        return ()
    return times_q(_rigging_factors(n, (*lam, 0)), sum(part * part for part in lam))


def fermionic_carrier_coefficients(n: int, lam: Sequence[int], nu: Sequence[int]) -> Coefficients:
    """Theorem 34, for M = len(λ).

    >>> fermionic_carrier_coefficients(10, (2, 2), (2, 1))[8:]
    (1, 1, 1)
    """
    blocks = lam[-1]
    room = n - 2 * sum(lam[:-1]) - sum(nu)
    if room < blocks:  # The last factor is zero.
        return ()
    power = sum(part * part for part in lam[:-1]) + blocks * (blocks + 1) // 2
    power += sum(k * part for k, part in enumerate(nu))
    return times_q(times(_rigging_factors(n, lam), q_binomial_coefficients(room, blocks)), power)
