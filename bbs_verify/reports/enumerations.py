"""The tables of the counting claims: each class as enumerated, beside its closed form."""

from dataclasses import dataclass

from ..engines.records import ClaimRecord, Results, Table
from .text import count


@dataclass(frozen=True)
class Enumeration:
    record: ClaimRecord
    table: Table
    caption: str

    @property
    def title(self) -> str:
        return ": ".join(filter(None, [self.record["paper"], self.record["id"]]))


def enumerations(results: Results) -> list[Enumeration]:
    found = []
    for record in results["claims"]:
        sweep = record["engines"].get("exhaustive")
        if not sweep or "table" not in sweep or not sweep["table"]["columns"]:
            continue
        table, shown = sweep["table"], count(len(sweep["table"]["rows"]), "class", "classes")
        lengths = {row[0] for row in table["rows"]}
        if table["columns"][0] == "N" and len(table["columns"]) > 1 and len(lengths) == 1:
            shown += f" at N = {lengths.pop()}"
            table = {"columns": table["columns"][1:], "rows": [row[1:] for row in table["rows"]]}
        caption = f"The table shows {shown}."
        if "classes" in sweep and "max_n" in sweep:
            caption += (
                f" The run compared {sweep['classes']:,}, over every N up to {sweep['max_n']}."
            )
        found.append(Enumeration(record, table, caption))
    return found
