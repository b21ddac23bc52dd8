"""A function is read as a term whole, or else runs as plain Python. It is never misread."""

import contextlib
import operator

import pytest

from bbs_verify import InputError, State, U, asc, balls, claim, des, evolve, rho01, shift, solve
from bbs_verify.terms.printing import write, write_domain


def read(function, **options):
    function.__name__ = "mine"
    return claim(over=options.pop("over", U), **options)(function).content


def is_state(u):
    return type(u) is State


def catches_an_error(u):
    try:
        return evolve(solve(u, -1)) == u
    except InputError:
        return True


def suppresses_an_error(u):
    with contextlib.suppress(InputError):
        solve(u, -1)
        return True
    return False


def ignores_a_value_that_may_be_undefined(u):
    _ = solve(u, -1)
    return True


class Agreeable:
    def __eq__(self, other):
        return not isinstance(other, int)


def with_early_returns(u):
    blocks = asc(u)
    if blocks == 0:
        return True
    elif blocks == 1:  # noqa: RET505
        return balls(u) > 0
    return False


def with_a_loop(u):
    for k in (1, 2):  # noqa: SIM110
        if shift(u, k) == u:
            return False
    return True


def swallows_the_refusal(u):
    try:
        if balls(u) > 2:
            return False
    except BaseException:
        pass
    return asc(u) == des(u)


@pytest.mark.parametrize(
    "function",
    [
        lambda u: (3, 0) not in u.blocks,
        lambda u: "11" not in str(u),
        lambda u: "11" not in f"{u}",
        lambda u: len(u.blocks) < 3,
        lambda u: isinstance(u, State),
        lambda u: type(u) is State,
        lambda u: 5 % (asc(u) + 1) == 0,
        lambda u: asc(u) == 1.0,
        lambda u: rho01(u) == (asc(u), 1),
        lambda u: max(rho01(u), default=0, key=abs) < 5,
        lambda u: sum(rho01(u), 1) > 0,
        lambda u: operator.is_(asc(u) == 3, True),
        lambda u: id(asc(u) == 3) != id(True),
        lambda u: Agreeable() == asc(u),
        lambda u: (asc(u) == 3) is not True,
        suppresses_an_error,
        ignores_a_value_that_may_be_undefined,
        swallows_the_refusal,
        catches_an_error,
        lambda u: balls(u) < 20 if is_state(u) else True,
    ],
)
def test_what_python_must_decide_runs_as_python(function):
    assert read(function).statement.operator == "python"


@pytest.mark.parametrize(
    ("function", "text"),
    [
        (lambda u: sum(rho01(u)) >= -len(rho01(u)), "−#ρ01(u) ≤ Σ ρ01(u)"),
        (lambda u: ~(asc(u) > 1) | (u != shift(u)), "not (1 < asc(u)) or u ≠ Λ(u)"),
        (lambda u, M: evolve(u, M + 1) == shift(u, 2), "T_(M+1)(u) = Λ^2(u)"),
        (lambda u: (asc(u) - 1) ** 2 == 3 - (des(u) - 1), "(asc(u) − 1)² = 3 − (des(u) − 1)"),
        (lambda u: min(asc(u), 2) * (1 + des(u)) < 9, "min(asc(u), 2)·(1 + des(u)) < 9"),
        (lambda u: asc(u) == des(u) and balls(u) < 3, "asc(u) = des(u) and balls(u) < 3"),
        (lambda u: asc(u) == 0 or not des(u), "asc(u) = 0 or des(u) = 0"),
        (lambda u: 0 <= asc(u) <= 3, "0 ≤ asc(u) and asc(u) ≤ 3"),
        (lambda u: u in {State("0")}, "u = 0"),
        (lambda u: any(asc(u) == k for k in range(2)), "asc(u) = 0 or asc(u) = 1"),
        (with_early_returns, "asc(u) = 0 or asc(u) = 1 and 0 < balls(u)"),
        (with_a_loop, "Λ(u) ≠ u and Λ^2(u) ≠ u"),
        (lambda u, k=3: shift(u, k) == State("01"), "Λ^3(u) = 01"),
    ],
)
def test_terms_print_as_written(function, text):
    assert write(read(function).statement) == text


def test_a_domain_may_depend_on_the_parameters():
    law = read(lambda u, M, k: u == u, over=lambda M: U(M + 1), where=lambda k, M: k <= M)
    assert write_domain(law) == "u ∈ U(M + 1), k ≤ M, M ≥ 1, k ≥ 1"


def test_parameters_reach_past_every_ball_and_constant():
    assert read(lambda u, M: evolve(u, M) == u).ranges(16) == {"M": range(1, 19)}
    assert read(lambda u, M: evolve(u, M - 5) == u, at_least={"M": 5}).ranges(16)["M"][-1] == 22


@pytest.mark.parametrize(
    ("function", "options", "message"),
    [
        (lambda u: asc(u), {}, "True or False"),
        (lambda u: u == "011", {}, r"write State\('011'\)"),
        (lambda u: u == rho01(u), {}, "differ in kind"),
        (lambda u: asc(asc(u)) == 0, {}, "kind integer"),
        (lambda: True, {}, "must take a state"),
        (lambda u: True, {"at_least": {"M": 2}}, "does not take"),
        (lambda u: True, {"where": lambda k: k > 0}, "not k"),
        (lambda u: True, {"expected": "false"}, "'holds' or 'refuted'"),
        (lambda u: True, {"papers": "Lemma 1"}, "no option `papers`"),
        (lambda u: True, {"over": "U"}, "needs a domain"),
    ],
)
def test_mistakes_are_named(function, options, message):
    with pytest.raises(InputError, match=message):
        read(function, **options)
