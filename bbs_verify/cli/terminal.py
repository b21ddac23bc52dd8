"""The end of a run on the terminal: a table, the failures in full, and a summary of one line."""

import textwrap
from collections.abc import Container, Iterable
from pathlib import Path

from ..reports.errata import errata_sentence
from ..reports.overview import overview
from ..reports.statements import numbered
from ..results import wording
from ..results.facts import Topic, coq_notice, facts_of
from ..results.records import ClaimRecord, Results
from .table import WIDTH as WIDTH
from .table import claims_table

Field = tuple[str, str]
"""A label and its text. A field with no text is not printed."""

_FEW_CLAIMS = 4
"""In a run this small, each claim that is not proved is shown in full."""


def _wrapped(*paragraphs: str) -> list[str]:
    return [
        line for text in paragraphs for line in textwrap.wrap(text, WIDTH, break_on_hyphens=False)
    ]


def labelled(fields: Iterable[Field]) -> list[str]:
    """Each text after its label, wrapped to the width of the terminal."""
    lines = []
    for name, text in fields:
        label = _label(name)
        lines += textwrap.wrap(
            text,
            WIDTH,
            initial_indent=label,
            subsequent_indent=" " * len(label),
            break_on_hyphens=False,
        )
    return lines


def _label(name: str) -> str:
    return f"  {name:<11} "


def runs_as(record: ClaimRecord) -> Field:
    return "runs as", wording.runs_as(record)


def result_lines(results: Results, brief: bool = False) -> list[str]:
    """What `all` and `check` print. The last line is the summary.

    With `brief`, the refutations that were expected are counted, and left to the report.
    """
    records = results["claims"]
    shown = [r for r in records if not (brief and wording.standing(r) == "refuted")] or records
    lines = claims_table(shown) + _wrapped(*wording.legend(shown))
    for record in shown:
        asked_for = len(records) <= _FEW_CLAIMS and record["verdict"] != "proved"
        # Fuzzing may have met a counterexample that it could not replay.
        fuzz = record["engines"].get("fuzz")
        doubted = fuzz and fuzz["outcome"] == "unknown" and record["verdict"] != "refuted"
        if asked_for or doubted or wording.problem(record):
            lines += ["", *details(record)]
        elif (
            "file" in record or "conjecture" in record
        ):  # So that its author sees what the engines were given.
            lines += ["", f"{record['id']}: {record['verdict']}", *_facts(record, "statement")]
    summary = wording.claim_totals(records, stress=str.upper)
    if differing := disagreements(results):
        summary += ", A BACK END DISAGREES"
    return [*lines, *differing, "", *_wrapped(coq_notice(records)), summary]


def answer_lines(results: Results, page: Path | None) -> list[str]:
    """How `all` ends: with the answer that the report opens with, and the path of that report."""
    opening = overview(results)
    errata = errata_sentence(results) if numbered(results) else ""
    lines = _wrapped(" ".join([opening.question, opening.answer, errata]))
    return [*lines, f"Read on in {page}"] if page else lines


def _facts(record: ClaimRecord, *topics: Topic, without: Container[str] = ()) -> list[str]:
    said_above = f", since {record.get('plain_python')}"
    return labelled(
        (fact.label, fact.text.removesuffix(said_above) if fact.topic == "evidence" else fact.text)
        for fact in facts_of(record, *topics)
        if fact.label not in without
    )


def details(record: ClaimRecord, heading: bool = True) -> list[str]:
    """One claim in full. A conjecture needs no heading, since it was echoed before the run."""
    lines = _wrapped(f"{record['id']}: {wording.verdict_and_expectation(record)}") * heading
    echoed = () if heading else ("claim", "for")
    lines += _facts(record, "statement", "counterexample", "evidence", without=echoed)
    if heading or "counterexample" in record:  # It is never wrapped, so that it can be copied.
        lines.append(_label("rerun") + record["command"])
    return lines


def disagreements(results: Results) -> list[str]:
    return [f"\n{line[0].upper()}{line[1:]}" for line in wording.disagreements(results)]
