"""Statements, digests and the record. None of this needs Coq."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from bbs_verify import InputError
from bbs_verify.catalogue.finding import ClaimFile, claims_in, paper_claims
from bbs_verify.coq import compiler, record, screening, twins
from bbs_verify.coq.development import Development, proofs_folder
from bbs_verify.coq.python_code import Code
from bbs_verify.coq.samples import samples_for, stateless_cases
from bbs_verify.coq.standing import standings, unchecked_entries
from bbs_verify.digests import digest
from bbs_verify.terms.laws import Values

SHIPPED = Development.read()


def own(text):
    imports = "from bbs_verify import *\nfrom bbs_verify.authoring import *\n"
    return claims_in(ClaimFile(f"{digest(text)}.py", imports + text))


def record_of(*names, development=SHIPPED):
    """As if Coq had accepted them."""
    found = unchecked_entries([paper_claims()[name] for name in names], development)
    claims = [entry | {"result": "proved"} for entry in found.values()]
    return {"schema": 1, "prover": "Coq 8.16.1", "claims": claims}


def test_a_proof_ships_for_all_but_the_worked_examples():
    for name, standing in standings(paper_claims().values(), None).items():
        assert standing.status == "unchecked" or standing.worked_example, (name, standing.reason)
        if standing.worked_example:
            assert isinstance(paper_claims()[name].content, Values)
        assert all(len(line) <= 100 for line in standing.statement.splitlines())


def test_every_twin_has_sample_arguments():
    for name in twins.twinned(SHIPPED):
        arguments = SHIPPED.definitions[name].arguments
        assert stateless_cases(arguments) or samples_for(arguments), name


def test_the_shipped_files_pass_the_screening():
    for module in SHIPPED.modules:
        assert not screening.refusal(module, SHIPPED)
        assert not screening.unproved(module, SHIPPED)


@pytest.mark.parametrize(
    ("module", "text"),
    [
        ("Extra", "Unset (* here *) Universe\n Checking."),
        ("Extra", "#[bypass_check(guard)] Fixpoint f (n : nat) : False := f n."),
        ("Extra", 'Load "other".'),
        ("Extra", "Require Import BoxBall.Other."),
        ("Statements", ""),
        ("Generated.Checked", ""),
        ("Claims.Definitions.Sets", ""),
        ("Words (copy)", ""),
        ("Definitions.Extra", 'Notation "a = b" := True.'),
        ("Definitions.Extra", "From BoxBall Require Import Claims.Counting."),
    ],
)
def test_the_screening_refuses(module, text):
    assert screening.refusal(module, Development({**SHIPPED.modules, module: text}))


@pytest.mark.parametrize(
    ("expression", "part"),
    [
        ("evolve(u, capacity=M - 2) == u", "2 <= M /\\\n  carrier u (M - 2) = u"),
        ("asc(u) - M < 0", "(Z.of_nat (asc u) - Z.of_nat M < 0)%Z"),
        ("psi10(u, rho01(u)) == u", "psi10_defined u (rho01 u) = true /\\"),
        ("max(rho01(u)) < M", "largest_defined (rho01 u) = true /\\"),
        ("rho01(u) == {-1}", "rho01 u = [-1]%Z"),
        ("(M < 2) | (evolve(u, capacity=M - 2) == u)", "(~ (M < 2) -> 2 <= M) /\\"),
    ],
)
def test_nothing_is_truncated_and_nothing_partial_is_assumed(expression, part):
    claims = own(f"@claim(over=U)\ndef mine(u, M):\n    return {expression}\n")
    standing = standings(claims, None)["mine"]
    assert part in standing.statement
    assert (standing.status, "--certify" in standing.reason) == ("no-proof", True)


def test_an_operator_without_a_twin_has_no_proof():
    words = SHIPPED.modules["Definitions.Words"].replace("Definition asc ", "Definition other ")
    development = Development({**SHIPPED.modules, "Definitions.Words": words})
    standing = standings([paper_claims()["des-asc"]], None, development)["des-asc"]
    assert (standing.status, "`asc` has no definition" in standing.reason) == ("no-proof", True)


def test_plain_python_has_no_proof():
    claims = own("@claim(over=U)\ndef des_asc(u):\n    return '2' not in str(u)\n")
    assert "plain Python" in standings(claims, None)["des-asc"].reason
    assert standings(claims, record_of("des-asc"))["des-asc"].status == "stale"


def test_hand_written_coq_is_listed_and_serves_only_the_paper():
    fermionic = paper_claims()["fermionic"]
    listed = standings([fermionic], None)["fermionic"].hand_written
    assert listed == ("fermionic_closed_form", "fermionic_range")
    assert standings([replace(fermionic, file="mine.py")], None)["fermionic"].status == "no-proof"


def test_a_record_counts_only_while_its_digests_match():
    claims, recorded = [paper_claims()["des-asc"]], record_of("des-asc")
    assert standings(claims, recorded)["des-asc"].status == "proved"
    changed = own("@claim(over=WORDS)\ndef des_asc(u):\n    return des(u) == asc(u)\n")
    assert "the statement" in standings(changed, recorded)["des-asc"].reason
    home = SHIPPED.theorems["des_asc_holds"]
    lemmas = next(m for m in SHIPPED.closure([home]) if not m.startswith("Definitions."))
    for module, part in [
        (home, "proofs"),
        (lemmas, "proofs"),
        ("Definitions.Words", "definitions"),
    ]:
        edited = Development({**SHIPPED.modules, module: SHIPPED.modules[module] + "Check 1.\n"})
        standing = standings(claims, recorded, edited)["des-asc"]
        assert (standing.status, standing.reason.split()[1]) == ("stale", part)
    del recorded["claims"][0]["digests"]
    assert standings(claims, recorded)["des-asc"].status == "stale"


def test_line_endings_do_not_count(tmp_path):
    shutil.copytree(proofs_folder(), tmp_path, dirs_exist_ok=True)
    for path in tmp_path.rglob("*.v"):
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert record_of("fermionic", development=Development.read(tmp_path)) == record_of("fermionic")


def test_a_python_definition_goes_stale_by_its_code_and_not_its_comments(checkout):
    shutil.copytree(proofs_folder(), checkout / "proofs")
    (checkout / record.FILE_NAME).write_text(json.dumps(record_of("des-asc", "carrier-commutes")))
    program = (
        "from pathlib import Path\n"
        "from bbs_verify.coq.record import read_record\n"
        "from bbs_verify.coq.standing import standings\n"
        "from bbs_verify.catalogue.finding import paper_claims\n"
        "claims = [paper_claims()[name] for name in ('des-asc', 'carrier-commutes')]\n"
        "print(*(s.status for s in standings(claims, read_record(Path())).values()))\n"
    )

    def after(old, new):
        path = checkout / "bbs_verify/systems/line/definitions/evolution.py"
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
        environment = os.environ | {"PYTHONPATH": str(checkout)}
        return subprocess.check_output(
            [sys.executable, "-c", program], cwd=checkout, env=environment
        ).split()

    assert after("\ndef ", "\n# A comment.\ndef ") == [b"proved", b"proved"]
    assert after("min(", "max(") == [b"proved", b"stale"]


PROGRAM = '''\
from functools import cache, partial
from operator import add
LIMIT = 3
class Box:
    def size(self): return LIMIT
    def picture(self): return "#"
@cache
def helper(n: int, step=1):
    """Doc."""
    return add(n, step) + Box().size()
def scaled(k, n): return k * helper(n) + len(f"{n:>{k}} boxes")
root = partial(lambda k, n: scaled(k, n), 2)
'''


def code_of(text):
    (made,) = own(f"{text}@claim(over=U)\ndef mine(u):\n    return root\n")
    code = Code()
    code.add("root", made.function)
    return code.texts


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("Doc.", "Other words.", True),
        ("n: int", "n: 'Any'", True),
        ("add(n, step)", "add(  # A comment.\n n, (step))", True),
        ('"#"', '"*"', True),
        ("LIMIT = 3", "LIMIT = 4", False),
        ("step=1", "step=2", False),
        ("import add", "import sub as add", False),
        ("return LIMIT", "return -LIMIT", False),
        (":>{k}", ":>{n}", False),
        ("n), 2)", "n), 3)", False),
        ("scaled(k, n),", "scaled(n, k),", False),
    ],
)
def test_what_counts_as_a_change_of_code(old, new, same):
    assert old in PROGRAM
    assert (code_of(PROGRAM.replace(old, new)) == code_of(PROGRAM)) == same


def test_code_reads_the_same_on_every_python():
    assert digest("".join(code_of(PROGRAM)))[:16] == "082aab7efbad7b13"


def test_a_run_on_some_claims_keeps_the_other_entries():
    earlier = record_of("des-asc", "chain")
    earlier["claims"] += [{"id": "mine", "result": "no-proof", "own": True}]
    later = record_of("interlacing") | {"prover": "Coq 8.18.0"}
    merged = record.merged(earlier, later, list(paper_claims()))
    assert [(entry["id"], entry.get("prover")) for entry in merged["claims"]] == [
        ("des-asc", "Coq 8.16.1"),
        ("interlacing", None),
        ("chain", "Coq 8.16.1"),
        ("mine", "Coq 8.16.1"),
    ]
    assert record.differing(merged, record_of("des-asc", "interlacing", "takagi")) == ["takagi"]


@pytest.mark.parametrize(
    "text",
    [
        "my notes",
        "[]",
        '{"schema": 1, "claims": []}',
        '{"schema": 1, "prover": "", "claims": [{"id": "x", "result": "true"}]}',
        '{"schema": 2, "prover": "", "claims": []}',
    ],
)
def test_another_file_of_that_name_is_not_overwritten(text, command_line, monkeypatch):
    monkeypatch.setattr(compiler, "installed_coq", lambda: compiler.Coq(("unused",), (), "Coq"))
    Path(record.FILE_NAME).write_text(text)
    with pytest.raises(InputError, match=record.FILE_NAME):
        record.read_record(Path())
    assert command_line("certify", "des-asc", "--out", ".")[0] == 2
    assert Path(record.FILE_NAME).read_text() == text


def test_a_worked_example_alone_is_no_pass(command_line, monkeypatch):
    monkeypatch.setattr(compiler, "installed_coq", lambda: compiler.Coq(("unused",), (), "Coq"))
    status, output, _ = command_line("certify", "Example", "8")
    assert (status, "a worked example needs no proof" in output) == (3, True)


def test_a_crash_of_coq_is_inconclusive(command_line, monkeypatch):
    crashing = compiler.Coq((sys.executable, "-c", "raise SystemExit(139)"), (), "Coq")
    monkeypatch.setattr(compiler, "installed_coq", lambda: crashing)
    status, output, _ = command_line("certify", "des-asc")
    assert (status, output.split()[:2], "crashed" in output) == (3, ["des-asc", "ERROR"], True)


def test_without_coq_it_says_how_to_install_it(command_line, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    status, _, errors = command_line("certify")
    assert (status, "apt-get install coq" in errors) == (2, True)
    assert not list(tmp_path.iterdir())
