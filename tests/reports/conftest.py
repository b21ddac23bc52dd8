import copy

import pytest

from bbs_verify.engines.verdicts import describe_claim
from bbs_verify.language.catalogue import paper_claims

PROVED = {
    "id": "rho-shift",
    "paper": "Lemma 5",
    "says": "The 10-riggings are the 01-riggings, moved up by one.",
    "statement": "ρ10(u) = σ(ρ01(u))",
    "statement_latex": r"\rho_{10}(u) = \sigma(\rho_{01}(u))",
    "domain": "u ∈ U(2)",
    "domain_latex": r"u \in \mathcal{U}^{(2)}",
    "expected": "holds",
    "verdict": "proved",
    "engines": {
        "exhaustive": {"outcome": "passed", "max_n": 8, "states": 171, "parameters": {"M": [1, 9]}},
        "fuzz": {"outcome": "passed", "cases": 200, "longest": 632},
        "bounded": {"outcome": "passed", "max_n": 8},
        "induction": {"outcome": "passed", "obligations": 5, "method": "derivation"},
    },
    "command": "python -m bbs_verify check rho-shift --max-n 8",
    "premises": ["fermionic"],
    "certificate": {"file": "certificates/rho-shift.smt2", "sha256": "ab" * 32},
}

STEPS = [
    ("left", "ρ10(u)", r"\rho_{10}(u)", "rigging", "{}"),
    ("right", "ρ01(u)", r"\rho_{01}(u)", "rigging", "{-1}"),
    ("right", "Λ(u)", r"\Lambda(u)", "state", "0011"),
]

REFUTED = {key: PROVED[key] for key in PROVED if key not in ("premises", "certificate")} | {
    "id": "rho-shift-as-printed",
    "expected": "refuted",
    "verdict": "refuted",
    "engines": {
        "exhaustive": {"outcome": "refuted", "max_n": 8, "states": 4},
        "fuzz": {"outcome": "refuted", "cases": 2},
        "bounded": {"outcome": "not-applicable", "reason": "it has no machine"},
    },
    "erratum": {"number": 1, "kind": "false", "printed": "On U.", "repair": "On U(2)."},
    "counterexample": {
        "state": "011",
        "parameters": {"M": 2},
        "left": "{}",
        "right": "{0}",
        "relation": PROVED["statement"],
        "steps": [
            dict(zip(("side", "term", "latex", "kind", "value"), step, strict=True))
            for step in STEPS
        ],
    },
}

TABLE = {
    "columns": ["N", "λ", "states", "enumerated", "closed form"],
    "rows": [["4", "(0011)", "2", "q^2 + q^10", "q^2 + q^10"]],
}

CHECKED = {
    "id": "fermionic",
    "paper": "Theorem 28",
    "says": "Theorem 28: a product of q-binomials.",
    "statement": "Z⁽ᴹ⁾(N; λ) = Π [p, m]",
    "statement_latex": r"Z(N; \lambda) = \prod_i \begin{bmatrix} p \\ m \end{bmatrix}_q",
    "domain": "u ∈ Ũ⁺",
    "domain_latex": r"u \in \tilde{\mathcal{U}}^+",
    "expected": "holds",
    "verdict": "checked",
    "engines": {
        "exhaustive": {"outcome": "passed", "max_n": 8, "classes": 187, "table": TABLE},
        "induction": {"outcome": "unknown", "reason": "no invariant was found"},
    },
    "command": "python -m bbs_verify check fermionic --max-n 8",
    "fingerprint": "a3d953ad932193c7",
    "missing": "A way to sum over a class.",
}

READING = {
    "outcome": "passed",
    "max_n": 12,
    "states": 8192,
    "long_states": 40,
    "operators": ["rho10", "rho01"],
    "disagreements": {},
}


@pytest.fixture
def results():
    """A proved claim, one refuted as printed, and a checked one, in that order."""
    claims = [PROVED, REFUTED, CHECKED]
    return copy.deepcopy({"schema": 1, "max_n": 8, "readings": {"runs": READING}, "claims": claims})


@pytest.fixture
def paper():
    """The paper's real statements, with made-up evidence: all that should hold is proved."""
    records = [describe_claim(claim) for claim in paper_claims().values()]
    for record in records:
        like = PROVED if record["expected"] == "holds" else REFUTED
        record |= {
            key: like[key] for key in ("verdict", "engines", "counterexample") if key in like
        }
    return copy.deepcopy({"schema": 1, "max_n": 8, "claims": records})
