"""What the symbols mean: enough to redo a step by hand, and the names that the paper lacks."""

from collections.abc import Iterable
from itertools import groupby
from string import Formatter

from ..results.records import ClaimRecord, Results
from ..terms.operators import OPERATORS, Operator
from ..terms.system import PAPERS, system_named


def _symbols(text: str) -> list[str]:
    """The runs of letters and digits: T, M and u in T_M(u)."""
    return ["".join(run) for is_symbol, run in groupby(text, str.isalnum) if is_symbol]


def symbol_of(operator: Operator) -> str:
    """The symbol by which the operator is known in print. It is empty for one such as +.

    >>> symbol_of(OPERATORS["phi10"]), symbol_of(OPERATORS["in_u"])
    ('Φ10', 'U')
    """
    without_arguments = " ".join(literal for literal, *_ in Formatter().parse(operator.text))
    return next(iter(_symbols(without_arguments)), "")


def glossary(texts: Iterable[str]) -> dict[str, str]:
    """The entries of the operators whose symbols occur in these texts."""
    found = set(_symbols("\n".join(texts)))
    shown = (
        operator
        for operator in system_named(PAPERS).rows().values()
        if symbol_of(operator) in found
    )
    entries = dict(entry for operator in shown for entry in operator.glossary)
    # The sets of states come first, since every statement is about one of them.
    sets = {entry.symbols for entry in OPERATORS["in_u"].glossary}
    return dict(sorted(entries.items(), key=lambda entry: entry[0] not in sets))


def glossary_of(results: Results) -> dict[str, str]:
    return glossary(f"{record['statement']} {record['domain']}" for record in results["claims"])


def rules_for(record: ClaimRecord) -> dict[str, str]:
    """The entries that a reader needs to redo the steps of this claim's counterexample."""
    steps = record["counterexample"].get("steps", []) if "counterexample" in record else []
    return glossary(step["term"] for step in steps)
