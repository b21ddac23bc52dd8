import hashlib
import os

import pytest

from bbs_verify import InputError
from bbs_verify.reports.folder import check_folder, write_folder, write_format
from bbs_verify.results.storage import read_results

CERTIFICATE = "; Claim: rho-shift\n; ρ\n; Every query below must answer unsat.\n(check-sat)\n"


def contents(folder):
    return {str(p.relative_to(folder)): p.is_dir() or p.read_bytes() for p in folder.rglob("*")}


@pytest.fixture
def written(tmp_path, results):
    digest = hashlib.sha256(CERTIFICATE.encode()).hexdigest()
    results["claims"][0]["certificate"]["sha256"] = digest
    write_folder(tmp_path / "out", results, {"rho-shift": CERTIFICATE}, 1.0, {})
    return tmp_path / "out"


@pytest.mark.parametrize("damaged", [False, True])
def test_stale_certificates_go_and_the_users_files_stay(written, results, damaged):
    assert (written / "certificates/rho-shift.smt2").read_bytes() == CERTIFICATE.encode()
    (written / "certificates/my-copy.smt2").write_bytes(CERTIFICATE.encode())
    (written / "notes.md").write_text("mine")
    if damaged:
        (written / "results.json").write_text('{\n "schema": 1,\n "max_n": 8,\n "cla')
    write_folder(written, results | {"claims": results["claims"][1:]}, {}, 1.0, {})
    assert os.listdir(written / "certificates") == ["my-copy.smt2"]
    assert (written / "notes.md").read_text() == "mine"


def test_rendering_again_gives_the_same_bytes_and_brings_the_certificates(written, tmp_path):
    for name in ("html", "markdown"):
        write_format(tmp_path / "again", read_results(written / "results.json"), written, name)
    expected = {name: data for name, data in contents(written).items() if ".json" not in name}
    assert contents(tmp_path / "again") == expected


def test_a_page_of_the_users_own_is_not_replaced(tmp_path):
    (tmp_path / "errata.md").write_text("# My errata")
    with pytest.raises(InputError, match=r"did not write .*errata\.md"):
        check_folder(tmp_path)
