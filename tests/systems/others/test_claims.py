"""The claims of the other systems, from their files to their reports."""

import json
import shlex

import pytest

from bbs_verify import BoxState, ColourState, InputError, RingState, balls, check
from bbs_verify.catalogue.finding import Reference, paper_claims, sources_of, system_claims
from bbs_verify.cli.main import main
from bbs_verify.engines.jobs import Settings
from bbs_verify.runner.run import run

QUICK = ["--max-n", "2", "--jobs", "1", "--fuzz-cases", "5"]


def test_there_are_22_statements_and_none_is_the_papers():
    claims = [x for name in ("boxes:2", "ring", "colours:3") for x in system_claims(name).values()]
    counts = {"B": 7, "P": 8, "C": 7}
    assert {x.paper for x in claims} == {f"{x}{k + 1}" for x in counts for k in range(counts[x])}
    assert not {x.id for x in claims} & paper_claims().keys()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("system", "n"), [("boxes:1", 4), ("boxes:3", 2), ("ring", 6), ("colours:2", 3)]
)
def test_every_claim_holds_and_is_read_rightly(system, n):
    claims = {k: x for k, x in system_claims(system).items() if x.paper != "B1"}
    references = [Reference(name, sources_of(system)) for name in claims]
    settings = Settings(n, engines=("exhaustive", "fuzz"), fuzz_cases=10, jobs=0, agreement_n=1)
    assert {x["verdict"] for x in run(references, settings).results["claims"]} == {"checked"}
    for claim in claims.values():
        if claim.parameters is not None:
            claim.read().check_reading_on_short_states()


@pytest.mark.slow
def test_proofs_reports_and_their_folder(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["check", "shift-evolve", "--engines", "exhaustive", "--out", "out", *QUICK]) == 0
    papers = (tmp_path / "out/results.json").read_bytes()
    names = ["yang-baxter", "boxes-commute", "boxes-energies", "--engines", "induction"]
    assert main(["check", *names, "--system", "boxes:3", "--out", "out", *QUICK]) == 0
    assert (tmp_path / "out/results.json").read_bytes() == papers
    records = json.loads((tmp_path / "out/boxes-3/results.json").read_text("utf-8"))["claims"]
    assert [(x["verdict"], x["system"]) for x in records] == [("proved", "boxes:3")] * 3
    again = shlex.split(records[1]["command"])[3:]
    assert main([*again, "--baseline", "out/boxes-3"]) == 0
    # The same ids, about other boxes, are other claims.
    assert main([x.replace(":3", ":2") for x in again] + ["--baseline", "out/boxes-3"]) == 1
    pytest.importorskip("cvc5")
    assert main(["recheck", "out/boxes-3"]) == 0
    assert "confirms 3 of 3" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("all --system torus", "there are line, boxes:L"),
        ("all --system colours:2:smallest-first", "no claims about"),
        ("check boxes-kkr --system boxes:9 --max-n 16 --jobs 1", "lower --max-n"),
        ("check mine.py --system ring", "names its own system"),
    ],
)
def test_refusals(capsys, tmp_path, monkeypatch, line, message):
    monkeypatch.chdir(tmp_path)
    assert main(line.split()) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("system", "text", "verdict", "state"),
    [
        ("boxes:3", "energy(T_K(u), M) = energy(u, M)", "proved", None),
        ("boxes:2", "T_1(u) = Λ(u)", "refuted", BoxState("02", 2)),
        ("ring", "T^(period(u))(u) = u", "checked", None),
        ("ring", "energy(u, ∞) = balls(u)", "refuted", RingState("1")),
        ("colours:2", "T(flip(u)) = flip(T(u))", "refuted", ColourState("012")),
    ],
)
@pytest.mark.slow
def test_conjectures(system, text, verdict, state):
    engines = ["exhaustive", "induction"] + ["fuzz"] * (system == "ring")
    answer = check(text, 3, system=system, engines=engines)
    assert (answer.verdict, answer.counterexample and answer.counterexample.state) == (
        verdict,
        state,
    )
    assert answer.record["command"].count(f"--system {system}") == 1


def test_the_prover_finds_a_long_counterexample():
    answer = check("T(u) = T_30(u)", system="boxes:2", engines="induction")
    assert balls(answer.counterexample.state) > 30


@pytest.mark.parametrize(
    ("system", "text", "message"),
    [
        ("boxes:2", "T_L(u) = Λ(u)", "write 2"),
        ("colours:3", "u_j <= n", "write 3"),
        ("boxes:2", "u != 03", "a box holds 2"),
        ("ring", "asc(u) >= 0", "ring has no operator `asc`"),
    ],
)
def test_conjectures_that_are_refused(system, text, message):
    with pytest.raises(InputError, match=message):
        check(text, system=system)
