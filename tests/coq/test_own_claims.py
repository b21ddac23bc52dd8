"""A user's claims, from the command line: generated proofs, their own file, export and cache."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from bbs_verify import InputError, cache
from bbs_verify.catalogue.finding import ClaimFile, claims_in
from bbs_verify.coq import compiler, export
from bbs_verify.coq.record import read_record
from bbs_verify.coq.standing import standings

HEAD = "from bbs_verify import *\nfrom bbs_verify.authoring import *\n"
KEPT = "@claim(over=U)\ndef kept(u, M): return balls(evolve(u, capacity=M)) == balls(u)\n"
DERIVED = (
    '@claim(over=U, derivation=lambda u: [use("kept", u, M=2)])\n'
    "def by_two(u): return balls(evolve(u, capacity=2)) == balls(u)\n"
)
WRONG = "@claim(over=U)\ndef wrong(u, v): return asc(concat(u, v)) == balls(u) + asc(v)\n"
UNPROVED = "@claim(over=U)\ndef hard(u): return reverse(u, 0) == u\n"
OWN_PROOF = """\
From BoxBall Require Import Basics.TrailingZeros Definitions.Joining Theorems.hard_statement.
Require Import Lia.
Theorem hard_holds : claim_hard.
Proof.
  intros u State _. rewrite <- State at 2. apply word_ext. intros n.
  destruct (le_lt_dec (Nat.max (length u) (0 + 1)) n).
  - now rewrite !cell_beyond by (rewrite ?length_map, ?length_seq; lia).
  - rewrite cell_map_seq by easy. now destruct n.
Qed.
"""


def results():
    return {entry["id"]: entry["result"] for entry in read_record(Path("reports"))["claims"]}


@pytest.mark.slow
def test_a_file_is_proved_refuted_and_exported(coq, command_line):
    Path("mine.py").write_text(HEAD + KEPT + DERIVED + WRONG)
    status, output, _ = command_line("certify", "mine.py::by-two", "mine.py::wrong", "--export=out")
    assert (status, "2 proved, 1 REFUTED" in output) == (1, True)
    assert results() == {"by-two": "proved", "kept": "proved", "wrong": "refuted"}
    readme = Path("out/README.md").read_text("utf-8")
    for part in (
        r"\mathrm{balls}(T_{M}(u))",
        "balls (carrier u M)",
        "the load of a carrier",
        "@misc",
    ):
        assert part in readme
    assert not Path("out/Solitons").exists()

    claims = claims_in(ClaimFile.read(Path("mine.py")))
    assert standings(claims, read_record(Path("reports")))["kept"].status == "proved"
    Path("mine.py").write_text(HEAD + KEPT.replace("==", ">"))
    claims = claims_in(ClaimFile.read(Path("mine.py")))
    assert standings(claims, read_record(Path("reports")))["kept"].status == "stale"


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_make_builds_an_export_and_prints_the_assumptions(coq, command_line):
    Path("mine.py").write_text(HEAD + WRONG)
    command_line("certify", "mine.py", "--export=out")
    made = subprocess.run(["make", "-C", "out"], capture_output=True, text=True, check=True)
    assert "Closed under the global context" in made.stdout
    assert not Path("out/Conjectures").exists()
    Path("out/Theorems/wrong_proof.v").write_text(
        "From BoxBall Require Import Theorems.wrong_statement.\n"
        "Theorem wrong_refuted : ~ claim_wrong. Admitted.\n"
    )
    assert subprocess.run(["make", "-C", "out"], capture_output=True).returncode
    status, _, errors = command_line("certify", "mine.py", "--export=out")
    assert (status, "wrong_proof.v was edited" in errors) == (2, True)


@pytest.mark.slow
def test_the_users_own_file_proves_what_the_search_cannot(coq, command_line):
    Path("mine.py").write_text(HEAD + UNPROVED)
    status, output, _ = command_line("certify", "mine.py", "--export=out")
    assert (status, "the search found no proof" in output) == (3, True)
    own = Path("out/Theorems/hard_own.v")
    assert "Theorem hard_holds : claim_hard." in own.read_text()
    own.write_text(OWN_PROOF)
    assert command_line("certify", "mine.py", "--export=out")[0] == 0
    assert own.read_text() == OWN_PROOF

    own.rename("mine.v")
    assert command_line("certify", "mine.py")[0] == 0
    claims = claims_in(ClaimFile.read(Path("mine.py")))
    assert standings(claims, read_record(Path("reports")))["hard"].status == "proved"
    for cheat, reason in [
        (OWN_PROOF.partition("Proof.")[0] + "Proof. Admitted.", "assumes `hard_holds`"),
        (
            "Definition claim_hard := True.\nTheorem hard_holds : claim_hard. easy. Qed.",
            "statement",
        ),
        (OWN_PROOF.replace("now destruct n", "easy"), "mine.v, line 8"),
    ]:
        Path("mine.v").write_text(cheat)
        assert standings(claims, read_record(Path("reports")))["hard"].status == "stale"
        status, output, _ = command_line("certify", "mine.py")
        assert (status, reason in " ".join(output.split())) == (1, True)


@pytest.mark.slow
def test_the_example_of_the_guide(coq, command_line):
    page = (Path(__file__).parents[2] / "docs/citing.md").read_text("utf-8")
    blocks = dict(re.findall(r"^```(\w+)\n(.*?)^```$", page, re.DOTALL | re.MULTILINE))
    Path("mine.py").write_text(blocks["python"])
    status, output, _ = command_line(*blocks["sh"].split()[1:])
    assert (status, output.startswith(blocks["text"])) == (0, True)


def test_an_export_never_overwrites_what_is_not_its_own(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match="new or empty folder"):
        export.check_folder(tmp_path)
    (tmp_path / export.MANIFEST).write_text(json.dumps({"files": {"../other": ""}}))
    with pytest.raises(InputError, match="damaged"):
        export.check_folder(tmp_path)


@pytest.mark.parametrize(("version", "refused"), [("Coq 8.12.2", True), ("Rocq 9.0", False)])
def test_an_old_coq_is_refused_by_its_version(version, refused, monkeypatch):
    monkeypatch.setattr(compiler, "installed_coq", lambda: compiler.Coq(("unused",), (), version))
    if refused:
        with pytest.raises(InputError, match=r"8\.16 or later.*is Coq 8\.12\.2"):
            compiler.require_coq()
    else:
        assert compiler.require_coq().version == version


def started(folder):
    """`certify` in a process of its own, with a cache and a temporary folder inside this one."""
    (folder / "mine.py").write_text(HEAD + WRONG.replace("over=U", "over=U, expected='refuted'"))
    (folder / "tmp").mkdir(exist_ok=True)
    places = {"XDG_CACHE_HOME": str(folder / "cache"), "TMPDIR": str(folder / "tmp")}
    command = [sys.executable, "-m", "bbs_verify", "certify", "mine.py", "--jobs=1"]
    return subprocess.Popen(
        command, cwd=folder, env=os.environ | places, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )


def wait_for_the_cache(folder, count):
    while len(list(folder.glob("cache/bbs_verify/coq/[!.]*"))) < count:
        time.sleep(0.05)


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix", reason="it sends signals")
def test_the_cache_outlives_signals_damage_and_two_runs_at_once(coq, tmp_path):
    with started(tmp_path) as terminated:
        assert (
            b"compiling the library" in terminated.stderr.readline() + terminated.stderr.readline()
        )
        terminated.terminate()
    assert terminated.returncode == -signal.SIGTERM
    assert not list(tmp_path.glob("tmp/bbs-verify*"))
    with started(tmp_path) as killed:
        wait_for_the_cache(tmp_path, 3)
        killed.kill()
    damaged = next(tmp_path.glob("cache/bbs_verify/coq/[!.]*"))
    damaged.write_bytes(damaged.read_bytes()[:-100])
    with started(tmp_path) as first, started(tmp_path) as second:
        assert [b"1 refuted" in run.communicate()[0] for run in (first, second)] == [True, True]
    with started(tmp_path) as last:
        assert b"compiled" not in last.communicate()[1]
    assert last.returncode == 0


def test_what_was_not_used_for_a_month_leaves_the_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    for key in ("coq/old", "coq/used"):
        cache.save(key, b"compiled")
        os.utime(cache.folder() / key, (0, 0))
    cache.load("coq/used")
    cache.prune("coq", 30)
    assert [cache.load("coq/old"), cache.load("coq/used")] == [None, b"compiled"]
