import hashlib
import json
import re
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest

from bbs_verify.cli.main import main

pytest.importorskip("cvc5")


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    assert (
        main(["check", "chain-levels", "lattice-levels", "--engines=induction", f"--out={folder}"])
        == 0
    )
    return folder


@pytest.fixture
def certificate(sound, command_line):
    shutil.copytree(sound, "reports")
    return Path("reports/certificates/lattice-closure.smt2")


@pytest.mark.parametrize("folder", ["reports", "reports/certificates", "reports/results.json"])
def test_cvc5_confirms_both_kinds_of_certificate(folder, certificate, command_line):
    certificate.with_name(f"._{certificate.name}").write_bytes(b"\0\5\26\7")
    status, out, _ = command_line("recheck", folder)
    assert (status, out.splitlines()[-1]) == (0, "cvc5 confirms 4 of 4 certificates")


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (Path.unlink, "missing"),
        (lambda path: path.write_text(""), "empty"),
        (
            lambda path: path.write_text("(set-logic QF_LIA)(assert false)\n(check-sat)\n"),
            "altered",
        ),
        (lambda path: shutil.copy(path, path.with_name("stray.smt2")), "no proved claim"),
    ],
)
def test_damage_fails(damage, message, certificate, command_line):
    damage(certificate)
    status, out, _ = command_line("recheck", "reports")
    assert status == 1
    assert message in out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("(assert (not ", "(assert (not (not ", "error"), ("(assert (and", "(assert (or", "sat")],
)
def test_a_matching_hash_is_not_enough(old, new, message, certificate, command_line):
    before = hashlib.sha256(certificate.read_bytes()).hexdigest()
    certificate.write_bytes(certificate.read_bytes().replace(old.encode(), new.encode()))
    results = Path("reports/results.json")
    after = hashlib.sha256(certificate.read_bytes()).hexdigest()
    results.write_bytes(results.read_bytes().replace(before.encode(), after.encode()))
    assert after in json.dumps(json.loads(results.read_bytes()))
    status, out, _ = command_line("recheck", "reports")
    assert status == 1
    assert message in out.partition("FAILED: cvc5 answers")[2].splitlines()[0].replace("unsat", "")


@contextmanager
def records():
    """Those of reports/, to edit. The hashes are then brought up to date, as a forger would."""
    path = Path("reports/results.json")
    results = json.loads(path.read_bytes())
    yield {record["id"]: record for record in results["claims"]}
    for record in results["claims"]:
        if (file := Path(f"reports/certificates/{record['id']}.smt2")).exists():
            record["certificate"]["sha256"] = hashlib.sha256(file.read_bytes()).hexdigest()
    path.write_text(json.dumps(results))


def rewrite(path, pattern, replacement):
    text, changes = re.subn(pattern, replacement, path.read_text("utf-8"), flags=re.MULTILINE)
    assert changes
    path.write_bytes(text.encode())


ABSURD = (r"^\(set-logic .*", r"\g<0>\n(assert false)")
NO_FORMAT = (r"^; Certificate format.*\n", "")
NO_PLAN = (r"^; Plan: .*\n", "")
INVARIANT = r"^(\(define-fun invariant .*?\)\) Bool )(.*)\)$"


@pytest.mark.parametrize(
    ("name", "edits", "message"),
    [
        ("lattice-closure", [ABSURD], "differs from the obligations"),
        ("lattice-levels", [ABSURD], "differs from the obligations"),
        ("lattice-closure", [ABSURD, NO_FORMAT], "has format 1"),
        ("lattice-closure", [ABSURD, NO_PLAN], "gives no plan"),
        ("lattice-closure", [(INVARIANT, r"\1\2) (assert false)")], "differs from"),
        ("lattice-closure", [(INVARIANT, r"\1(and \2 (or cell (not cell))))")], "differs from"),
        ("lattice-closure", [(r"^; For .*", "; For every u:")], "differs from"),
    ],
)
def test_a_forged_certificate_fails(name, edits, message, certificate, command_line):
    with records():
        for edit in edits:
            rewrite(certificate.with_stem(name), *edit)
    status, out, _ = command_line("recheck", "reports")
    assert status == 1
    assert re.search(f"{name}: FAILED: .*{message}", out)
    assert "lattice-levels: FAILED" in out
    assert "chain-levels: confirmed\n" in out


def test_another_invariant_that_works_is_accepted(certificate, command_line):
    with records():
        rewrite(certificate, INVARIANT, r"\1(and true \2))")
        rewrite(certificate, r'("invariant": ")(.*)"', r'\1(and true \2)"')
    assert command_line("recheck", "reports", "--strict")[0] == 0


def test_the_certificate_of_another_claim_fails(certificate, command_line):
    with records():
        shutil.copy(certificate.with_stem("lattice-start"), certificate)
    assert "lattice-closure: FAILED" in command_line("recheck", "reports")[1]


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("lattice-closure", {"statement": "T(u) = u"}, "gives the statement"),
        ("lattice-closure", {"domain": "every u"}, "gives the domain"),
        ("lattice-closure", {"paper": "Theorem 28"}, "gives the paper"),
        ("lattice-levels", {"premises": []}, "other premises"),
        ("lattice-closure", {"premises": ["lattice-levels"]}, "other premises"),
        ("lattice-closure", {"verdict": "checked"}, "rests on a claim that is not proved"),
    ],
)
def test_a_forged_record_fails(name, change, message, certificate, command_line):
    with records() as found:
        found[name].update(change)
    status, out, _ = command_line("recheck", "reports")
    assert status == 1
    assert message in out


def test_an_invented_claim_fails(certificate, command_line):
    with records() as found:
        found["chain-levels"]["id"] = "invented"
        certificate.with_stem("chain-levels").rename(certificate.with_stem("invented"))
    assert "invented: FAILED: the paper has no claim" in command_line("recheck", "reports")[1]


def test_one_certificate_cannot_pass_for_an_old_one(certificate, command_line):
    with records() as found:
        del found["lattice-closure"]["engines"]["induction"]["certificate_format"]
        rewrite(certificate, *NO_FORMAT)
    assert command_line("recheck", "reports")[0] == 1


def test_an_older_certificate_is_tied_if_its_plan_proves_the_claim(certificate, command_line):
    with records() as found:
        for name, record in found.items():
            del record["engines"]["induction"]["certificate_format"]
            for edit in (NO_FORMAT, NO_PLAN):
                rewrite(certificate.with_stem(name), *edit)
    assert command_line("recheck", "reports", "--strict")[0] == 0
    with records():
        rewrite(certificate, *ABSURD)
        rewrite(certificate, INVARIANT, r"\1true)")
    status, out, _ = command_line("recheck", "reports")
    assert (status, out.count("NOT TIED")) == (0, 2)
    assert out.endswith("cvc5 confirms 4 of 4 certificates, but 2 are not tied to a claim\n")
    assert command_line("recheck", "reports", "--strict")[0] == 1
    with records() as found:
        found["lattice-closure"]["premises"] = ["lattice-levels"]
    status, out, _ = command_line("recheck", "reports")
    assert (status, out.count("rests on a claim that is not proved")) == (1, 2)


MINE = """from bbs_verify import *
@claim(over=U)
def kept(u, M): return balls(evolve(u, capacity=M)) == balls(u)
@claim(over=U, derivation=lambda u: [use("kept", u, M=2), use("phi-shift", u)])
def kept_by_two(u): return balls(evolve(u, capacity=2)) == balls(u)
"""


def test_a_users_claims_are_tied_while_their_file_is_there(command_line, monkeypatch):
    file = Path("mine.py").absolute()
    file.write_text(MINE)
    assert command_line("check", "mine.py", "--engines=induction", "--out=reports")[0] == 0
    assert command_line("recheck", "reports", "--strict")[0] == 0
    monkeypatch.chdir("reports")
    assert command_line("recheck", ".", "--strict")[0] == 0
    file.write_text(MINE.replace("capacity=M)) ==", "capacity=M)) >"))
    status, out, _ = command_line("recheck", ".")
    assert (status, out.count("FAILED")) == (1, 2)
    file.unlink()
    status, out, _ = command_line("recheck", ".")
    assert (status, out.count("NOT TIED to its claim: mine.py is gone")) == (0, 2)
    assert "phi-shift: confirmed\n" in out


def test_a_conjecture_is_tied(command_line):
    arguments = ["phi10(u) == shift(phi01(u))", "--over=U(2)", "--engines=induction"]
    assert command_line("conjecture", *arguments, "--out=reports")[0] == 0
    assert command_line("recheck", "reports", "--strict")[0] == 0
    with records():
        rewrite(Path("reports/certificates/conjecture.smt2"), *ABSURD)
    assert command_line("recheck", "reports")[0] == 1
    with records() as found:
        code = "[open for open in ()] or open('made', 'w')"
        found["conjecture"]["conjecture"]["text"] = code
    assert "NOT TIED" in command_line("recheck", "reports")[1]
    assert not Path("made").exists()
