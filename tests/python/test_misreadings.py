"""Python that looks like one statement and runs as another gets its meaning, or an error."""

import code
import linecache
from pathlib import Path

import pytest

from bbs_verify import InputError, State, U, asc, balls, claim
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import ClaimFile, Reference, claims_in, paper_claims
from bbs_verify.python import allowed
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.laws import Law, Misreading

FALSE = ClaimFile.read(Path(__file__).with_name("false_claims.py"))


@pytest.mark.parametrize("false", claims_in(FALSE), ids=lambda false: false.id)
def test_a_false_claim_is_refuted(false, quick_run):
    (record,) = quick_run(Reference(false.id, (FALSE,)), fuzz_cases=200)["claims"]
    assert record["verdict"] == "refuted"
    assert record["counterexample"]["state"] == false.says.partition(".")[0]


@pytest.mark.parametrize("plain", [False, True], ids=["term", "plain"])
@pytest.mark.parametrize(
    ("expression", "holds"),
    [
        ("(~(asc(u) == 0)) == (balls(u) > 0)", True),
        ("(asc(u) > 0) ^ (balls(u) == 0)", True),
        ("list(scatter(u).lam) == scatter(u).lam", True),
        ("scatter(u).lam != [2, 1]", False),
        ("scatter(evolve(u)).rows == [(l, r + l) for l, r in scatter(u).rows]", True),
        ("scatter(u).rows == [[l, r] for l, r in scatter(u).rows]", True),
        ("rho01(u) != {0, 0}", False),
        ("rho01(u) == sorted(rho01(u))", True),
        ("ascents(u) not in [[0], [1]]", False),
        ("rho10(u) != (0, 1)", False),
        ("dict(enumerate(scatter(u).lam)).values() == scatter(u).lam", True),
        ("dict.fromkeys(block_lengths(u)).keys() != [2]", False),
        ("rho10(u) not in {(0, 1)}", False),
        ("rho01(u) == rho01(u)[1:] + rho01(u)[:1]", True),
        ("{1: scatter(u).lam} != {1: [2, 1]}", False),
    ],
)
def test_it_means_what_a_mathematician_means(expression, holds, plain, own_claims, quick_run):
    guard = "str(u) and " * plain
    (mine,) = own_claims(f"@claim(over=U)\ndef mine(u):\n    return bool({guard}({expression}))")
    (record,) = quick_run(mine, max_n=7, engines=("exhaustive",))["claims"]
    assert record["verdict"] == ("checked" if holds else "refuted")


@pytest.mark.parametrize("first", ["", "str(u)"], ids=["term", "plain"])
@pytest.mark.parametrize(
    "expression",
    ["asc(u) == 0 & des(u) == 0", "asc(u) >= 0 | des(u) < 5", "asc(u) == des(u) & (u == u)"],
)
def test_a_join_without_parentheses_is_refused(expression, first, own_claims, quick_run):
    (mine,) = own_claims(f"@claim(over=U)\ndef mine(u):\n    {first}\n    return {expression}")
    (record,) = quick_run(mine)["claims"]
    assert record["verdict"] == "error"
    assert "mine.py, line 5" in record["reason"]
    assert "`a == b and c == d`" in record["reason"]


@pytest.mark.parametrize(
    ("expression", "state"),
    [("asc(u)^2 <= balls(u) + 2", "010101"), ("balls(u) <= 2^balls(u)", None)],
)
def test_a_caret_in_a_conjecture_is_a_power(expression, state, quick_run):
    (record,) = quick_run(Reference("conjecture", (Conjecture(expression),)))["claims"]
    assert record.get("counterexample", {}).get("state") == state
    assert record["verdict"] == ("refuted" if state else "checked")


def test_a_caret_in_a_file_is_warned_of_with_its_line(command_line):
    Path("mine.py").write_text(
        "from bbs_verify import *\n"
        "def square(n): return n ^ 2\n"
        "@claim(over=U)\n"
        "def mine(u): return (square(asc(u)) >= 0) ^ (asc(u) < 0)\n"
    )
    _, _, errors = command_line("check", "mine.py", "--max-n", "3", "--engines", "exhaustive")
    assert errors.count("a power is written **") == 1
    assert "mine.py, line 2" in errors


HELPERS = """
import functools, numpy, operator
class Solitons:
    def __init__(self, u):
        self.__lam = scatter(u).lam
        self.at_first = self.__lam != [2, 1]
    @property
    def each_time(self): return self.__lam != [2, 1]
    @functools.cached_property
    def once(self): return self.__lam != [2, 1]
    def __call__(self): return self.__lam != [2, 1]
    TWO = 2
TESTS = [lambda u: scatter(u).lam != [2, 1]]
def matched(u):
    match asc(u):
        case Solitons.TWO if Solitons(u).at_first: return True
        case Solitons.TWO: return False
    return True
"""


@pytest.mark.parametrize(
    "expression",
    [
        "Solitons(u).at_first",
        "Solitons(u).each_time",
        "Solitons(u).once",
        "Solitons(u)()",
        "all(map(TESTS[0], [u]))",
        "matched(u)",
        "all(map(operator.ne, [scatter(u).lam], [[2, 1]]))",
        "numpy.all(TESTS[0](v) for v in [u])",
        "bool(numpy.any(TESTS[0](v) for v in [u]))",
    ],
)
def test_every_way_to_a_helper_keeps_the_meaning(expression, own_claims, quick_run):
    (mine,) = own_claims(f"{HELPERS}\n@claim(over=U)\ndef mine(u):\n    return {expression}")
    (record,) = quick_run(mine, max_n=7, engines=("exhaustive",))["claims"]
    assert (record["verdict"], record["counterexample"]["state"]) == ("refuted", "01011")


@pytest.mark.parametrize(
    ("expression", "advice"),
    [
        ("ascents(u) != [0, 2]", "largest first"),
        ("scatter(u).rows != [(1, 0), (2, 1)]", "largest first"),
        ("scatter(u) != (2, 1)", "a pair"),
        ("scatter(u).state != u", "call it"),
    ],
)
def test_sides_that_are_never_equal_are_refused(expression, advice, own_claims, quick_run):
    (mine,) = own_claims(f"@claim(over=U)\ndef mine(u):\n    return asc(u) < 2 or {expression}")
    (record,) = quick_run(mine, engines=("exhaustive",))["claims"]
    assert record["verdict"] == "error"
    assert advice in record["reason"]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        (
            "@counting(over=U, by=block_lengths, when=lambda N, nu: nu == [1] or not nu)\n"
            "def mine(N, nu): return 1",
            "refuted",
        ),
        (
            "@counting(over=U, by=block_lengths, when=lambda N, nu: sum(nu) == 1)\n"
            "def mine(N, nu): return N if nu == [1] else 0",
            "checked",
        ),
        ("@values()\ndef mine(): return {'ν': (block_lengths(State('011')), [2])}", "checked"),
        (
            "@values()\ndef mine(): return {'ν': (block_lengths(State('011')) != [2], True)}",
            "refuted",
        ),
    ],
)
def test_closed_forms_and_values_have_the_same_meanings(text, verdict, own_claims, quick_run):
    (mine,) = own_claims(f"from bbs_verify.authoring import values\n{text}")
    (record,) = quick_run(mine, engines=("exhaustive",))["claims"]
    assert record["verdict"] == verdict


def test_solve_has_no_value_at_a_negative_capacity(quick_run):
    conjecture = Conjecture("balls(solve(u, 0, 5 - M)) == balls(u)")
    (record,) = quick_run(Reference("conjecture", (conjecture,)), engines=("exhaustive",))["claims"]
    assert record["verdict"] == "error"
    assert "the capacity must be at least 0" in record["reason"]


def test_a_number_after_or_is_warned_of():
    @claim(over=U)
    def mine(u):
        return bool(asc(u) == 1 or 2) and (asc(u) == 1 or asc(u) == 2)

    (warning,) = mine.warnings
    assert "is always true" in warning


def test_a_name_that_is_set_again_is_warned_of():
    made = []
    for most in (1, 100):

        @claim(over=U)
        def late(u):
            return balls(u) <= most  # noqa: B023

        @claim(over=U)
        def kept(u, most=most):
            return balls(u) <= most

        made += [late, kept]
    assert [len(each.warnings) for each in made] == [1, 0, 0, 0]
    assert "`most=most`" in made[0].warnings[0]


def typed(*lines):
    console = code.InteractiveConsole()
    for line in ("from bbs_verify import *", "@claim(over=U)", *lines, ""):
        console.push(line)
    return console.locals["mine"]


def test_a_function_without_source_is_never_misread():
    law = typed("def mine(u):", "    return (asc(u) == 3) is not True").content
    assert law.statement.operator == "python"
    assert not Evaluation(State("010101"), {}, "runs")(law.statement)


@pytest.mark.parametrize(
    "expression", ["~(u == u)", "() != EMPTY", "() not in [[]]", "() != {}", "u != '01'"]
)
def test_a_function_without_source_is_refused_if_it_needs_rewriting(expression):
    names = {"EMPTY": []}
    exec(f"def mine(u): return {expression}", names)
    with pytest.raises(InputError, match="no source"):
        Evaluation(State("01"), {}, "runs")(claim(over=U)(names["mine"]).content.statement)


@pytest.mark.parametrize(("kept", "operator"), [("== 3", "equal"), ("== 4", "python")])
def test_a_notebook_cell_is_read_only_if_it_is_the_code_that_runs(kept, operator, monkeypatch):
    name, names = f"<cell {kept}>", {"asc": asc}
    text = f"def mine(u):\n    return asc(u) {kept}\n"
    monkeypatch.setitem(linecache.cache, name, (len(text), None, text.splitlines(True), name))
    exec(compile(text.replace(kept, "== 3"), name, "exec"), names)
    assert claim(over=U)(names["mine"]).content.statement.operator == operator


def misread_from(least, monkeypatch):
    """Plant a fault in the reader: `x < least` is read as true."""
    real = allowed.compare
    monkeypatch.setattr(
        allowed, "compare", lambda op, x, y, cases: y == least or real(op, x, y, cases)
    )


def test_the_function_is_called_on_short_states(monkeypatch):
    misread_from(8, monkeypatch)

    @claim(over=U)
    def mine(u):
        return balls(u) < 8

    with pytest.raises(Misreading, match="u = 011111111"):
        mine.content  # noqa: B018


def test_the_function_is_called_on_every_fuzz_case(monkeypatch, own_claims, quick_run):
    misread_from(12, monkeypatch)
    (mine,) = own_claims("@claim(over=U)\ndef mine(u):\n    return balls(u) < 12")
    (record,) = quick_run(mine)["claims"]
    assert record["verdict"] == "error"
    assert "its function gives False" in record["reason"]


@pytest.mark.parametrize("name", paper_claims())
def test_the_terms_of_the_paper_agree_with_their_functions(name):
    law = paper_claims()[name].read()
    if isinstance(law, Law):
        assert law.originals or law.counting
        law.check_reading_on_short_states()


@pytest.mark.parametrize(
    ("options", "body", "reason"),
    [
        ("", "if (j < 0 for j in descents(u)):\n        return True\n    return False", "all("),
        ("", "return (j < 0 for j in descents(u)) and asc(u) >= 0", "all("),
        ("", "each = (j < 0 for j in descents(u))\n    return bool(each)", "all("),
        ("", "return not descents(u) or bool([j < 0 for j in descents(u)])", "all("),
        ("", "return True if [asc(u) < k for k in (0, 1)] else False", "all("),
        ("", "return all((i < j for i in ascents(u)) for j in descents(u))", "all("),
        (", where=lambda u: (j < 0 for j in descents(u)) and True", "return u == u", "all("),
        (", where=lambda u: (j < 0 for j in descents(u))", "return u == u", "True or False"),
        ("", "return bool(~asc(u))", "~ on a number"),
        ("", "return True if ~u[1] else False", "~ on a number"),
    ],
)
def test_what_is_always_true_in_python_is_no_condition(
    options, body, reason, own_claims, quick_run
):
    (mine,) = own_claims(f"@claim(over=U{options})\ndef mine(u):\n    {body}")
    (record,) = quick_run(mine, engines=("exhaustive",))["claims"]
    assert record["verdict"] == "error"
    assert reason in record["reason"]
