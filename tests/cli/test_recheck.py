import hashlib
import json
import shutil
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


@pytest.mark.parametrize("folder", ["reports", "reports/certificates"])
def test_cvc5_confirms_both_kinds_of_certificate(folder, certificate, command_line):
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
