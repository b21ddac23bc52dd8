"""The search for a derivation, from a conjecture to a certificate that cvc5 confirms."""

import json
import re
from pathlib import Path

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference, paper_claims
from bbs_verify.digests import digest
from bbs_verify.engines.induction import engine, samples
from bbs_verify.kernel.trusted import Proof, outcome_of, proved_claims


def prove(text, over="U"):
    return engine.prove(Reference("conjecture", (Conjecture(text, over),)))


@pytest.mark.parametrize(
    "text",
    [
        "comaj(T^k(u)) = comaj(u) + k*balls(u)",
        "T^k(T_M(u)) = T_M(T^k(u))",
        "scatter(T_M(u)).lam = scatter(u).lam",
        "sum(scatter(u).mu) = balls(u)",
        "asc(u) > 0 => scatter(u).lam[0] = asc(u)",
        "energy(u, L) = sum(min(L, m) for m in scatter(u).mu)",
    ],
)
def test_it_is_derived_with_no_hint(text):
    assert prove(text).method == "derivation"


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "balls(Λ^k(u)) < 10^9",
        "sum(scatter(u).lam) != 500",
        "len(scatter(T^k(u)).lam) <= 60",
        "k < 40 or scatter(Φ10^k(u)).lam = scatter(u).lam",
        "scatter(u).lam[0] = asc(u)",  # The empty state has no first part.
        "mu_1(u) < 500",
        "μ_2 < 500",
        "Σ_{i=1}^L λ10_i = E_L(u) + 1",
        "Σ_j μ_j^2 <= balls(u)",
        "forall i in 1..L: λ10_i > λ10_(i+1)",
        "exists M in 1..3: T_M(u) = T(u)",
        "exists t: ν(T^t(u)) = λ10(u)",
        "Φ10(u) = Φ10(v) => u = v",
        "E_L(u ++ v) = E_L(u) + E_L(v)",
        "T(T^-1(u)) = u",  # Not every state has a past.
        "T^-2(T(u)) = T^-2(T(u))",
        "λ(u) = λ10(u)",  # Only for lattice words.
        "μ(reverse(u, L)) = μ(u)",
        "forall a, b: μ(0 1^a 0^a 1^b) = [a, b]",
    ],
)
def test_what_is_false_is_not_proved_even_if_every_guess_is_believed(text, monkeypatch):
    for name in ("failure", "counterexample"):
        monkeypatch.setattr(samples.Samples, name, lambda self, law: None)
    assert outcome_of(prove(text))["outcome"] in ("unknown", "refuted")


def test_every_claim_that_it_may_cite_is_proved():
    citable = {name for name, claim in paper_claims().items() if engine.is_citable(claim)}
    proofs = [engine.prove(Reference(name)) for name in citable]
    assert proved_claims(p for p in proofs if isinstance(p, Proof)) == citable
    assert "linearization" in citable


def test_it_is_not_run_for_the_papers_claims(monkeypatch):
    monkeypatch.delattr(engine, "plan_for")
    for name in ("chain", "kkr-shape", "comaj-charge"):
        assert engine.prove(Reference(name))["outcome"] == "not-applicable"


def test_recheck_ties_a_plan_and_refuses_a_forged_one(command_line):
    pytest.importorskip("cvc5")
    text = "scatter(T_M(u)).mu = scatter(u).mu"
    assert command_line("conjecture", text, "--engines=induction", "--jobs=1", "--out=r")[0] == 0
    results = json.loads(Path("r/results.json").read_text("utf-8"))
    record, *premises = results["claims"]
    assert {p["id"] for p in premises} >= set(record["premises"]) != set()
    assert {claim["verdict"] for claim in results["claims"]} == {"proved"}
    assert "carrier" in results["readings"]["machine"]["operators"]
    assert command_line("recheck", "--strict", "r")[0] == 0

    path = Path("r/certificates/conjecture.smt2")
    sound = path.read_text("utf-8")
    for old, new in [(r"; The claim\.\n", "\\g<0>(assert false)\n"), ('"Lemma 1"', '"Lemma 0"')]:
        forged = re.sub(old, new, sound, count=1)
        path.write_text(forged, "utf-8")
        record["certificate"]["sha256"] = digest(forged)
        Path("r/results.json").write_text(json.dumps(results), "utf-8")
        status, out, _ = command_line("recheck", "r")
        assert status == 1
        assert re.match("conjecture: FAILED: .*obligations", out)


@pytest.mark.parametrize(
    "text", ["balls(T^k(u)) % 2 = balls(u) % 2", "comaj(T^k(u)) = comaj(u) + k*balls(u)"]
)
def test_cvc5_confirms_a_division_and_a_product(text, command_line):
    pytest.importorskip("cvc5")
    assert command_line("conjecture", text, "--engines=induction", "--jobs=1", "--out=r")[0] == 0
    assert command_line("recheck", "--strict", "r")[0] == 0


def test_ids_that_differ_only_in_case_have_a_certificate_each(command_line):
    pytest.importorskip("cvc5")
    claims = (f"@claim(over=U)\ndef {name}(u):\n    return asc(u) == des(u)\n" for name in "aA")
    Path("mine.py").write_text("from bbs_verify import *\n" + "".join(claims))
    assert command_line("check", "mine.py", "--engines=induction", "--jobs=1", "--out=r")[0] == 0
    assert len({path.name.casefold() for path in Path("r/certificates").iterdir()}) == 2
    assert command_line("recheck", "--strict", "r")[0] == 0
