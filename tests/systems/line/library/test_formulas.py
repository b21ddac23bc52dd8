"""The closed forms, against sums over states and against arithmetic done another way."""

from math import comb

import pytest
from sympy import Poly, Symbol

from bbs_verify.errors import InputError
from bbs_verify.systems.line.library import formulas, runs
from bbs_verify.systems.line.library.enumeration import (
    CarrierClass,
    LatticeClass,
    LatticeWords,
    compositions,
    partitions,
)
from bbs_verify.systems.line.library.formulas import (
    fermionic,
    fermionic_carrier,
    plus,
    q_binomial,
    q_binomial_coefficients,
    q_catalan,
    times_q,
)

q = Symbol("q")


def times(a, b):
    """Long multiplication."""
    product = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b, i):
            product[j] += x * y
    return tuple(product)


def comaj_sum(states):
    return Poly(sum(q ** runs.comaj(u) for u in states), q)


def test_q_binomials_obey_pascal_s_rule():
    for n in range(1, 12):
        for k in range(n + 2):
            left, right = q_binomial_coefficients(n - 1, k - 1), q_binomial_coefficients(n - 1, k)
            assert q_binomial_coefficients(n, k) == plus(left, times_q(right, k))
    assert q_binomial(-1, 2) == q_binomial(2, -1) == Poly(0, q)
    assert q_binomial(80, 40).eval(1) == comb(80, 40)


@pytest.mark.parametrize("n", [13, 22, 23, 24, 53, 54, 55, 56, 70])
def test_packed_products_agree_with_long_multiplication_at_each_digit_width(n):
    a, b = q_binomial_coefficients(n, n // 2), q_binomial_coefficients(14, 7)
    assert formulas.expand((3, [(n, n // 2), (4, 0), (14, 7)])) == times_q(times(a, b), 3)


@pytest.mark.parametrize("n", [0, 5, 10])
def test_fermionic_is_the_sum_over_its_class(n):
    for lam in (lam for k in range(7) for lam in partitions(k)):
        assert fermionic(n, lam) == fermionic(n, (*lam, 0)) == comaj_sum(LatticeClass(n, lam))
        assert Poly(formulas.fermionic_coefficients(n, lam)[::-1], q) == fermionic(n, lam)


@pytest.mark.parametrize("lam", [(0,), (2,), (2, 0), (2, 2), (3, 1), (2, 1, 1)])
def test_fermionic_carrier_is_the_sum_over_its_class(lam):
    for n in (3, 11):
        for nu in (nu for size in range(5) for nu in compositions(size, lam[-1])):
            expected = comaj_sum(CarrierClass(n, lam, nu))
            assert fermionic_carrier(n, lam, nu) == expected
            assert Poly(formulas.fermionic_carrier_coefficients(n, lam, nu)[::-1], q) == expected


def test_q_catalan_counts_balanced_words():
    for n in range(6):
        assert q_catalan(n) * Poly(q**n, q) == comaj_sum(LatticeWords(2 * n, n))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fermionic(9, (1, 2)), "not a partition"),
        (lambda: fermionic(-1, ()), "N must be at least 0"),
        (lambda: fermionic_carrier(9, (2, 2), (1,)), "ν has length 1"),
        (lambda: q_binomial(4.0, 2), "n must be an integer"),
        (lambda: q_binomial(10**12, 2), "past the limit"),
        (lambda: q_catalan(10**5000), r"over 10\^30 is past the limit"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()
