import re

import pytest

from bbs_verify import InputError
from bbs_verify.catalogue.finding import ClaimFile, catalogue, claims_in, find, paper_claims
from bbs_verify.cli.main import main

CLAIM = '"""Φ."""\nfrom bbs_verify import *\n@claim(over=U)\ndef my_claim(u):\n    return u == u\n'


@pytest.mark.parametrize("name", ["Lemma 5", "lemma 5", "LEMMA5", "lemma_5"])
def test_a_place_in_the_paper_names_its_claims(name):
    assert [c.id for c in find(name, paper_claims())] == ["rho-shift", "rho-shift-as-printed"]


def test_an_unknown_id_suggests_the_nearest():
    with pytest.raises(InputError, match="did you mean linearization"):
        find("linearisation", paper_claims())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_files_as_editors_save_them(encoding, newline, tmp_path):
    (path := tmp_path / "mine.py").write_text(CLAIM, encoding=encoding, newline=newline)
    assert [(c.id, c.says) for c in claims_in(ClaimFile.read(path))] == [("my-claim", "Φ.")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("def f(:\n", "mine.py, line 1"),
        ("x = 1\0\n", "^mine.py: .*null bytes"),
        ("\nimport nowhere\n", "line 2: ModuleNotFoundError"),
        ("raise SystemExit(0)\n", "SystemExit"),
        ("x = 1\n", "holds no claim"),
        (CLAIM.replace("(over=U)", ""), "line 3: a claim needs a domain"),
        (CLAIM + CLAIM, "two claims have the id my-claim"),
    ],
)
def test_a_broken_file_is_named_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        claims_in(ClaimFile("mine.py", text))


def test_claims_made_in_a_loop_or_a_list_are_not_lost():
    text = (
        "from bbs_verify import *\n"
        "def make(k):\n"
        "    def moved(u): return asc(shift(u, k)) == asc(u)\n"
        "    moved.__name__ = f'moved_{k}'\n"
        "    return claim(over=U)(moved)\n"
        "CLAIMS = [make(k) for k in (1, 2)]\n"
        "make(3)\n"
    )
    assert [c.id for c in claims_in(ClaimFile("mine.py", text))] == [
        "moved-1",
        "moved-2",
        "moved-3",
    ]


def test_a_class_or_comprehension_in_the_file_sees_its_names():
    text = CLAIM + "K = 2\nclass C:\n    k = K\nL = [K for _ in range(K)]\n"
    assert len(claims_in(ClaimFile("mine.py", text))) == 1


STEPS = """from bbs_verify import *
@claim(over=U)
def good(u): return asc(shift(u)) == asc(u)
@claim(over=U, derivation=lambda u: [{}])
def bad(u): return asc(shift(u)) == asc(u)
"""


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ('use("first-site", u, M=1)', "mine.py, line 4: .* first-site, .*did you mean first-sites"),
        ('use("goood", u)', "did you mean good"),
        ('use("first-sites", u, k=1)', "mine.py, line 4: .* must give first-sites a state, M=$"),
        ('use("first-sites", u, M=u)', "must give first-sites a state, M=$"),
        ('use("example-8", u)', "example-8, which is no claim about states$"),
        ("use(good, u)", "by its id"),
        ("1 / 0", "ZeroDivisionError"),
        ("str(u)", "uses a value as text"),
    ],
)
def test_a_bad_step_is_found_when_its_file_is_loaded(step, message):
    claims = catalogue((ClaimFile("mine.py", STEPS.format(step)),))
    (warning,) = claims["bad"].warnings
    assert re.search(message, warning)
    assert not claims["good"].warnings


def test_a_step_may_name_a_claim_of_a_later_file():
    first, second = ClaimFile("a.py", STEPS.format('use("my-claim", u)')), ClaimFile("b.py", CLAIM)
    assert catalogue((first,))["bad"].warnings
    assert not catalogue((first, second))["bad"].warnings


def test_a_bad_step_among_the_papers_claims_stops_the_loading(tmp_path, monkeypatch):
    (tmp_path / "section").mkdir()
    (tmp_path / "section/lemma.py").write_text(STEPS.format('use("goood", u)'))
    monkeypatch.setattr("bbs_verify.catalogue.finding.paper_folder", lambda: tmp_path)
    with pytest.raises(InputError, match=r"lemma.py, line 4: .*did you mean good"):
        paper_claims.__wrapped__()


@pytest.mark.parametrize(
    ("name", "engine", "status"),
    [("bad", "induction", 3), ("bad", "exhaustive", 0), ("good", "induction", 0)],
)
def test_a_bad_step_fails_only_the_proof_that_needs_it(name, engine, status, tmp_path, capsys):
    (path := tmp_path / "mine.py").write_text(STEPS.format('use("goood", u)'))
    options = ["--engines", engine, "--max-n", "3", "--jobs", "1"]
    assert main(["check", f"{path}::{name}", *options]) == status
    assert ("did you mean good" in capsys.readouterr().err) == (name == "bad")
