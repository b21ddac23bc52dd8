"""The table of claims on the terminal. It fits 80 columns, and never cuts an id."""

import textwrap

from ..engines.registry import PROVER
from ..results import wording
from ..results.records import ClaimRecord, provers

WIDTH = 80

_Rows = list[list[str]]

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
_SHORT_HEADINGS = {"exhaustive": "sweep"}
_SHORT_LEGEND = [
    "sweep (exhaustive) and bounded give the largest N, and fuzz its cases.",
    "✓ the listed values agree   ✗ a counterexample   ? undecided",
]


def claims_table(records: list[ClaimRecord]) -> list[str]:
    """The full form if it fits. Else the narrow one, with long ids on lines of their own."""
    rows, legend = _rows(records, narrow=False), []
    if sum(_widths(rows)) > WIDTH:
        rows, legend = _rows(records, narrow=True), _SHORT_LEGEND
    ids, *widths = _widths(rows)
    ids = max(min(ids, WIDTH - sum(widths)), _GAP)
    lines = []
    for name, *cells in rows:
        alone = len(name) + _GAP > ids
        lines += textwrap.wrap(name, WIDTH) if alone else []
        padded = "".join(map(str.ljust, ["" if alone else name, *cells], [ids, *widths]))
        lines.append(padded.rstrip())
    return lines + legend


def _widths(rows: _Rows) -> list[int]:
    """Of each column, with the gap after it. The last has no gap."""
    ids, *columns = zip(*rows, strict=True)
    usual = [name for name in ids if len(name) <= _LONGEST_ID]
    *widths, last = (max(map(len, column)) for column in (usual, *columns))
    return [*(width + _GAP for width in widths), last]


def _rows(records: list[ClaimRecord], narrow: bool) -> _Rows:
    """The prover's column comes last, and names each system that proves the claim."""
    engines = [name for name in wording.engine_names(records) if name != PROVER]
    headings = [_SHORT_HEADINGS.get(name, name) if narrow else name for name in engines]
    proofs = any(PROVER in record["engines"] or provers(record) for record in records)
    rows = [["claim", "paper", "verdict", *headings, *["proof"] * proofs]]
    for record in records:
        cells = [wording.engine_cell(record["engines"].get(x)) for x in engines + [PROVER] * proofs]
        texts = [cell.shortest if narrow else cell.short for cell in cells]
        if provers(record):
            texts[-1] = "+".join(wording.PROVER_NAMES[name] for name in provers(record))
        unexpected = wording.standing(record) in ("failed", "undecided")
        verdict = record["verdict"].upper() if unexpected else record["verdict"]
        rows.append([record["id"], _place(record, narrow), verdict, *texts])
    return rows


def _place(record: ClaimRecord, narrow: bool) -> str:
    if record.get("as_premise"):
        return "premise"
    place = wording.visible(record["paper"]).replace("Proposition", "Prop.")
    if narrow or len(place) > _LONGEST_PLACE:
        place = _short_place(place)
    return f"{place[: _LONGEST_PLACE - 1]}…" if len(place) > _LONGEST_PLACE else place


def _short_place(place: str) -> str:
    for word, short in _SHORT_PLACES.items():
        place = place.replace(word, short)
    return place
