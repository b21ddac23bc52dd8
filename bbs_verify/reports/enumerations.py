"""The tables of the counting claims: each class as enumerated, beside its closed form."""

from dataclasses import dataclass

from ..results.records import ClaimRecord, Passed, Results, Table
from ..results.wording import count

_EMPTY_CLASSES = 3
"""Enough to show that the closed form vanishes where it should."""


@dataclass(frozen=True)
class Enumeration:
    record: ClaimRecord
    table: Table
    caption: str

    @property
    def title(self) -> str:
        return ": ".join(filter(None, [self.record["paper"], self.record["id"]]))


def enumerations(results: Results) -> list[Enumeration]:
    sweeps = [(record, record["engines"].get("exhaustive")) for record in results["claims"]]
    return [
        _enumeration(record, sweep)
        for record, sweep in sweeps
        if sweep and "table" in sweep and len(sweep["table"]["columns"]) > 1
    ]


def _enumeration(record: ClaimRecord, sweep: Passed) -> Enumeration:
    columns, rows = sweep["table"]["columns"], sweep["table"]["rows"]
    # The last three columns are the number of states and the two polynomials.
    empty = [row for row in rows if row[-3:] == ["0"] * 3]
    rows = [row for row in rows if row not in empty] + empty[:_EMPTY_CLASSES]
    caption = f"Shown: {count(len(rows), 'class', 'classes')}"
    if columns[0] == "N" and len({row[0] for row in rows}) == 1:
        caption += f" at N = {rows[0][0]}"
        columns, rows = columns[1:], [row[1:] for row in rows]
    if "classes" in sweep and "max_n" in sweep:
        caption += f". Compared: {sweep['classes']:,}, over every N up to {sweep['max_n']}"
    return Enumeration(record, {"columns": columns, "rows": rows}, f"{caption}.")
