"""A claim that cannot fail checks nothing. So each of these is run with one thing made wrong."""

import pytest

from bbs_verify import (
    U,
    block_lengths,
    check,
    claim,
    evolve,
    kappa,
    phi01,
    phi10,
    rho01,
    rho10,
    sigma,
)
from bbs_verify.authoring import (
    arc_counts,
    carrier_riggings,
    ith_arcs01,
    ith_arcs10,
    kkr_riggings,
    lambda10,
    local_rule,
    modified_riggings,
    q_binomial_coefficients,
    rho01_padded,
    riggings,
    takagi_omega,
)
from bbs_verify.catalogue.finding import paper_claims


@claim(over=U, at_least={"M": 2}, where=lambda M, i: i <= M + 1)
def one_more_round(u, M, i):
    return ith_arcs10(kappa(u, M), i) == ith_arcs01(evolve(u, capacity=M), i)


@claim(over=U)
def arcs_of_the_other_kind(u):
    return arc_counts(u) == lambda10(u)


@claim(over=U)
def omega_without_the_gaps(u):
    return takagi_omega(u) == min(block_lengths(u), default=0)


@claim(over=U)
def padding_changes_nothing(u):
    return rho01_padded(u) == rho01(u)


@claim(over=U)
def padded_on_every_level(u, i):
    return rho10(phi10(u, i - 1)) == sigma(rho01_padded(phi01(u, i - 1)), i)


@claim(over=lambda k: U(k))
def padded_past_the_capacity(u, M, k):
    later = evolve(u, capacity=M)
    return rho01_padded(phi01(later, k - 1)) == sigma(rho01_padded(phi01(u, k - 1)), k)


@pytest.mark.parametrize(
    ("variant", "first"),
    [
        (one_more_round, "0111"),
        (arcs_of_the_other_kind, "011"),
        (omega_without_the_gaps, "011011"),
        (padding_changes_nothing, "011"),
        (padded_on_every_level, "011"),
        (padded_past_the_capacity, "0011"),
    ],
    ids=lambda x: getattr(x, "id", x),
)
def test_the_sweep_refutes_it(variant, first):
    answer = check(variant, max_n=7, engines=["exhaustive"])
    assert (answer.verdict, str(answer.counterexample.state)) == ("refuted", first)


def one_after_the_other(L, M, box, load):
    """The carrier unloads first, and then loads from what the box then holds."""
    unloaded = min(load, L - box)
    loaded = min(box, M - load + unloaded)
    return box + unloaded - loaded, load - unloaded + loaded


@pytest.mark.parametrize(
    ("claim_id", "name", "wrong"),
    [
        ("local-rule-conserves", "local_rule", lambda L, M, box, load: (load, box)),
        ("local-rule-conserves", "local_rule", lambda *case: (local_rule(*case)[0], 0)),
        ("local-rule-is-r-matrix", "local_rule", one_after_the_other),
        (
            "macmahon-sequences",
            "q_binomial_coefficients",
            lambda n, k: q_binomial_coefficients(n, k + 1),
        ),
        # Not one to one, although every image is allowed.
        ("kkr-map", "kkr_riggings", lambda u: tuple((0,) * len(J) for J in kkr_riggings(u))),
        # Not onto.
        ("kkr-map", "riggings", lambda N, λ: riggings(N + 1, λ)),
        ("modified-kkr-map", "modified_riggings", lambda u, M: modified_riggings(u[1:], M)),
        # The bound as printed.
        (
            "modified-kkr-map",
            "carrier_riggings",
            lambda N, λ, ν, **_: carrier_riggings(N, λ, ν, lowest=1, highest=N),
        ),
    ],
)
def test_the_values_differ(claim_id, name, wrong, monkeypatch):
    compare = paper_claims()[claim_id].function
    assert all(left == right for left, right in compare().values())
    assert name in compare.__globals__
    monkeypatch.setitem(compare.__globals__, name, wrong)
    assert any(left != right for left, right in compare().values())
