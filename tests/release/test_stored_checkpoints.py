"""A sweep that the first release began goes on, unless that release meant something else by it."""

import json
from pathlib import Path

import pytest

from bbs_verify import State
from bbs_verify.catalogue import fingerprints
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import ClaimFile, Reference
from bbs_verify.compat.checkpoints import format_1_fingerprint, format_1_objection
from bbs_verify.engines.exhaustive import Sweep
from bbs_verify.engines.jobs import Settings


def reference(name):
    if "(" in name:
        return Reference("conjecture", (Conjecture(name),))
    file, _, claim = name.rpartition("::")
    return Reference(claim, (ClaimFile.read(Path(file).resolve()),) if file else ())


def start(name, max_n=8):
    return Sweep(reference(name), Settings(max_n=max_n, checkpoint="checkpoints"))


def files(folder):
    return {path: path.read_bytes() for path in (folder / "checkpoints").iterdir()}


@pytest.mark.parametrize(
    "name",
    [
        "rho-shift",
        "fermionic-carrier",
        "mine.py::narrowed",
        "mine.py::as-text",
        "mine.py::with-a-branch",
        "str(u).count('1') == balls(u)",
    ],
)
def test_it_resumes_to_the_same_results(name, stored, quick_run, capsys):
    before, options = files(stored), {"max_n": 8, "engines": ("exhaustive",)}
    resumed = quick_run(reference(name), checkpoint="checkpoints", **options)
    assert "with 50 of" in capsys.readouterr().err
    assert resumed == quick_run(reference(name), **options)
    assert resumed["claims"][0]["verdict"] == "checked"
    assert before.items() < files(stored).items()
    job = start(name)
    assert job.states_done == job.states_total


@pytest.mark.parametrize(
    "name",
    [
        "misread.py::never-three-blocks",
        "misread.py::small-carriers-suffice",
        "misread.py::no-negative-rigging",
        "asc(u)^2 <= balls(u) + 2",
    ],
)
def test_what_was_misread_is_swept_again(name, stored, quick_run):
    before, options = files(stored), {"max_n": 8, "engines": ("exhaustive",)}
    resumed = quick_run(reference(name), checkpoint="checkpoints", **options)
    assert resumed == quick_run(reference(name), **options)
    assert resumed["claims"][0]["verdict"] in ("refuted", "error")
    assert before.items() <= files(stored).items()


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("all([~(len(str(u)) > 30)])", "misread `~(len(str(u)) > 30)`"),
        ("str(u) != '' and ascents(u) != [30]", "misread `ascents(u) != [30]`"),
    ],
)
def test_plain_python_of_doubtful_meaning_is_refused(body, reason, own_claims):
    (claim,) = own_claims(f"@claim(over=U)\ndef mine(u):\n  str(u)\n  return {body}")
    law = claim.load().content
    assert reason in format_1_objection(format_1_fingerprint(claim, law), claim, law, 8)


def test_a_state_that_no_longer_passes_is_noticed(stored, monkeypatch):
    monkeypatch.setattr(State, "__str__", lambda u: "1")
    job = start("mine.py::as-text")
    assert job.states_done == 0
    assert "does not pass now" in job.notes[0]


@pytest.mark.parametrize("name", ["rho-shift", "mine.py::as-text"])
def test_a_corrected_operator_is_refused(name, stored, monkeypatch):
    monkeypatch.setitem(fingerprints.REVISIONS, "rho10", 1)
    job = start(name)
    assert job.states_done == 0
    assert "`rho10` have been corrected" in job.notes[0]
    assert start("mine.py::narrowed").states_done == 50


@pytest.mark.parametrize(
    ("name", "old", "new"), [("narrowed", "k <= M", "k < M"), ("as-text", '"1"', '"0"')]
)
def test_another_statement_is_refused(name, old, new, stored):
    (stored / "mine.py").write_text((stored / "mine.py").read_text().replace(old, new))
    job = start(f"mine.py::{name}")
    assert job.states_done == 0
    assert "another statement" in job.notes[0]


def test_another_bound_is_refused(stored):
    job = start("rho-shift", 9)
    assert job.states_done == 0
    assert job.notes[0].endswith("--max-n 8")


def test_every_law_of_the_paper_can_be_resumed(stored):
    """So a claim that is written anew must still be read as the same terms."""
    objections = {
        name: format_1_objection(saved, Reference(name), Reference(name).load().content, 30)
        for name, saved in json.loads((stored / "fingerprints.json").read_bytes()).items()
    }
    assert {name: why for name, why in objections.items() if why} == {}
