"""The closed forms of section 4: q-binomials, q-Catalan numbers and the fermionic formulas.

They are computed as tuples of coefficients, with no check of the arguments, since a sweep asks for
millions. The public functions check their arguments, and wrap the same tuples as SymPy polynomials.
"""

import struct
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from math import comb, prod
from operator import add, sub
from typing import TYPE_CHECKING

from .... import arguments
from ....arguments import carrier_shape, integer, partition

if TYPE_CHECKING:
    from sympy import Poly

Coefficients = tuple[int, ...]
"""A polynomial in q, from q^0 up and with no trailing zeros: 1 + 2q² is (1, 0, 2), and 0 is ()."""

Factors = tuple[int, list[tuple[int, int]]]
"""A power of q, and (n, k) for each q-binomial that multiplies it."""


def plus(a: Coefficients, b: Coefficients) -> Coefficients:
    total = [*map(add, a, b), *a[len(b) :], *b[len(a) :]]
    while total and total[-1] == 0:
        total.pop()
    return tuple(total)


def times_q(a: Coefficients, power: int) -> Coefficients:
    """q^power a, for power >= 0."""
    return (0,) * power + a if a else ()


def write_polynomial(coefficients: Coefficients, *, times: str = "") -> str:
    """In rising powers. With `times="*"`, SageMath and `sympy.sympify` can read the text.

    >>> write_polynomial((1, 1, 0, 2)), write_polynomial((1, 3, 0, 1), times="*")
    ('1 + q + 2q^3', '1 + 3*q + q^3')
    >>> write_polynomial((1, -1, -2))
    '1 - q - 2q^2'
    """
    terms = []
    for power, coefficient in enumerate(coefficients):
        monomial = "q" if power == 1 else f"q^{power}"
        if coefficient and power == 0:
            terms.append(str(coefficient))
        elif coefficient:
            factor = {1: "", -1: "-"}.get(coefficient, f"{coefficient}{times}")
            terms.append(factor + monomial)
    return " + ".join(terms).replace("+ -", "- ") or "0"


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


@lru_cache(maxsize=1024)
def _q_binomial_as_integer(n: int, k: int, width: int) -> int:
    """[n, k] at q = 256^width."""
    digits = [c.to_bytes(width, "little") for c in q_binomial_coefficients(n, k)]
    return int.from_bytes(b"".join(digits), "little")


def expand(factors: Factors) -> Coefficients:
    """Multiply out the factors.

    At q = 1000, 1 + 2q + 3q² is 3002001: if q exceeds every coefficient, they are the digits of the
    value in base q. So one product of large integers does the work of all the polynomial products.

    >>> expand((1, [(2, 1), (3, 1)]))
    (0, 1, 2, 2, 1)
    """
    power, binomials = factors
    if not all(0 <= k <= n for n, k in binomials):
        return ()
    binomials = [(n, k) for n, k in binomials if 0 < k < n]
    # No coefficient is negative, so none is above the value at q = 1.
    width = prod(comb(n, k) for n, k in binomials).bit_length() // 8 + 1
    if width <= 8:
        width = 4 if width <= 4 else 8
    value = prod([_q_binomial_as_integer(n, k, width) for n, k in binomials])
    return times_q(_digits(value, width), power)


def _digits(value: int, width: int) -> Coefficients:
    """The digits in base 256^width, lowest first. Those of 4 or 8 bytes unpack in one call."""
    count = -(-value.bit_length() // (8 * width))
    data = value.to_bytes(count * width, "little")
    if width in (4, 8):
        return struct.unpack(f"<{count}{'I' if width == 4 else 'Q'}", data)
    starts = range(0, len(data), width)
    return tuple([int.from_bytes(data[i : i + width], "little") for i in starts])


def _rigging_factors(n: int, lam: Sequence[int]) -> Factors:
    """q^(λ_i²) [p_i + m_i, m_i] for every part of λ but the last."""
    power, binomials, p = 0, [], n
    for part, following in pairwise(lam):
        p, m = p - 2 * part, part - following
        power += part * part
        binomials.append((p + m, m))
    return power, binomials


def fermionic_factors(n: int, lam: Sequence[int]) -> Factors:
    """Theorem 28."""
    return _rigging_factors(n, (*lam, 0))


def fermionic_carrier_factors(n: int, lam: Sequence[int], nu: Sequence[int]) -> Factors:
    """Theorem 34, for M = len(λ)."""
    power, binomials = _rigging_factors(n, lam)
    power += lam[-1] * (lam[-1] + 1) // 2 + sum(k * part for k, part in enumerate(nu))
    return power, [*binomials, (n - 2 * sum(lam[:-1]) - sum(nu), lam[-1])]


def fermionic_coefficients(n: int, lam: Sequence[int]) -> Coefficients:
    """Z(N; λ).

    >>> fermionic_coefficients(10, (2, 2, 1))[9:]
    (1, 1, 1)
    """
    if n < 2 * sum(lam):  # The last factor is zero.
        return ()
    return expand(fermionic_factors(n, lam))


def fermionic_carrier_coefficients(n: int, lam: Sequence[int], nu: Sequence[int]) -> Coefficients:
    """Z⁽ᴹ⁾(N; λ, ν).

    >>> fermionic_carrier_coefficients(10, (2, 2), (2, 1))[8:]
    (1, 1, 1)
    """
    if n - 2 * sum(lam[:-1]) - sum(nu) < lam[-1]:  # The last factor is zero.
        return ()
    return expand(fermionic_carrier_factors(n, lam, nu))


# The public functions.


def q_binomial(n: int, k: int) -> "Poly":
    """The q-binomial coefficient [n, k], which is 0 unless 0 <= k <= n.

    >>> q_binomial(4, 2).as_expr()
    q**4 + q**3 + 2*q**2 + q + 1
    """
    return _poly(expand_within_limit((0, [(integer(n, "n"), integer(k, "k"))])))


def q_catalan(n: int) -> "Poly":
    """C_n(q) = [2n, n] / [n + 1] (Remark 29).

    >>> q_catalan(3).as_expr()
    q**6 + q**4 + q**3 + q**2 + 1
    """
    n = integer(n, "n", 0)
    _check_degree(n * (n - 1))
    return _poly(q_catalan_coefficients(n))


def fermionic(n: int, lam: Iterable[int]) -> "Poly":
    """Z(N; λ) = Π q^(λ_i²) [p_i + m_i, m_i], the sum of q^comaj over P⁺(N; λ) (Theorem 28).

    Here p_i = N - 2(λ_1 + ... + λ_i) and m_i = λ_i - λ_{i+1}.

    >>> fermionic(10, (2, 2, 1)).as_expr()
    q**11 + q**10 + q**9
    """
    factors = fermionic_factors(integer(n, "N", 0), partition(lam))
    return _poly(expand_within_limit(factors))


def fermionic_carrier(n: int, lam: Iterable[int], nu: Iterable[int]) -> "Poly":
    """Z⁽ᴹ⁾(N; λ, ν), the sum of q^comaj over P⁽ᴹ⁾(N; λ, ν), for M = len(λ) (Theorem 34).

    The first M - 1 factors are those of `fermionic`. With k = λ_M, the last is
    q^(k(k + 1)/2 + ν_2 + 2ν_3 + ...) [p_{M-1} - |ν|, k].

    >>> fermionic_carrier(10, (2, 2), (2, 1)).as_expr()
    q**10 + q**9 + q**8
    """
    factors = fermionic_carrier_factors(integer(n, "N", 0), *carrier_shape(lam, nu))
    return _poly(expand_within_limit(factors))


def expand_within_limit(factors: Factors) -> Coefficients:
    """`expand`, but a degree past the limit is refused before any work."""
    power, binomials = factors
    if not all(0 <= k <= n for n, k in binomials):
        return ()
    _check_degree(power + sum(k * (n - k) for n, k in binomials))
    return expand(factors)


def _check_degree(degree: int) -> None:
    arguments.check_size(
        degree, arguments.DEGREE, "the degree", "for the value at q = 1, count the class instead"
    )


def _poly(coefficients: Coefficients) -> "Poly":
    # SymPy takes most of a second to import, and nothing else in the library needs it.
    import sympy

    # Poly(list) would convert the coefficients one by one, which takes longer than finding them.
    dense = sympy.polys.polyclasses.DMP(list(coefficients[::-1]), sympy.ZZ, 0)
    return sympy.Poly.new(dense, sympy.Symbol("q"))
