"""Opens a results.json of any release, with the fields that schema 1 only implied."""

import shlex
from contextlib import suppress
from pathlib import Path

from ..results.records import ClaimRecord, Results
from ..results.storage import read_results
from ..results.verdicts import meaning_of_text

_BY_INVARIANT = "where the unrolled formula used up its budget, z3 checked an inductive invariant"
_MOST_ROWS = 60


def open_results(path: Path) -> Results:
    results = read_results(path)
    for record in results["claims"] if results["schema"] == 1 else ():
        _add_conjecture(record)
        for outcome in record["engines"].values():
            if outcome["outcome"] != "passed" or "method" in outcome:
                continue
            if outcome.get("note") == _BY_INVARIANT:
                del outcome["note"]
                outcome["by"] = "induction"
            # Empty classes came last, so a full table that ends in one has lost no other.
            rows = outcome["table"]["rows"] if "table" in outcome else []
            if len(rows) == _MOST_ROWS and rows[-1][-3:] != ["0"] * 3:
                outcome["table"]["cut"] = True
    return results


def _add_conjecture(record: ClaimRecord) -> None:
    """A conjecture was known by its id, and only its command held its text."""
    if record["id"] != "conjecture" or "file" in record:
        return
    record["conjecture"] = {"text": "", "over": "U", "system": "line"}
    with suppress(ValueError):
        match shlex.split(record["command"])[3:]:
            case ["conjecture", text, "--over", over, *_]:
                record["conjecture"] |= {"text": text, "over": over}
            case ["conjecture", text, *_]:
                record["conjecture"]["text"] = text
    typed = meaning_of_text(record["conjecture"]["text"], record["conjecture"]["over"])
    record["same_as"] = [typed] * ("plain_python" in record)
