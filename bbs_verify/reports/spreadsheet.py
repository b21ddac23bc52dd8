"""CSV: one row for each claim."""

import csv
import io
from typing import Final

from ..results.records import Results
from ..results.wording import account, engine_names, place, visible
from .certified import UNKNOWN, Certified

_FIELDS: Final = ("id", "paper", "statement", "domain", "expected", "verdict")


def claims_csv(results: Results, coq: Certified = UNKNOWN) -> str:
    engines = engine_names(results)
    rows = [[*_FIELDS, *engines, "counterexample", "left", "right", "erratum", "note", "command"]]
    rows[0] += ["coq"] if coq.standings else []
    for record in results["claims"]:
        found, outcomes = record.get("counterexample"), record["engines"]
        rows.append(
            [
                *(record[name] for name in _FIELDS),
                *(account(outcomes[name]) if name in outcomes else "" for name in engines),
                *(
                    (place(found), _value(found["left"]), _value(found["right"]))
                    if found
                    else ("", "", "")
                ),
                str(record["erratum"]["number"]) if "erratum" in record else "",
                record.get("reason") or record.get("missing", ""),
                record["command"],
                *([coq.account(record)] if coq.standings else []),
            ]
        )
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
