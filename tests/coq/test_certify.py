"""`certify` with Coq, on a small development with one fault for each claim."""

import errno
import io
import json
import os
import subprocess
import sys

import pytest

from bbs_verify.cli import certify
from bbs_verify.cli.main import main
from bbs_verify.coq import compiler, screening
from bbs_verify.files import WriteError

pytestmark = pytest.mark.usefixtures("coq")

HEAD = "From BoxBall Require Import Statements.\n"
TRUE, FALSE = "des(u) == len(descents(u))", "des(u) == balls(u)"
PROOF = "Proof. now intros u _. Qed."


def write_claims(path, statements, notes=None):
    path.write_text(
        "from bbs_verify import *\n"
        + "".join(
            f"@claim(over=WORDS, {(notes or {}).get(name, '')})\ndef {name}(u):\n  return {text}\n"
            for name, text in statements.items()
        )
    )


def theorem(name, proof=PROOF):
    return f"Theorem {name}_holds : claim_{name}. {proof}\n"


def entries(folder):
    record = json.loads((folder / "certified.json").read_text(encoding="utf-8"))
    return {entry["id"]: entry for entry in record["claims"]}


def test_proofs_refutations_and_the_record(small, command_line, tmp_path):
    small({"Claims.Small": HEAD + theorem("first") + theorem("second")})
    write_claims(
        tmp_path / "mine.py",
        {"first": TRUE, "second": TRUE, "wrong": FALSE},
        {"wrong": "expected='refuted', witness={'u': '011'}"},
    )
    status, output, progress = command_line("certify", "mine.py", "--keep=kept", "--no-cache")
    assert status == 0
    assert "2 proved, 1 refuted as expected" in output
    assert "compiled Claims/Small.v" in progress
    assert "des u = length (descents u)" in (tmp_path / "kept/Statements.v").read_text()
    assert not list((tmp_path / "proofs").rglob("*.vo"))
    found = entries(tmp_path / "reports")
    assert [entry["result"] for entry in found.values()] == ["proved", "proved", "refuted"]

    written = (tmp_path / "reports/certified.json").read_bytes()
    assert str(tmp_path).encode() not in written
    assert command_line("certify", "mine.py::first", "mine.py::second")[0] == 0
    assert (tmp_path / "reports/certified.json").read_bytes() == written

    small({"Claims.Small": HEAD + theorem("first") + theorem("second") + "Check first_holds."})
    status, output, _ = command_line("certify", "mine.py::first", "--check")
    assert (status, "is stale for first" in output) == (1, True)
    assert (tmp_path / "reports/certified.json").read_bytes() == written


# For each claim, the file of its proof, and what `certify` must say. Each claim is false.
FAULTS = {
    "admitted": (theorem("admitted", "Proof. Admitted."), "its proof assumes `admitted_holds`"),
    "axiom": (
        "Axiom magic : False.\n" + theorem("axiom", "Proof. destruct magic. Qed."),
        "its proof assumes `magic`",
    ),
    "changed": (theorem("changed"), "its proof fails: Claims/Changed.v, line 2"),
    "weaker": (
        "Theorem weaker_holds : False -> claim_weaker. Proof. easy. Qed.",
        "does not have the generated statement",
    ),
    "shadowed": (
        "Definition claim_shadowed := True.\n"
        "Module BoxBall. Module Statements. Definition claim_shadowed := True.\n"
        "End Statements. End BoxBall.\n" + theorem("shadowed", "Proof. exact I. Qed."),
        "does not have the generated statement",
    ),
    "redefined": (
        "Definition balls := des.\n"
        f"Theorem redefined_holds : forall u, word u = u -> des u = balls u. {PROOF}",
        "does not have the generated statement",
    ),
    "unguarded": (
        "Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\n"
        + theorem("unguarded", "Proof. destruct (loop 0). Qed."),
        "`Unset Guard Checking` is not allowed",
    ),
}


def test_each_fault_names_its_claim_and_spares_the_others(small, command_line, tmp_path):
    files = {f"Claims.{name.title()}": HEAD + text for name, (text, _) in FAULTS.items()}
    files["Claims.Changed"] += theorem("sound")
    small(files)
    write_claims(
        tmp_path / "mine.py",
        dict.fromkeys([*FAULTS, "witness"], FALSE)
        | {"sound": TRUE, "undefined": "u[des(u) - 2] == 1"},
        dict.fromkeys(["witness", "undefined"], "expected='refuted', witness={'u': '01'}"),
    )
    status, output, _ = command_line("certify", "mine.py")
    found = entries(tmp_path / "reports")
    assert status == 1
    assert found.pop("sound")["result"] == "proved"
    reasons = {name: reason for name, (_, reason) in FAULTS.items()}
    reasons |= dict.fromkeys(["witness", "undefined"], "its witness does not refute it")
    for name, reason in reasons.items():
        assert found[name]["result"] == "error"
        assert reason in found[name]["reason"]
        assert [name, "ERROR"] in [line.split()[:2] for line in output.splitlines()]


def test_coq_itself_finds_a_check_that_was_turned_off(small, command_line, tmp_path, monkeypatch):
    """So nothing hangs on the screening of the text."""
    monkeypatch.setattr(screening, "refusal", lambda *_: "")
    uses = "Proof. pose (used := odd). now intros u _. Qed."
    cheats = {
        "guard": "Unset Guard Checking. Fixpoint odd (n : nat) : False := odd n.",
        "positivity": "Unset Positivity Checking. Inductive odd := Odd (f : odd -> False).",
        "universe": "Unset Universe Checking. Definition odd : Set := Set.",
    }
    modules = {f"Cheats.{name.title()}": text for name, text in cheats.items()}
    proofs = (theorem(name, uses.replace("odd", f"{name.title()}.odd")) for name in cheats)
    head = f"{HEAD}From BoxBall Require {' '.join(modules)}.\n"
    small(modules | {"Claims.Small": head + "".join(proofs)})
    write_claims(tmp_path / "mine.py", dict.fromkeys(cheats, TRUE))
    assert command_line("certify", "mine.py")[0] == 1
    for name in cheats:
        assert "its proof assumes `odd`" in entries(tmp_path / "reports")[name]["reason"]


def test_a_changed_python_definition(small, checkout):
    small({"Claims.Small": HEAD + theorem("counted") + theorem("spared")})
    write_claims(checkout / "mine.py", {"counted": "balls(u) == 0 + balls(u)", "spared": TRUE})
    with (checkout / "bbs_verify/systems/line/definitions/words.py").open(
        "a", encoding="utf-8"
    ) as file:
        file.write(
            "\ndef balls(u):\n    return sum(u) + (u == (0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1))\n"
        )
    done = subprocess.run(
        [sys.executable, "-m", "bbs_verify", "certify", "mine.py"],
        cwd=checkout,
        env=os.environ | {"PYTHONPATH": str(checkout)},
        capture_output=True,
    )
    found = entries(checkout / "reports")
    assert done.returncode == 1
    assert b"counted  ERROR" in done.stdout
    assert found["counted"]["reason"] == "`balls` differs between Coq and Python at u = 01100000001"
    assert found["spared"]["result"] == "proved"


def test_an_objection_of_coqchk(small, command_line, tmp_path, monkeypatch, coq):
    checker = (sys.executable, "-c", "raise SystemExit(1)")
    monkeypatch.setattr(
        compiler, "installed_coq", lambda: compiler.Coq(coq.compiler, checker, "Coq")
    )
    small({"Claims.Small": HEAD + theorem("first")})
    write_claims(tmp_path / "mine.py", {"first": TRUE})
    assert command_line("certify", "mine.py", "--coqchk")[0] == 1
    assert "coqchk does not accept" in entries(tmp_path / "reports")["first"]["reason"]


def test_the_record_outlives_a_reader_that_stops_early(small, tmp_path, monkeypatch):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(errno.EPIPE, os.strerror(errno.EPIPE))

    small({"Claims.Small": HEAD + theorem("first")})
    write_claims(tmp_path / "mine.py", {"first": TRUE})
    monkeypatch.setattr(sys, "stdout", Closed())
    assert main(["certify", str(tmp_path / "mine.py"), "--out", str(tmp_path / "out")]) == 141
    assert entries(tmp_path / "out")["first"]["result"] == "proved"


def test_the_results_outlive_a_full_disk(small, command_line, tmp_path, monkeypatch):
    def full(files):
        raise WriteError(*files, "No space left on device")

    small({"Claims.Small": HEAD + theorem("first")})
    write_claims(tmp_path / "mine.py", {"first": TRUE})
    monkeypatch.setattr(certify, "replace_files", full)
    status, output, errors = command_line("certify", "mine.py")
    assert (status, output.split()[:2]) == (2, ["first", "proved"])
    assert "No space left" in errors
    assert "wrote" not in output
