"""The end of a run on the terminal: a table, the failures in full, and a summary of one line."""

import textwrap
from collections.abc import Iterable
from pathlib import Path

from ..reports.certified import UNKNOWN, Certified
from ..reports.overview import overview
from ..results import wording
from ..results.records import ClaimRecord, Counterexample, Results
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


def result_lines(results: Results, coq: Certified = UNKNOWN) -> list[str]:
    """What `all` and `check` print. The last line is the summary."""
    records = results["claims"]
    lines = claims_table(results, coq)
    lines += _wrapped(*wording.legend(results), coq.notice if coq.provers else "")
    for record in records:
        asked_for = len(records) <= _FEW_CLAIMS and record["verdict"] != "proved"
        # Fuzzing may have met a counterexample that it could not replay.
        doubted = "fuzz" in record["engines"] and record["engines"]["fuzz"]["outcome"] == "unknown"
        if asked_for or doubted or wording.problem(record):
            lines += ["", *details(record, coq=coq)]
        elif wording.is_own(record):
            lines += ["", f"{record['id']}: {record['verdict']}", *labelled(_as_read(record))]
    summary = wording.claim_totals(records, stress=str.upper)
    if differing := disagreements(results):
        summary += ", A BACK END DISAGREES"
    return [*lines, *differing, "", summary]


def answer_lines(results: Results, coq: Certified, page: Path | None) -> list[str]:
    """How `all` ends: with the answer that the report opens with, and the path of that report."""
    opening = overview(results, coq)
    counts = " ".join([*opening.sentences, "" if coq.provers else opening.coq])
    lines = ["", *_wrapped(counts), "", opening.question, *_wrapped(opening.answer)]
    return [*lines, f"Read on in {page}"] if page else lines


def _as_read(record: ClaimRecord) -> list[Field]:
    """What the engines were given, so that an author can see whether it is what they meant."""
    return [("claim", record["statement"]), ("for", record["domain"]), runs_as(record)]


def details(record: ClaimRecord, title: str = "", coq: Certified = UNKNOWN) -> list[str]:
    """One claim in full. A conjecture gives its statement as the `title`."""
    fields = [runs_as(record)] if title else _as_read(record)
    if found := record.get("counterexample"):
        fields += _counterexample(found, record["statement"])
    said_above = f", since {record.get('plain_python')}"
    outcomes = record["engines"]
    fields += [(name, wording.account(o).removesuffix(said_above)) for name, o in outcomes.items()]
    fields.append(("reason", wording.further_reason(record)))
    fields.append(("z3's limit" if coq.has_proof(record) else "missing", record.get("missing", "")))
    fields.append(("Coq", coq.account(record) if coq.cell(record) != "n/a" else ""))
    lines = _wrapped(title or f"{record['id']}: {wording.verdict_and_expectation(record)}")
    lines += labelled(fields)
    if found or not title:  # The command is never wrapped, so that it can be copied.
        lines.append(_label("rerun") + record["command"])
    return lines


def _counterexample(found: Counterexample, statement: str) -> list[Field]:
    part = found.get("relation", statement)
    return [
        ("fails at", wording.place(found)),
        ("in", part if part != statement else ""),
        ("left", found["left"]),
        ("right", found["right"]),
    ]


def disagreements(results: Results) -> list[str]:
    return [f"\n{line[0].upper()}{line[1:]}" for line in wording.disagreements(results)]
