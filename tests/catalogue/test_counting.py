"""`@counting` as a user writes it: the right verdict, or an error that names the cause."""

import textwrap

import pytest

from bbs_verify import InputError
from bbs_verify.engines.exhaustive import Sweep
from bbs_verify.engines.jobs import Settings, perform
from bbs_verify.results.baselines import compare
from bbs_verify.results.verdicts import describe_claim

HEAD = """
from fractions import Fraction
from math import comb
import numpy, sympy
from sympy.abc import q, t
ones = lambda u: str(u).count("1")
"""

BALLOT = "q_binomial(N, k) - q_binomial(N, k - 1) if 2 * k <= N else 0"
BLOCKS = "(comb(k - 1, n - 1) * comb(N - k + 1, n) if n and 0 < k <= N else int(k == n == 0))"
LAM = "over=U_TILDE_PLUS, by=lambda u: scatter(u).lam, weight=comaj"
PLAIN_LAM = "over=U_TILDE_PLUS, by=lambda u: list(scatter(State(str(u))).lam), weight=comaj"


@pytest.fixture
def written(own_claims):
    def reference(options, arguments, closed, head=""):
        claim = f"@counting({options})\ndef mine({arguments}):\n    return {closed}"
        return own_claims(f"{HEAD}{head}\n{claim}")[0]

    return reference


@pytest.fixture
def swept(written):
    def outcome(*claim):
        job = Sweep(written(*claim), Settings(max_n=6))
        while job.result is None:
            job.accept(task := job.next_task(), perform(task))
        return job.result

    return outcome


@pytest.mark.parametrize(
    ("options", "arguments", "closed"),
    [
        ("over=U_TILDE_PLUS, by=balls, weight=comaj", "N, k", BALLOT),
        ("over=U_TILDE_PLUS, by=ones, weight=lambda u: maj(u) - ones(u)", "N, k", BALLOT),
        ("over=U", "N", "2**N"),
        ("over=U, weight=balls", "n", "(1 + sympy.Symbol('q', positive=True)) ** n"),
        ("over=U, by=balls", "N, k", "sympy.binomial(N, k)"),
        ("over=U, by=balls", "N, k", "Fraction(2 * comb(N, k), 2)"),
        ("over=U, by=balls", "N, k", "2 * comb(N, k) / 2"),
        ("over=U, by=lambda u: numpy.array(u).sum()", "N, k", "numpy.int64(comb(N, k))"),
        ("over=U, by=lambda u: -balls(u)", "N, k", "comb(N, -k) if k <= 0 else 0"),
        ("over=U, by=lambda u: 9 * balls(u)", "N, k", "0 if k % 9 else comb(N, k // 9)"),
        ("over=U, by=lambda u: balls(u) > 0", "N, some", "2**N - 1 if some else 1"),
        ("over=U, by=lambda u: ones(u) > 0", "N, some", "2**N - 1 if some else 1"),
        ("over=U, by=(balls, asc)", "N, k, n", BLOCKS),
        ("over=U, by=lambda u: (balls(u), asc(u))", "N, k, n", BLOCKS),
        ("over=U, by=lambda u: (ones(u), asc(u))", "N, k, n", BLOCKS),
        ("over=U, where=lambda u: balls(u) == 1, weight=maj", "N", "(q - q ** (N + 1)) / (1 - q)"),
        (LAM, "N, lam", "fermionic(N, lam)"),
        (
            "over=U_TILDE_PLUS, by=(lambda u: scatter(u).lam, balls), weight=comaj",
            "N, lam, k",
            "fermionic(N, lam) if sum(lam) == k else 0",
        ),
        (PLAIN_LAM, "N, lam", "fermionic(N, lam)"),
        ("over=U, by=lambda u, M: balls(u) + M", "N, k, M", "comb(N, k - M) if k >= M else 0"),
        ("over=U, by=balls, where=lambda M: M < 3", "N, M, k", "comb(N, k) + (M >= 3)"),
        ("over=U, by=balls, when=lambda N, k: k < 2", "N, k", "N**k"),
    ],
)
def test_a_true_count_is_checked(options, arguments, closed, swept):
    found = swept(options, arguments, closed)
    assert found["outcome"] == "passed", found.get("reason")


@pytest.mark.parametrize(
    ("options", "arguments", "closed", "place", "sides"),
    [
        ("over=U, weight=balls", "N", "(1 - q) ** N", {"N": 1}, ("1 + q", "1 - q")),
        ("over=U, by=ones", "N, k", "comb(N, k) or 1", {"N": 0, "k": 1}, ("0", "1")),
        ("over=U, by=lambda u: -balls(u)", "N, k", "int(k == 0)", {"N": 1, "k": -1}, ("1", "0")),
        ("over=U, by=lambda u: 9 * balls(u)", "N, k", "int(k == 0)", {"N": 1, "k": 9}, ("1", "0")),
        (LAM, "N, lam", "fermionic(N, lam) + int(lam == (2,))", {"N": 2, "lam": "(2)"}, ("0", "1")),
        (PLAIN_LAM, "N, p", "fermionic(N, p) + int(p == (2,))", {"N": 2, "p": "(2)"}, ("0", "1")),
        ("over=U, by=lambda u: balls(u) > 0", "N, b", "1", {"N": 0, "b": "True"}, ("0", "1")),
    ],
)
def test_a_false_count_shows_the_class_and_both_sides(
    options, arguments, closed, place, sides, swept
):
    found = swept(options, arguments, closed)
    assert found["outcome"] == "refuted", found.get("reason")
    example = found["counterexample"]
    assert (example["parameters"], (example["left"], example["right"])) == (place, sides)


@pytest.mark.parametrize(
    ("options", "closed", "reason"),
    [
        ("by=balls", "comb(N, k) if k <= N else None", "at N = 0, k = 1: it gives None"),
        ("by=balls", "(1,)", "must give an integer, or a SymPy"),
        ("by=balls", "'1'", "must give an integer, or a SymPy"),
        ("by=balls", "1 / 2", "`//`"),
        ("by=balls", "1 / (1 - q)", "no polynomial"),
        ("by=balls", "1 / q", "no polynomial"),
        ("by=balls", "q / 2", "no polynomial"),
        ("by=balls", "sympy.sqrt(q)", "no polynomial"),
        ("by=balls", "0.5 * q", "not exact"),
        ("by=balls", "sympy.Poly(t, t)", "may be q, not t"),
        ("by=balls", "q ** 10**12", "the limit is"),
        ("by=balls", "1 // N", "at N = 0, k = 0: it raised ZeroDivisionError"),
        ("by=lambda u: str(u)", "1", "a label is an integer"),
        ("by=evolve", "1", "a label is an integer"),
        ("by=lambda u: ones(u) or ()", "int(k == ())", "another kind of label"),
        ("by=balls, weight=lambda u: ones(u) / 2", "1", "`weight` must give an integer"),
        ("by=balls, weight=block_lengths", "1", "`weight` must give an integer"),
        ("by=balls, weight=lambda u: -balls(u)", "comb(N, k)", "has the weight -1"),
        ("by=balls, classes=lambda N: range(N)", "comb(N, k)", "must give tuples (k,)"),
    ],
)
def test_what_cannot_be_compared_is_an_error(options, closed, reason, swept):
    found = swept(f"over=U, {options}", "N, k", closed)
    assert found["outcome"] == "error"
    assert reason in found["reason"]


@pytest.mark.parametrize(
    ("options", "arguments", "reason"),
    [
        ("by=balls", "N, k", "needs a domain"),
        ("over=U, by='balls'", "N, k", "`by` is a function"),
        ("over=U, weight=1", "N", "`weight` is a function"),
        ("over=U, by=balls", "N", "gives 1 of the labels"),
        ("over=U, by=(balls, asc)", "N, k", "gives 2 of the labels"),
        ("over=U", "N, k", "gives 0 of the labels"),
        ("over=U", "", "must take N"),
        ("over=U, weight=lambda u, N: N", "N", "but not N"),
        ("over=U, by=balls, at_least={'k': 0}", "N, k", "as a parameter"),
    ],
)
def test_wrong_options_are_refused_at_once(options, arguments, reason, written):
    with pytest.raises(InputError, match=reason):
        written(options, arguments, "0")


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("k + 1", "k + 2", True),
        ("(k + 1) * SCALE", "k + 1 * SCALE", True),
        ("SCALE = 1", "SCALE = 2", True),
        ("'1'", "'0'", True),
        ("return 7", "return 8", True),
        ("offset: int = 3", "offset: int = 4", True),
        ("    return (k", "    '''Words.'''\n    # More words.\n    return  (k", False),
    ],
)
def test_a_baseline_sees_an_edit_to_the_closed_form_or_its_helpers(old, new, changed, written):
    def results(head):
        claim = written("over=U, by=count, statement='A count.'", "N, k", "helper(k)", head).load()
        return {"claims": [describe_claim(claim)]}

    head = "SCALE = 1\ncount = lambda u: str(u).count('1')\n"
    head += "class Table:\n    def entry(self): return 7\nTABLE = Table()\n"
    head += "from dataclasses import dataclass\n@dataclass\nclass Box:\n    offset: int = 3\n"
    head += "def helper(k):\n    return (k + 1) * SCALE + TABLE.entry() + Box().offset"
    worse = compare(results(head), results(head.replace(old, new))).of("worse")
    assert ["statement changed" in change.text for change in worse] == [True] * changed


def test_a_fingerprint_is_the_same_on_every_version_of_python(written):
    head = textwrap.dedent("""
        from dataclasses import dataclass
        from typing import NamedTuple
        @dataclass(frozen=True)
        class Box:
            size: int = 1
            def area(self) -> int:
                return sum(x for x, y in [(self.size, f"{'a'}")])
        class Pair(NamedTuple):
            left: int = 2
    """)
    claim = written("over=U, by=balls", "N, k", "Box().area() + Pair().left", head).load()
    assert "b'" not in claim.content.counting.formula.code  # No bytecode.
    assert describe_claim(claim)["fingerprint"] == "c4a2bb28e81327c9"


def test_the_statement_is_printed_from_the_claim(written):
    claim = written("over=U_TILDE_PLUS, by=balls, weight=comaj", "N, k", BALLOT).load()
    assert describe_claim(claim)["statement"] == (
        f"Σ q^comaj(u) over {{u : length(u) ≤ N, balls(u) = k}} = {BALLOT}"
    )


def test_only_a_claim_that_builds_its_classes_is_fuzzed(written, quick_run):
    def record(members, closed):
        options = f"over=U_TILDE_PLUS, by=balls, weight=comaj, members={members}"
        return quick_run(written(options, "N, k", closed), engines=("fuzz",))["claims"][0]

    assert record(None, BALLOT)["verdict"] == "inconclusive"
    assert record("LatticeWords", BALLOT)["verdict"] == "checked"
    assert record("LatticeWords", "q_binomial(N, k)")["verdict"] == "refuted"


def test_a_fuzzed_class_too_long_to_replay_leaves_the_refutation(written, quick_run):
    """The fuzzer meets no class at N = 0 with a ball, so it finds only the later fault."""
    options = "over=U_TILDE_PLUS, by=balls, weight=comaj, members=LatticeWords"
    claim = written(options, "N, k", f"({BALLOT}) + int((N, k) == (0, 1) or N > 20)")
    (record,) = quick_run(claim, engines=("exhaustive", "fuzz"))["claims"]
    assert "too large to replay" in record["engines"]["fuzz"]["reason"]
    assert (record["engines"]["fuzz"]["outcome"], record["verdict"]) == ("unknown", "refuted")


@pytest.mark.parametrize(
    ("label", "tried"),
    [
        ("lambda u: scatter(u).mu", [(), (1,), (2,), (1, 1)]),
        ("block_lengths", [(), (1,), (2,)]),
        ("rho10", []),
        ("ascents", []),
        ("lambda u: (balls(u), asc(u))", []),
    ],
)
def test_the_tuples_that_are_tried_without_a_state(label, tried, written):
    law = written(f"over=U, by={label}", "N, parts", "0").load().content
    assert [parts for (parts,) in law.counting.formula.classes(2)] == tried
