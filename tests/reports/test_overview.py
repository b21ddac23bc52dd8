import pytest

from bbs_verify.reports.overview import overview
from bbs_verify.reports.statements import totals_table


def change(results, name, **fields):
    next(record for record in results["claims"] if record["id"] == name).update(fields)


def test_the_numbered_statements_are_counted_apart(paper):
    opening = overview(paper)
    assert opening.answer == "Yes: all 23 numbered statements are proved, 6 of them with a repair."
    assert "Theorem 12 is proved, " in opening.sentences[0]
    assert "Theorem 34 is proved as repaired" in opening.sentences[0]
    assert opening.sentences[1] == (
        "Of the errata, 3 are substantive (1, 5, 6), 3 share the cause of erratum 1 (2, 7, 8) "
        "and 5 are misprints or notation (3, 4, 9, 10, 11)."
    )
    assert totals_table(paper)["rows"][0] == [
        "Numbered statements",
        "23",
        "23",
        "0",
        "23",
        "0",
        "6",
    ]


def test_a_statement_is_as_weak_as_its_weakest_claim(paper):
    engines = {
        "exhaustive": {"outcome": "passed", "max_n": 5},
        "bounded": {"outcome": "passed", "max_n": 30, "parameters": {"n": [1, 3]}},
    }
    change(paper, "maj-recursion", verdict="checked", engines=engines)
    sentence = overview(paper).sentences[0]
    assert "22 are proved for every length and 1 is checked up to length 5 but not" in sentence


def test_random_cases_are_no_bound(paper):
    change(paper, "takagi", verdict="checked", engines={"fuzz": {"outcome": "passed", "cases": 9}})
    assert "1 is checked but not proved" in overview(paper).sentences[0]


@pytest.mark.parametrize(
    ("name", "verdict", "answer"),
    [
        ("linearization", "refuted", "Not as recorded: 1 claim went against expectation."),
        ("rho-shift-as-printed", "checked", "Not as recorded: 1 claim went against expectation."),
        ("example-8", "error", "This run cannot tell: it left 1 claim undecided."),
        ("phi-shift", "inconclusive", "This run cannot tell: it left 1 claim undecided."),
    ],
)
def test_the_answer_follows_the_records(paper, name, verdict, answer):
    change(paper, name, verdict=verdict)
    opening = overview(paper)
    assert opening.answer == answer
    assert [line.partition(":")[0] for line in opening.problems] == [name]


def test_a_back_end_that_differs_withdraws_the_answer(results):
    results["readings"]["runs"] |= {"outcome": "error", "disagreements": {"rho10": "at 011"}}
    opening = overview(results)
    assert opening.answer.startswith("This run cannot tell")
    assert opening.problems == ["in the runs back end, rho10 differs from its definition: at 011"]


def test_a_users_claims_say_nothing_of_the_paper(paper):
    for record in paper["claims"]:
        record["file"] = "mine.py"
    opening = overview(paper)
    assert opening.question == "Do the claims hold?"
    assert "Kakei" not in opening.about


def test_a_checked_conjecture_is_not_answered_with_yes(results):
    results["claims"] = [results["claims"][2] | {"conjecture": {}}]
    opening = overview(results)
    assert opening.question == "Does the conjecture hold?"
    assert opening.answer == "As far as it was checked, up to N = 8. It is not proved."


def test_figures_and_unnumbered_examples_count_as_examples(paper):
    rows = {row[0]: row[1] for row in totals_table(paper)["rows"]}
    assert rows["Examples and figures"] == "16"  # 10 numbered, 3 in the text, and 3 figures.
