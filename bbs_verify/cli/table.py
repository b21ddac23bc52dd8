"""The table of claims on the terminal. It fits 80 columns, and never cuts an id."""

import textwrap
from collections.abc import Iterator

from ..engines.registry import PROVER
from ..reports.certified import Certified
from ..results import wording
from ..results.records import ClaimRecord, RecordedOutcome, Results

WIDTH = 80

Rows = list[list[str]]

_GAP = 2
_LONGEST_ID, _LONGEST_PLACE = 34, 11
"""A longer id gets a line of its own. A longer place is cut."""

_SHORT_PLACES = {
    "Sections ": "§",
    "Section ": "§",
    "Theorem": "Thm",
    "Lemma": "Lem",
    "Prop.": "Prop",
    "Example": "Ex",
    "Remark": "Rem",
}
_SHORT_CELLS = {
    "exhaustive": "sweep",
    "bounded": "SMT",
    "every N": "all N",
    "refuted": "✗",
    "unknown": "?",
    "passed": "✓",
}
_SHORT_LEGEND = [
    "sweep (exhaustive) and SMT (bounded) give the largest N, and fuzz its cases.",
    "✓ the printed values agree   ✗ a counterexample   ? undecided",
]


def claims_table(results: Results, coq: Certified) -> list[str]:
    """The fullest form that fits. If none does, the last, with long ids on lines of their own."""
    forms = list(_forms(results, coq))
    rows, legend = next((form for form in forms if _fits(form[0])), forms[-1])
    ids, *widths = _widths(rows)
    ids = max(min(ids, WIDTH - sum(widths)), _GAP)
    lines = []
    for name, *cells in rows:
        alone = len(name) + _GAP > ids
        lines += textwrap.wrap(name, WIDTH) if alone else []
        padded = "".join(map(str.ljust, ["" if alone else name, *cells], [ids, *widths]))
        lines.append(padded.rstrip())
    return lines + legend


def _widths(rows: Rows) -> list[int]:
    """Of each column, with the gap after it. The last has no gap."""
    ids, *columns = zip(*rows, strict=True)
    usual = [name for name in ids if len(name) <= _LONGEST_ID]
    *widths, last = (max(map(len, column)) for column in (usual, *columns))
    return [*(width + _GAP for width in widths), last]


def _fits(rows: Rows) -> bool:
    return sum(_widths(rows)) <= WIDTH


def _forms(results: Results, coq: Certified) -> Iterator[tuple[Rows, list[str]]]:
    """The rows and their legend, ever narrower."""
    engines = wording.engine_names(results)
    heading = ["claim", "paper", "verdict", *("proof" if e == PROVER else e for e in engines)]
    rows = [heading + ["Coq"] * bool(coq.provers)]
    rows += [_row(record, engines, coq) for record in results["claims"]]
    yield rows, []
    cells = slice(3, 3 + len(engines))
    rows = [list(row) for row in rows]
    for row in rows:
        row[cells] = [cell.replace(wording.EVERY_LENGTH, "every N") for cell in row[cells]]
    yield rows, []
    rows = [list(row) for row in rows]
    for row in rows:
        row[1], row[cells] = _short_place(row[1]), map(_short_cell, row[cells])
    yield rows, _SHORT_LEGEND
    if PROVER in engines:  # The verdict tells as much.
        column = cells.start + engines.index(PROVER)
        yield [row[:column] + row[column + 1 :] for row in rows], _SHORT_LEGEND


def _row(record: ClaimRecord, engines: list[str], coq: Certified) -> list[str]:
    place = wording.visible(record["paper"]).replace("Proposition", "Prop.")
    if len(place) > _LONGEST_PLACE:
        place = _short_place(place)
    if len(place) > _LONGEST_PLACE:
        place = f"{place[: _LONGEST_PLACE - 1]}…"
    return [
        record["id"],
        "premise" if record.get("as_premise") else place,
        record["verdict"].upper() if wording.problem(record) else record["verdict"],
        *(_cell(record["engines"].get(name)) for name in engines),
        *([coq.cell(record)] if coq.provers else []),
    ]


def _cell(outcome: RecordedOutcome | None) -> str:
    if outcome is None:
        return ""
    cell = wording.narrow_cell(outcome)
    return cell.upper() if outcome["outcome"] == "error" else cell


def _short_place(place: str) -> str:
    for word, short in _SHORT_PLACES.items():
        place = place.replace(word, short)
    return place


def _short_cell(cell: str) -> str:
    """
    >>> [_short_cell(cell) for cell in ("N ≤ 16†", "3 values", "refuted", "200")]
    ['≤16†', '✓', '✗', '200']
    """
    cell = "passed" if cell.endswith(("value", "values")) else cell
    return _SHORT_CELLS.get(cell, cell.replace("N ≤ ", "≤"))
