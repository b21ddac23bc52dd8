"""Sums, quantifiers and further states in claim files, from the function to the verdict."""

import pytest

from bbs_verify.engines.exhaustive.dependence import dependence_of
from bbs_verify.engines.exhaustive.scanner import PYTHON, scan_words
from bbs_verify.engines.jobs import law_of
from bbs_verify.terms.searching import _sign_changes

HEAD = "from bbs_verify.authoring import *\n@claim(over=U)\n"


@pytest.fixture
def written(own_claims):
    return lambda names, body: own_claims(f"{HEAD}def mine({names}):\n    return {body}")[0]


VERDICTS = [
    ("u", "sum(m * m for m in scatter(u).mu) >= balls(u)", "checked"),
    ("u", "sum(m * m for m in scatter(u).mu) == area(u)", "refuted"),
    ("u", "sum(u[j] for j in range(length(u) + 1)) == balls(u)", "checked"),
    ("u", "all(u[j] > u[j + 1] for j in descents(u))", "checked"),
    ("u", "all(any(u[i] < u[j] for i in range(j)) for j in positions(u))", "checked"),
    ("u", "all(u[j + 1] == 0 for j in positions(u))", "refuted"),
    ("u", "exists(lambda t: in_u_plus(evolve(u, steps=t)))", "checked"),
    ("u", "not asc(u) or exists(lambda t: asc(evolve(u, steps=t)) < asc(u))", "inconclusive"),
    ("u", "exists(lambda k: balls(u) == 2 * k)", "refuted"),
    ("u", "exists(lambda k: k + comaj(u) == 0)", "checked"),
    ("u", "exists(lambda M: energy(u, M) == 2 * asc(u))", "refuted"),
    ("u", "exists(lambda M: evolve(u, M) == evolve(u), at_most=asc(u) + 3)", "refuted"),
    ("u, v", "evolve(u) != evolve(v) or u == v", "checked"),
    ("u, v", "phi10(u) != phi10(v) or u == v", "refuted"),
    ("u, v, L", "energy(concat(u, v), L) <= energy(u, L) + energy(v, L)", "checked"),
    ("u, v", "scatter(concat(u, v)).mu == scatter(concat(v, u)).mu", "refuted"),
    ("u, x: State", "len(str(concat(u, x))) >= len(str(u))", "checked"),
    ("u, v", "balls(evolve(u, capacity=v)) == balls(u)", "checked"),
]


@pytest.mark.parametrize(("names", "body", "verdict"), VERDICTS)
def test_the_verdict(written, quick_run, names, body, verdict):
    (record,) = quick_run(written(names, body), engines=("exhaustive", "fuzz"))["claims"]
    assert record["verdict"] == verdict
    assert ("plain_python" in record) == ("str(" in body)


@pytest.mark.parametrize(("names", "body", "_"), VERDICTS)
def test_generated_code_finds_what_plain_evaluation_does(written, names, body, _):
    law, n = law_of(written(names, body)), 3 if "," in names else 7
    assert scan_words(law, n, 0, 2**n, (PYTHON,)) == scan_words(law, n, 0, 2**n, ())


@pytest.mark.parametrize(
    ("body", "bound"),
    [
        ("evolve(u) != evolve(v) or u == v", 11),
        ("(u == v) == (phi10(v) == phi10(u) and rho10(u) == rho10(v))", 11),
        ("scatter(u) != scatter(v) or u == v", 11),
        ("balls(u) + balls(v) == balls(concat(u, v))", 8),
    ],
)
def test_a_sweep_says_how_far_each_state_went(written, quick_run, body, bound):
    (record,) = quick_run(written("u, v", body), engines=("exhaustive",), max_n=11)["claims"]
    assert record["engines"]["exhaustive"]["bounds"] == {"u": bound, "v": bound}
    assert record["verdict"] == "checked"


@pytest.mark.parametrize(
    "body",
    [
        "asc(u) != asc(v) or maj(u) == maj(v) or balls(u) == balls(v)",
        "asc(u) != asc(v) or maj(u) != maj(v)",
        "asc(u) != des(v) or u == v",
        "asc(u) != asc(v) or balls(u) < 3",
    ],
)
def test_other_laws_of_two_states_are_no_dependence(written, body):
    assert dependence_of(law_of(written("u, v", body))) is None


@pytest.mark.parametrize(
    "p", [[0], [7, -2], [-9, 0, 1], [6, -11, 6, -1], [1, 0, 0, 0], [-50, 1, 1]]
)
def test_every_change_of_sign_is_found(p):
    def sign(t):
        return max(-1, min(sum(c * t**k for k, c in enumerate(p)), 1))

    assert {t for t in range(-99, 99) if sign(t) != sign(t - 1)} <= _sign_changes(p)
