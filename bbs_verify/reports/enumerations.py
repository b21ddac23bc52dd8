"""The tables of the counting claims: each class as enumerated, beside its closed form."""

import re
from dataclasses import dataclass

from ..digests import digest
from ..results.records import ClaimRecord, Passed, Results, StoredTable
from ..results.wording import count

_MOST_SHOWN = 60
_EMPTY_CLASSES = 3
"""Enough to show that the closed form vanishes where it should."""


@dataclass(frozen=True)
class Enumeration:
    record: ClaimRecord
    whole: StoredTable
    table: StoredTable
    """The rows that a page shows."""
    caption: str

    @property
    def title(self) -> str:
        return ": ".join(filter(None, [self.record["paper"], self.record["id"]]))

    def file(self, suffix: str) -> str:
        """Where the whole table is written, under a name that every file system takes."""
        name = self.record["id"]
        if not re.fullmatch(r"[a-z0-9][a-z0-9-]{0,99}", name):
            name = digest(ascii(name))[:16]
        return f"tables/classes-{name}.{suffix}"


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
    rows = [row for row in rows if row[-3:] != ["0"] * 3] + empty[:_EMPTY_CLASSES]
    # They are spread over the whole, since the first rows all have the least parameters.
    size = min(len(rows), _MOST_SHOWN)
    shown = [rows[k * (len(rows) - 1) // max(size - 1, 1)] for k in range(size)]
    part = f"{size} of " * (size < len(rows)) + "the first " * sweep["table"].get("cut", False)
    caption = f"Shown: {part}{count(len(rows), 'class', 'classes')}"
    whole: StoredTable = {"columns": columns, "rows": rows}
    if columns[0] == "N" and len({row[0] for row in rows}) == 1:
        caption += f" at N = {rows[0][0]}"
        columns, shown = columns[1:], [row[1:] for row in shown]
    if "classes" in sweep and "max_n" in sweep:
        caption += f". Compared: {sweep['classes']:,}, over every N up to {sweep['max_n']}"
    return Enumeration(record, whole, {"columns": columns, "rows": shown}, f"{caption}.")
