"""What the symbols mean: enough to redo a step by hand, and the names that the paper lacks."""

import re
from collections.abc import Iterable

from ..language.operators import OPERATORS
from ..results.records import ClaimRecord, Results


def _symbols(text: str) -> list[str]:
    """The runs of letters and digits: T, M and u in T_M(u)."""
    return re.findall(r"[^\W_]+", text)


def glossary(texts: Iterable[str]) -> dict[str, str]:
    """The entries of the operators whose symbols occur in these texts."""
    found = set(_symbols("\n".join(texts)))
    shown = (row for row in OPERATORS.values() if row.glossary and _symbol(row.text) in found)
    return dict(entry for row in shown for entry in row.glossary)


def _symbol(notation: str) -> str:
    return _symbols(re.sub(r"\{.*?\}", " ", notation))[0]


def glossary_of(results: Results) -> dict[str, str]:
    return glossary(f"{record['statement']} {record['domain']}" for record in results["claims"])


def rules_for(record: ClaimRecord) -> dict[str, str]:
    """Those that its counterexample uses."""
    steps = record["counterexample"].get("steps", []) if "counterexample" in record else []
    return glossary(step["term"] for step in steps)
