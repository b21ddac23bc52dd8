"""The end of a run on the terminal: a table, the failures in full, and a summary of one line."""

import textwrap
from collections.abc import Iterable, Sequence

from tabulate import tabulate

from ..engines.registry import PROVER
from ..results import wording
from ..results.records import ClaimRecord, Counterexample, RecordedOutcome, Results

Field = tuple[str, str]
"""A label and its text. A field with no text is not printed."""

WIDTH = 100
_LONGEST_PLACE = 11
_FEW_CLAIMS = 4
"""In a run this small, each claim that is not proved is shown in full."""


def table(rows: Iterable[Sequence[str]]) -> list[str]:
    return tabulate(list(rows), tablefmt="plain", disable_numparse=True).splitlines()


def labelled(fields: Iterable[Field]) -> list[str]:
    """Each text after its label, wrapped to the width of the terminal."""
    lines = []
    for name, text in fields:
        label = _label(name)
        lines += textwrap.wrap(
            text, WIDTH, initial_indent=label, subsequent_indent=" " * len(label)
        )
    return lines


def _label(name: str) -> str:
    return f"  {name:<11} "


def runs_as(record: ClaimRecord) -> Field:
    reason = record.get("plain_python")
    return "runs as", f"plain Python, since {reason}" if reason else ""


def result_lines(results: Results) -> list[str]:
    """What `all` and `check` print. The last line is the summary."""
    records = results["claims"]
    lines = _claims_table(results) + wording.legend(results)
    for record in records:
        asked_for = len(records) <= _FEW_CLAIMS and record["verdict"] != "proved"
        # Fuzzing may have met a counterexample that it could not replay.
        doubted = "fuzz" in record["engines"] and record["engines"]["fuzz"]["outcome"] == "unknown"
        if asked_for or doubted or wording.problem(record):
            lines += ["", *details(record)]
        elif wording.is_own(record):
            lines += ["", f"{record['id']}: {record['verdict']}", *labelled(_as_read(record))]
    summary = wording.claim_totals(records, stress=str.upper)
    if differing := disagreements(results):
        summary += ", A READING DISAGREES"
    return [*lines, *differing, "", summary]


def _claims_table(results: Results) -> list[str]:
    engines = wording.engine_names(results)
    rows = [["claim", "paper", "verdict", *("proof" if e == PROVER else e for e in engines)]]
    rows += [
        [
            record["id"],
            _cut(record["paper"].replace("Proposition", "Prop."), _LONGEST_PLACE),
            record["verdict"].upper() if wording.problem(record) else record["verdict"],
            *(_cell(record["engines"].get(name)) for name in engines),
        ]
        for record in results["claims"]
    ]
    # The ids get the width that the other columns leave.
    _, *widths = (max(map(len, column)) + 2 for column in zip(*rows, strict=True))
    return table([_cut(name, WIDTH - sum(widths)), *cells] for name, *cells in rows)


def _cut(text: str, width: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= width else text[: width - 1] + "…"


def _cell(outcome: RecordedOutcome | None) -> str:
    if outcome is None:
        return ""
    cell = wording.narrow_cell(outcome)
    return cell.upper() if outcome["outcome"] == "error" else cell


def _as_read(record: ClaimRecord) -> list[Field]:
    """What the engines were given, so that an author can see whether it is what they meant."""
    return [("claim", record["statement"]), ("for", record["domain"]), runs_as(record)]


def details(record: ClaimRecord, title: str = "") -> list[str]:
    """One claim in full. A conjecture gives its statement as the `title`."""
    fields = [runs_as(record)] if title else _as_read(record)
    if found := record.get("counterexample"):
        fields += _counterexample(found, record["statement"])
    said_above = f", since {record.get('plain_python')}"
    outcomes, reason = record["engines"], record.get("reason", "")
    fields += [(name, wording.account(o).removesuffix(said_above)) for name, o in outcomes.items()]
    # The claim's reason usually repeats that of an engine, which has just been given.
    if not any(given and given in reason for given in map(wording.reason_of, outcomes.values())):
        fields.append(("reason", reason))
    fields.append(("missing", record.get("missing", "")))
    lines = [title or f"{record['id']}: {wording.verdict_and_expectation(record)}"]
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
