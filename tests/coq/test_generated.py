"""Generated proofs: every fact and machine has its theorem, and Coq rejects a wrong one."""

from dataclasses import replace
from pathlib import Path

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference, paper_claims
from bbs_verify.coq.certification import certify
from bbs_verify.coq.compiler import scratch_build
from bbs_verify.coq.development import Development
from bbs_verify.coq.invariants import by_invariant
from bbs_verify.coq.lemmas import FACT_STATEMENTS, fact_statements, identifier
from bbs_verify.coq.machines import THEOREMS
from bbs_verify.coq.own import is_citable
from bbs_verify.coq.restating import lemma_from_theorem
from bbs_verify.coq.statements import statement_of, statements_text
from bbs_verify.engines.induction.by_invariant import THOROUGH, invariant_of
from bbs_verify.engines.induction.engine import prove
from bbs_verify.kernel import plans, trusted
from bbs_verify.kernel.facts import FACTS
from bbs_verify.systems.line.machines import MACHINES, streams
from bbs_verify.terms.operators import applied
from bbs_verify.terms.terms import STATE, number

pytestmark = pytest.mark.slow

SHIPPED = Development.read()

WITHOUT_THEOREM = {"psi10", "psi01", "arcs10", "arcs01", "evolve_by_arcs", "quotient", "remainder"}

BY_MACHINES = [
    "balls(T^2(u)) = balls(T_M^2(u))",
    "energy(u, L) = balls(κ_L(u)) and T_1(u) = Λ(u)",
    "Φ10(Λ^2(u)) = Λ^3(Φ01(u))",
    "Λ^5(Φ10(u)) = Φ10(Λ^5(u))",
    "ρ10(T(u)) = σ(ρ10(u)) and σ^0(ρ01(u)) = ρ01(u)",
    "sum(ascents(u)) = comaj(u) and len(descents(u)) = des(u) and sum(descents(u)) = maj(u)",
    "sum(ν(u)) = balls(u) and len(ν(u)) = asc(u) and ν(Λ(u)) = ν(u)",
    "comaj(u) = comaj(Φ01(u)) + asc(u)^2 + sum(ρ01(u))",
    "ascents(T(u)) = descents(u)",
    "n >= 2 => Λ(u)[n - 1] = u[n - 2]",
    "renumber(descents(u), n) - renumber(ascents(u), n) = u[n] + u[n + 1]",
    "min(balls(u), asc(u)) = asc(u) and max(balls(u), des(u)) = balls(u)",
    "balls(T_(min(M, 3))(u)) = balls(u) and max(M, 2) >= 2",
    "M <= 3 and u in U(2) => T_M(u) in U(2)",
    "u in U~(2) => u in U(2)",
    "u in U~+ => u in U+",
    "Φ10(u) = State('0') <=> not asc(u) < balls(u)",
    "u = State('0011') => ν(u) = [2] and {1} = ascents(u) and ρ10(u) = {} or balls(u) = 9",
    "State('01') = u => ρ01(u) = {-1}",
    *(
        text.replace("S", s)
        for s in ("ν(u)", "ρ10(u)", "ascents(u)")
        for text in (
            "len(S) > 0 => min(S) <= max(S)",
            "len(S) > 0 => min(S, default=0) <= S[0] and S[-1] <= max(S, default=M)",
            "2 in S <=> count(S, 2) > 0",
            "capped_sum(S, 1) <= len(S) and count_from(S, 2) <= len(S)",
        )
    ),
    "balls(u) <= length(u)",
    "sum(positions(Λ(u))) = sum(positions(u)) + balls(u)",
    "balls(u) <= area(u)",
    "max(carrier_loads(u)) <= M => T_M(u) = T(u)",
    "balls(sites_before(u, n)) + balls(sites_from(u, n)) = balls(u)",
    "forall a, b: balls(0 1^a 0^b 1) = a + 1 and asc(0 1^a 0^b 1) = 2",
    "forall a: asc((011)^a) = a and T(0 1^a) = 0^(a + 1) 1^a",
    "len(ascents(u)) > 1 => ascents(u)[1] < ascents(u)[0]",
]


def conjecture(text, name="conjecture", over="U"):
    return replace(Conjecture(text, over).claim(), id=name)


def compiled(coq, text, more=None):
    """What is broken in a file that imports the library, and what it has printed."""
    development = Development({**SHIPPED.modules, **(more or {}), "Trial": text})
    with scratch_build(coq, 1, lambda _: None, None) as build:
        for module in development.closure(["Trial"]):
            text, imports = development.modules[module], development.imports[module]
            build.add(module, text, imports, repair=module == "Trial", library=module != "Trial")
        result = build.result("Trial")
        return result.failure or result.broken, build.output("printed").strip()


def test_coq_proves_every_fact_with_no_axiom(coq):
    names = list(map(identifier, FACTS))
    every = "".join(f"let _ : fact_{name} := {name}_holds in " for name in names)
    text = (
        f"From BoxBall Require Import Conjectures.Facts.\nDefinition facts := {every}tt.\n"
        'Redirect "printed" Print Assumptions facts.\n'
    )
    stated = SHIPPED.modules[FACT_STATEMENTS].endswith(fact_statements())
    assert stated, "run python -m bbs_verify.coq.standalone"
    assert len(set(names)) == len(FACTS)
    assert compiled(coq, text) == ({}, "Closed under the global context")


def test_each_machine_has_a_theorem_and_a_law_that_cites_it():
    assert MACHINES.keys() - THEOREMS.keys() - {"both", "either"} == WITHOUT_THEOREM
    used = set().union(*(conjecture(text).content.operators for text in BY_MACHINES))
    assert THEOREMS.keys() - used == set()


@pytest.mark.parametrize("text", BY_MACHINES)
def test_the_theorems_fit_the_machines(text, coq):
    law = conjecture(text).content
    proof = by_invariant("law", law, invariant_of(law, THOROUGH))
    head = "From BoxBall Require Import Conjectures.Invariants Conjectures.Restating.\n"
    assert compiled(coq, f"{head}Local Open Scope Z_scope.\n{proof}\n")[0] == {}


def test_every_claim_that_the_search_may_cite_is_restated(coq):
    claims = [claim for claim in paper_claims().values() if is_citable(claim, SHIPPED)]
    statements = [statement_of(claim, SHIPPED) for claim in claims]
    parts = [
        "From BoxBall Require Import Statements Conjectures.Restating. Local Open Scope Z_scope."
    ]
    for claim, s in zip(claims, statements, strict=True):
        parts.append(f"Section Assuming. Hypothesis Given : claim_{s.name}.")
        parts.append(lemma_from_theorem(f"cited_{s.name}", "Given", claim.content, SHIPPED))
        parts.append("End Assuming.")
    more = {"Statements": statements_text("Statements", statements, SHIPPED)}
    assert len(claims) > 70
    assert compiled(coq, "\n".join([*parts, ""]), more)[0] == {}


def corpus():
    """Every third line, so that CI can afford it. benchmarks/certify.py runs them all."""
    path = Path(__file__).parents[1] / "notation/conjectures.tsv"
    rows = [line.split("\t") for line in path.read_text("utf-8").splitlines()[1:]]
    return rows[::3]


def test_the_corpus(coq):
    rows = corpus()
    claims = [conjecture(text, f"line-{k}", over) for k, (_, over, text) in enumerate(rows)]
    entries = certify(claims, coq).record["claims"]
    for (truth, _, text), entry in zip(rows, entries, strict=True):
        wanted = {"refuted"} if truth == "false" else {"proved", "no-proof"}
        assert entry["result"] in wanted, (text, entry.get("reason"))
        assert "rejects" not in entry.get("reason", ""), text
    results = [entry["result"] for entry in entries]
    assert results.count("proved") >= 4 * results.count("no-proof")


def result_of(claim, proof, coq):
    assert isinstance(proof, trusted.Proof), "z3 should have been misled"
    (entry,) = certify([claim], coq, found={claim.id: proof}).record["claims"]
    return entry["result"], entry.get("reason", "").partition(":")[0]


def test_coq_rejects_a_proof_by_a_faulty_machine(coq, monkeypatch):
    """This carrier loses every ball past the second, so to z3 the law is true."""
    up_or_down = streams._up_or_down
    monkeypatch.setattr(
        streams, "_up_or_down", lambda load, up, down: up_or_down(load, up & (load <= 1), down)
    )
    claim = conjecture("asc(u) = 1 => balls(T(u)) <= 2")
    proof = prove(Reference(claim.id, (claim,)))
    assert result_of(claim, proof, coq) == ("no-proof", "Coq rejects the generated proof")


def test_coq_rejects_a_proof_by_a_faulty_fact(coq, monkeypatch):
    name, claim = "balls is never negative", conjecture("balls(u) >= 1")
    (x,) = FACTS[name].variables
    wrong = applied("at_most", 1, applied("balls", x))
    monkeypatch.setitem(FACTS, name, replace(FACTS[name], statement=wrong))
    plan = plans.Plan((), plans.Derivation((plans.Step("fact", name, (STATE,)),), number(0)))
    law = claim.content
    proof = trusted.certify(claim.id, law, trusted.of_plan(law, plans.write(plan), {}))
    assert result_of(claim, proof, coq) == ("no-proof", "Coq rejects the generated proof")
