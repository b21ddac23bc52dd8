"""CSV: one row for each claim, and the whole of a table of classes."""

import csv
import io
from collections.abc import Iterable
from typing import Final

from ..results.facts import facts_of
from ..results.records import Results, StoredTable, provers
from ..results.wording import engine_names, visible

_FIELDS: Final = ("id", "paper", "statement", "domain", "expected", "verdict")


def claims_csv(results: Results) -> str:
    engines = engine_names(results["claims"])
    further = ["counterexample", "left", "right", "erratum", "note", "command", "coq", "proved_by"]
    rows = [[*_FIELDS, *engines, *further]]
    for record in results["claims"]:
        found, facts = record.get("counterexample"), {x.label: x.text for x in facts_of(record)}
        rows.append(
            [
                *(record[name] for name in _FIELDS),
                *(facts.get(label, "") for label in (*engines, "fails at")),
                *((_value(found["left"]), _value(found["right"])) if found else ("", "")),
                str(record["erratum"]["number"]) if "erratum" in record else "",
                record.get("reason") or record.get("missing", ""),
                *(facts.get(label, "") for label in ("rerun", "Coq")),
                " ".join(provers(record)),
            ]
        )
    return _csv(rows)


def table_csv(table: StoredTable) -> str:
    return _csv([table["columns"], *(map(_value, row) for row in table["rows"])])


def _csv(rows: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(_as_text, row) for row in rows)
    return text.getvalue()


def _value(text: str) -> str:
    """A spreadsheet would read the state 011 as 11, and the sequence (2) as −2."""
    return f"'{text}" if text.startswith(("0", "(")) and text != "0" else text


def _as_text(cell: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the cell as a formula."""
    cell = visible(cell)
    return f"'{cell}" if cell.lstrip().startswith(tuple("=+-@＝＋－＠")) else cell
