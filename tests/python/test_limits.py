"""A claim that is too large is refused with the limit, and one at the limit is checked."""

import math
from contextlib import suppress

import pytest

import bbs_verify
from bbs_verify import InputError, State, U, authoring, claim, energy, evolve, kappa
from bbs_verify.engines.bounded.engine import prove_to_bound
from bbs_verify.engines.exhaustive.codegen import source_of
from bbs_verify.kernel.assembly import assemble
from bbs_verify.python.syntax import compile_file
from bbs_verify.systems.machines.circuit import NoMachine
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.printing import write
from bbs_verify.terms.terms import DEEPEST


def law_of(body):
    names, text = dict(vars(bbs_verify)), f"def mine(u):\n    {body}\n"
    exec(compile_file(f"<limit {hash(body)}>", text), names)
    return claim(over=U)(names["mine"]).content


def loop(turns):
    return f"t = 0\n    for _ in range({turns}): t = t + balls(u)\n    return t >= asc(u)"


@pytest.mark.parametrize("terms", [400, 2_500, 100_000])
@pytest.mark.parametrize(
    "body",
    [
        lambda terms: f"return {' + '.join(['balls(u)'] * terms)} >= 0",
        lambda terms: f"return sum(balls(u) for _ in range({terms})) >= 0",
        loop,
    ],
)
def test_a_long_sum_is_refused(body, terms):
    with pytest.raises(InputError, match=f"more than {DEEPEST} deep, which is the limit"):
        law_of(body(terms))


@pytest.mark.parametrize(
    "body",
    [
        "return balls(u) < 9**9**9",
        "return balls(u) < 9**9999",
        "x = 9\n    for _ in range(99): x = x * x\n    return balls(u) < x",
    ],
)
def test_a_huge_constant_is_refused(body):
    with pytest.raises(InputError, match="which is the limit"):
        law_of(body)


def test_a_term_at_the_limit_is_printed_compiled_and_proved():
    law = law_of(loop(DEEPEST - 3))
    assert law.statement.depth == DEEPEST
    assert write(law.statement).count("balls") == DEEPEST - 3
    assert source_of(law)
    assert prove_to_bound(law, 2)["outcome"] == "passed"


def test_a_file_that_was_too_deep_can_be_mended():
    for terms in (100_000, 2_500):
        with suppress(InputError):
            compile_file("<mended>", "1" + " + 1" * terms)
    names = dict(vars(bbs_verify))
    exec(compile_file("<mended>", "def mine(u): return asc(u) >= 0"), names)
    assert write(claim(over=U)(names["mine"]).content.statement) == "0 ≤ asc(u)"


@pytest.mark.parametrize("step", ["max(t, k)", "t // 2", "(t + asc(u)) // 2"])
def test_a_division_at_the_limit_is_declined_by_the_machines(step):
    turns = (DEEPEST - 4) // (1 + step.count("+"))
    law = law_of(f"t = balls(u)\n    for k in range({turns}): t = {step}\n    return t % 2 < 2")
    assert law.statement.depth == DEEPEST
    with pytest.raises(NoMachine, match="too large a circuit"):
        assemble(law, 2)


def test_a_loop_over_many_conditions_runs_as_python():
    assert law_of("return all(asc(u) >= -k for k in range(900))").statement.operator == "python"


@pytest.mark.parametrize(
    "call",
    [
        lambda huge: authoring.conjugate([huge]),
        lambda huge: authoring.from_edges([0], [huge]),
        lambda huge: authoring.renumber([2], huge),
        lambda huge: authoring.after(State("01"), huge),
        lambda huge: authoring.soliton_lengths(State("01"), huge),
        lambda huge: evolve(State("01"), 2, steps=huge),
    ],
)
def test_an_operator_refuses_what_would_never_end(call):
    with pytest.raises(InputError, match="past the limit"):
        call(10**12)


@pytest.mark.parametrize("claimed", ["scatter(u).lam[0] > 0", "max(rho01(u)) > 0"])
@pytest.mark.parametrize("prefix", ["", "str(u) != '' and "])
def test_the_empty_state_gets_advice_as_a_term_and_as_python(claimed, prefix):
    statement = law_of(f"return {prefix}{claimed}").statement
    assert (statement.operator == "python") == bool(prefix)
    with pytest.raises(InputError, match=r"at the empty state; .* balls\(u\) > 0"):
        Evaluation(State("0"), {}, "runs")(statement)


def test_an_infinite_capacity_is_no_bound():
    u = State("0111011")
    assert (energy(u, math.inf), kappa(u, math.inf)) == (5, u)
    assert evolve(u, math.inf) == authoring.evolve_by_arcs(u, math.inf) == evolve(u)
    assert evolve(u, math.inf, 3) == bbs_verify.solve(u, 3, math.inf) == evolve(u, steps=3)
    with pytest.raises(InputError, match="must be an integer"):
        evolve(u, -math.inf)
