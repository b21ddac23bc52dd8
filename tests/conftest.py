import copy
import json
import os
import re
import signal
import textwrap
from functools import cache

import pytest

from bbs_verify.catalogue.finding import ClaimFile, Reference, claims_in, paper_claims
from bbs_verify.cli.main import main
from bbs_verify.coq.development import Development
from bbs_verify.coq.standing import unchecked_entries
from bbs_verify.engines.jobs import Settings
from bbs_verify.results.verdicts import describe_claim
from bbs_verify.runner import coq_results
from bbs_verify.runner.run import run

QUICK = {"max_n": 6, "smt_n": 6, "fuzz_cases": 30, "jobs": 0, "agreement_n": 4}


# False on purpose. The plugin would collect them as tests when their folder is named.
collect_ignore = ["engines/late_claims.py", "python/false_claims.py"]

# A shell starts a background job with Ctrl-C ignored, and the tests that send it would then hang.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.hookimpl(trylast=True)
def pytest_configure(config):
    """Where Python may not write bytecode beside the source, every command and worker that a test
    starts would compile the whole package again. They share it in pytest's cache instead."""
    if hasattr(config, "cache") and os.environ.pop("PYTHONDONTWRITEBYTECODE", ""):
        os.environ.setdefault("PYTHONPYCACHEPREFIX", str(config.cache.mkdir("bytecode")))


@pytest.fixture(autouse=True)
def no_step_summary(monkeypatch):
    """Or the tests' own runs would write to the summary of the CI job that runs them."""
    monkeypatch.delenv("GITHUB_STEP_SUMMARY", raising=False)


@pytest.fixture(autouse=True)
def no_shipped_record(monkeypatch, tmp_path):
    """Or a verdict would depend on whether the committed record of Coq's proofs is current."""
    monkeypatch.setattr(coq_results, "shipped_folder", lambda: tmp_path / "shipped")


@pytest.fixture
def own_claims():
    """References to the claims of a user's file with this text."""

    def load(text):
        file = ClaimFile("mine.py", "from bbs_verify import *\n" + textwrap.dedent(text))
        return [Reference(claim.id, (file,)) for claim in claims_in(file)]

    return load


@pytest.fixture
def quick_run():
    """The results of a small run in this process, on ids of the paper or on references."""

    def results(*claims, **settings):
        references = [Reference(claim) if isinstance(claim, str) else claim for claim in claims]
        return run(references, Settings(**QUICK | settings)).results

    return results


@pytest.fixture
def command_line(capsys, tmp_path, monkeypatch):
    """The status, output and errors of a command, run in an empty directory."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        status, output, errors = main(arguments), *capsys.readouterr()
        # That line depends on which tests ran before.
        return status, output, re.sub(r"^remembered: .*\n", "", errors, flags=re.M)

    return call


# Made-up records, for the tests of results/ and reports/.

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
        del record["proved_by"]  # So it follows the verdict, as in schema 1.
    return copy.deepcopy({"schema": 1, "max_n": 8, "claims": records})


@cache
def todays_entries():
    entries = unchecked_entries(paper_claims().values(), Development.read())
    for name, entry in entries.items():
        if "theorem" in entry:
            entry["result"] = "proved" if paper_claims()[name].expected == "holds" else "refuted"
    return entries


@pytest.fixture
def coq_record(tmp_path):
    """Writes a made-up record of `certify` that is current, but for the changes given by id."""

    def write(folder=tmp_path / "shipped", **changes):
        entries = [entry | changes.get(name, {}) for name, entry in todays_entries().items()]
        record = {"schema": 1, "prover": "Coq 8.16.1", "claims": entries}
        folder.mkdir(exist_ok=True)
        (folder / "certified.json").write_text(json.dumps(record))

    return write
