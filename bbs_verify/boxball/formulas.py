"""The closed forms of section 4 as SymPy polynomials in q."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from . import limits, polynomials
from .arguments import carrier_shape, integer, partition
from .polynomials import Coefficients, Factors

if TYPE_CHECKING:
    from sympy import Poly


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
    return _poly(polynomials.q_catalan_coefficients(n))


def fermionic(n: int, lam: Iterable[int]) -> "Poly":
    """Z(N; λ) = Π q^(λ_i²) [p_i + m_i, m_i], the sum of q^comaj over P⁺(N; λ) (Theorem 28).

    Here p_i = N - 2(λ_1 + ... + λ_i) and m_i = λ_i - λ_{i+1}.

    >>> fermionic(10, (2, 2, 1)).as_expr()
    q**11 + q**10 + q**9
    """
    factors = polynomials.fermionic_factors(integer(n, "N", 0), partition(lam))
    return _poly(expand_within_limit(factors))


def fermionic_carrier(n: int, lam: Iterable[int], nu: Iterable[int]) -> "Poly":
    """Z⁽ᴹ⁾(N; λ, ν), the sum of q^comaj over P⁽ᴹ⁾(N; λ, ν), for M = len(λ) (Theorem 34).

    The first M - 1 factors are those of `fermionic`. With k = λ_M, the last is
    q^(k(k + 1)/2 + ν_2 + 2ν_3 + ...) [p_{M-1} - |ν|, k].

    >>> fermionic_carrier(10, (2, 2), (2, 1)).as_expr()
    q**10 + q**9 + q**8
    """
    factors = polynomials.fermionic_carrier_factors(integer(n, "N", 0), *carrier_shape(lam, nu))
    return _poly(expand_within_limit(factors))


def expand_within_limit(factors: Factors) -> Coefficients:
    power, binomials = factors
    if not all(0 <= k <= n for n, k in binomials):
        return ()
    _check_degree(power + sum(k * (n - k) for n, k in binomials))
    return polynomials.expand(factors)


def _check_degree(degree: int) -> None:
    limits.check_size(
        degree, limits.DEGREE, "the degree", "for the value at q = 1, count the class instead"
    )


def _poly(coefficients: Coefficients) -> "Poly":
    # SymPy takes most of a second to import, and nothing else in the library needs it.
    import sympy

    # Poly(list) would convert the coefficients one by one, which takes longer than finding them.
    dense = sympy.polys.polyclasses.DMP(list(coefficients[::-1]), sympy.ZZ, 0)
    return sympy.Poly.new(dense, sympy.Symbol("q"))
