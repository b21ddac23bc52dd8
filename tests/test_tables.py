"""Tables, against counts that are made here from plain strings."""

import csv
import io
import json
import re
import shlex
import subprocess
import sys
from collections import Counter
from itertools import product
from math import comb
from pathlib import Path
from xml.etree import ElementTree

import pytest
import sympy

from bbs_verify import (
    U_PLUS,
    InputError,
    asc,
    balls,
    check,
    comaj,
    des,
    equidistributed,
    maj,
    table,
)
from bbs_verify import U as U_SET
from bbs_verify.coq.compiler import installed_coq
from bbs_verify.engines.exhaustive import marginals, scanner, sweep, tabulation
from bbs_verify.engines.exhaustive.histogram import AgreedLengths, Histogram
from bbs_verify.runner import tables
from bbs_verify.systems.line import packed


class Agreed:
    """Stands for the comparison of the back ends, which takes most of a small table's time."""

    jobs = ()

    def __init__(self, *_):
        pass

    def cover(self, *_):
        pass

    def vet(self, engine, operators, outcome):
        return outcome


@pytest.fixture(autouse=True)
def quick(request, monkeypatch):
    if "back_end" not in request.node.name:
        monkeypatch.setattr(tables, "Agreements", Agreed)


def words(n):
    return ["0" + "".join(cells) for cells in product("01", repeat=n)]


def is_lattice(word):
    return all(2 * word[:k].count("1") <= k for k in range(len(word) + 1))


def blocks(word):
    return tuple(map(len, re.findall("1+", word)))[::-1]


def sites(word, pair):
    return tuple(j for j in range(len(word)) if (word + "0")[j : j + 2] == pair)[::-1]


BY_HAND = {
    "asc": lambda w: w.count("01"),
    "asc - balls": lambda w: w.count("01") - w.count("1"),
    "ν": blocks,
    "Asc": lambda w: sites(w, "01"),
    "u ∈ U+": is_lattice,
    "sorted(ν)": lambda w: tuple(sorted(blocks(w))),
    "len(set(ν))": lambda w: len(set(blocks(w))),
}


def counts(made):
    return {(x.n, *x.labels): sum(x.coefficients) for x in made.entries}


@pytest.mark.parametrize("statistic", BY_HAND)
def test_one_statistic(statistic):
    expected = Counter((n, BY_HAND[statistic](w)) for n in range(7) for w in words(n))
    assert counts(table(statistic, n="0..6")) == expected


@pytest.mark.slow
def test_compiled_labels_of_every_kind(monkeypatch):
    monkeypatch.setattr(scanner, "_SMALL_SWEEP", 0)
    names = ["asc - balls", "ν", "Asc", "u ∈ U+"]
    made = table(*names, n=9)
    assert counts(made) == Counter((9, *(BY_HAND[x](w) for x in names)) for w in words(9))
    assert type(made.entries[0].labels[-1]) is bool


def test_weights_conditions_and_json(command_line):
    status, out, _ = command_line(
        *("table", "asc", "--over", "U+, balls >= 2", "--n", "4,7", "--weight", "comaj"),
        *("--format", "json", "--jobs", "1"),
    )
    assert status == 0
    found = {
        (row["n"], *row["labels"], power): count
        for row in json.loads(out)["rows"]
        for power, count in enumerate(row["coefficients"])
        if count
    }
    states = [(n, w) for n in (4, 7) for w in words(n) if is_lattice(w) and w.count("1") >= 2]
    assert found == Counter((n, w.count("01"), sum(sites(w, "01"))) for n, w in states)


def test_functions_serve_as_statistics():
    typed = table("balls", "maj - comaj", over="U+", n=5, weight="comaj")
    given = table(balls, lambda u: maj(u) - comaj(u), over=U_PLUS, n=5, weight=comaj)
    plain = table([balls, lambda u: str(u).count("1")], over=U_PLUS, n=5, weight=comaj)
    assert typed.entries == given.entries == plain.entries


def test_other_systems():
    assert table("balls", system="ring", n=range(1, 6)).triangle == {
        n: {k: comb(n, k) for k in range(n + 1)} for n in range(1, 6)
    }
    assert table("balls", system="boxes:2", n="0..2").oeis == "1, 1, 1, 1, 1, 2, 3, 2, 1"
    assert table("balls", over=U_SET.of("colours:2"), n=2).oeis == "1, 4, 4"


def test_the_triangle_has_its_inner_zeros():
    made = table("2*(asc - balls)", n="2..3")
    assert made.oeis == "1, 0, 3, 1, 0, 2, 0, 5"
    assert made.write().splitlines()[2:5] == [
        "N  -4  -3  -2  -1  0  total",
        "2           1   0  3      4",
        "3   1   0   2   0  5      8",
    ]
    assert table("asc", "des", n=3).oeis is table("μ", n=3).oeis is None


def test_factors_multiply_back():
    for row in table("μ", over="U~+", n=8, weight="comaj", factor=True):
        product_ = sympy.Poly(sympy.sympify(row["polynomial"]), sympy.Symbol("q"))
        assert tuple(product_.all_coeffs()[::-1]) == row["coefficients"]


def test_rows_and_csv():
    made = table("μ", "asc", n=2)
    assert made.rows[-1] == {"n": 2, "μ": (2,), "asc": 1, "count": 1}
    lines = list(csv.reader(io.StringIO(made.write("csv"))))
    assert (lines[0], lines[-1]) == (["n", "μ", "asc", "count"], ["2", "(2)", "1", "1"])


def test_pandas_takes_it():
    pandas, made = pytest.importorskip("pandas"), table("asc", n="1..4")
    assert pandas.DataFrame(made).groupby("n")["count"].sum().to_dict() == made.totals


@pytest.mark.parametrize("statistics", [["asc"], ["asc", "maj"], ["μ"], ["asc < 2"], []])
def test_pictures_and_html_are_well_formed(statistics):
    made = table(*statistics, over="U, balls < 4", n=5, weight="maj")
    picture = ElementTree.fromstring(made.write("svg"))
    tips = [x[0].text for x in picture.iter("{http://www.w3.org/2000/svg}rect")]
    assert sum(int(tip.split()[-1]) for tip in tips) == made.totals[5]
    assert "balls(u) < 4" in ElementTree.fromstring(made._repr_html_())[0].text


@pytest.mark.parametrize(
    ("statistics", "options", "said"),
    [
        (["E_L"], {}, "add `L = 2` to the domain"),
        (["asc(v)"], {}, "has no v"),
        (["T(u)"], {}, "is no statistic"),
        (["asc"], {"weight": "μ"}, "is no integer"),
        (["asc"], {"weight": "asc - balls"}, "has the weight -1"),
        (["asc"], {"factor": True}, "give a weight"),
        (["max(ν)"], {}, "at u = 0"),
        (["asc/2"], {}, "at u = 01"),
        (["asc"], {"over": "balls > 20"}, "no state"),
        (["asc"], {"n": "5..2"}, "smaller end first"),
        (["asc"], {"n": 49}, "at most 48"),
        (["asc"], {"n": -1}, "at least 0"),
        (["balls"], {"n": 30, "system": "ring"}, "past the limit"),
        ([lambda u: 1], {"checkpoint": "saved"}, "as text"),
        ([3], {}, "a statistic is a text"),
        ([], {}, "needs a statistic"),
    ],
)
def test_refusals(statistics, options, said):
    with pytest.raises(InputError, match=said):
        table(*statistics, **{"n": 4} | options)


def test_a_parameter_takes_its_value_from_the_domain():
    assert table("E_L", over="L = 2", n=6).entries == table("E_2", n=6).entries


def test_n_is_the_row():
    dyck = table("asc", over="U~+, N = 2*balls", n="1..8")
    assert dyck.oeis == "1, 1, 1, 1, 3, 1, 1, 6, 6, 1"
    assert dyck.totals == {1: 0, 2: 1, 3: 0, 4: 2, 5: 0, 6: 5, 7: 0, 8: 14}
    expected = Counter((n, n // 2 - w.count("1")) for n in (2, 6) for w in words(n))
    assert counts(table("N/2 - balls", n="2,6")) == expected
    assert table("N - balls", system="ring", n="2..3").oeis == "1, 2, 1, 1, 3, 3, 1"


@pytest.mark.slow
def test_n_is_the_row_when_compiled():
    assert table("N - balls", n="1..16").triangle == {
        n: {k: comb(n, k) for k in range(n + 1)} for n in range(1, 17)
    }


def test_too_many_classes(monkeypatch):
    monkeypatch.setattr(tabulation, "MOST_CLASSES", 32)
    assert len(table("positions", n=5)) == 32
    with pytest.raises(InputError, match="classes, which is the limit"):
        table("positions", n=6)


def test_a_table_resumes_from_its_checkpoint(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(sweep, "_RANGE", 10)
    ticks = iter(range(5))

    def interrupt(_):
        if next(ticks, None) is None:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        table("μ", n="1..8", weight="maj", checkpoint=tmp_path, observe=interrupt)
    table("asc", n=8, checkpoint=tmp_path)
    assert capsys.readouterr().err == ""
    resumed = table("μ", n="1..8", weight="maj", checkpoint=tmp_path)
    assert re.search(r"resumed from .* with [1-9]0 of 256", capsys.readouterr().err)
    assert resumed == table("μ", n="1..8", weight="maj")


@pytest.mark.slow
def test_a_wrong_back_end_gives_no_table(monkeypatch):
    monkeypatch.setitem(packed.KERNELS, "asc", packed.KERNELS["balls"])
    with pytest.raises(RuntimeError, match="asc"):
        table("asc", n=4)


def decided(statement, **options):
    return check(statement, 7, engines="exhaustive", **options)


@pytest.mark.slow
def test_equidistribution():
    assert decided("equidistributed((balls, ν), (balls, ν(reverse(u))))").verdict == "checked"
    assert decided("equidistributed(E_L, E_L(T(u))) for u in U+").verdict == "checked"
    found = decided("equidistributed(E_L, asc)").counterexample
    assert found.parameters == {"N": 2, "L": 2, "value": 1}
    assert found["left"] == "E_L(u) = 1 on 2 states"
    assert found["right"] == "asc(u) = 1 on 3 states"


@pytest.mark.slow
def test_equal_margins_are_not_a_joint_distribution():
    first, last = "ν_1", "ν_1(reverse(u))"
    assert decided(f"equidistributed({first}, {last})").verdict == "checked"
    assert decided(f"equidistributed((maj, {first}), (maj, {last}))").verdict == "refuted"


@pytest.mark.parametrize(
    ("statement", "said"),
    [
        ("not equidistributed(asc, des)", "whole statement"),
        ("asc > 1 => equidistributed(asc, des)", "whole statement"),
        ("equidistributed(asc, μ)", "same kind"),
        ("equidistributed((asc, des), asc)", "as many"),
        ("equidistributed(T(u), u)", "a list of integers"),
        ("equidistributed(asc, des) for N = 2*balls", "cannot name one"),
        ("equidistributed(asc, asc(v))", "u alone"),
    ],
)
def test_what_is_no_equidistribution(statement, said):
    with pytest.raises(InputError, match=said):
        decided(statement)


def test_a_miscounted_margin_is_no_counterexample():
    law = equidistributed(asc, des, over=U_SET).content
    wrong = Histogram()
    wrong.add((0, 1), [0], [1])
    outcome = marginals.compare(law, AgreedLengths(), 1, {0: wrong})
    assert outcome["outcome"] == "error"


@pytest.mark.slow
def test_equidistribution_in_a_claim_file(own_claims, quick_run):
    claims = own_claims("""
        equidistributed(asc, des, over=U)
        equidistributed(asc, des, over=WORDS, id="on-words")
        later = lambda u, M: balls(evolve(u, capacity=M))
        equidistributed((asc, balls), (des, later), over=U, id="m")
    """)
    verdicts = {
        x["id"]: x["verdict"] for x in quick_run(*claims, engines=("exhaustive",))["claims"]
    }
    assert verdicts == {"asc-and-des": "checked", "on-words": "refuted", "m": "checked"}


@pytest.mark.slow
def test_the_manuals_path_ends_in_a_project_that_builds(tmp_path):
    """tests/test_docs.py runs the steps before this one, which need no Coq."""
    if not installed_coq():
        pytest.skip("Coq is not installed")
    page = Path(__file__).resolve().parents[1] / "docs/tables.md"
    (script,) = re.findall(r"^```sh\n(.*?)^```$", page.read_text("utf-8"), re.S | re.M)
    script = script.replace("bbs-verify", f"{shlex.quote(sys.executable)} -m bbs_verify")
    done = subprocess.run(["sh", "-ec", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "Closed under the global context" in done.stdout
