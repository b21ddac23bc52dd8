"""Compares the classes that a sweep has counted with their closed forms, one length at a time."""

from collections.abc import Mapping
from typing import cast

from ...results.records import Outcome
from ...systems.line.library.formulas import Coefficients, write_polynomial
from ...terms.distributions import SameDistribution
from ...terms.laws import Key, Law
from ...terms.printing import write_value
from ..replay import class_names, replay_class
from . import marginals
from .histogram import AgreedLengths, Histogram

_TABLE_N, _TABLE_ROWS = 10, 60
"""The report of a counting claim has its classes at one length, of at most this size. Each class
that has a state is kept. Empty ones only fill the table up to so many rows."""


def compare(
    law: Law, before: AgreedLengths, lengths: int, histograms: Mapping[int, Histogram]
) -> AgreedLengths | Outcome:
    """Go on from `before` until so many lengths are compared. An outcome is of a wrong class.

    The classes are those that the formula names and those that have a state, so neither side can
    miss one.
    """
    assert law.counting
    formula = law.counting.formula
    if isinstance(formula, SameDistribution):
        return marginals.compare(law, before, lengths, histograms)
    classes, so_far = before.classes, before.histogram.packed()
    table: list[tuple[int, Key, Coefficients, Coefficients]] = []
    for n in range(before.lengths, lengths):
        so_far.update(histograms.get(n, Histogram()))
        shown = []
        for key, enumerated in so_far.sums(formula.classes(n)):
            closed = formula.closed_form(n, *key)
            if closed is None:
                continue
            classes += 1
            if enumerated != closed:
                return cast(Outcome, {**replay_class(law, n, key), "classes": classes})
            if n <= _TABLE_N:
                shown.append((key, enumerated, closed))
        shown.sort(key=lambda row: (not row[1], row[0]))  # Empty classes last.
        kept = max(_TABLE_ROWS, sum(bool(row[1]) for row in shown))
        table = [(n, *row) for row in shown[:kept]] or table
    return AgreedLengths(lengths, classes, [_row(*row) for row in table] or before.rows, so_far)


def outcome_of(law: Law, compared: AgreedLengths) -> Outcome:
    """Once every length has been compared."""
    assert law.counting
    if isinstance(law.counting.formula, SameDistribution):
        return {"outcome": "passed", "classes": compared.classes}
    if not compared.classes:
        reason = f"the formula speaks of no class up to N = {compared.lengths - 1}"
        return {"outcome": "unknown", "reason": reason}
    columns = ["N", *class_names(law), "states", "enumerated", "closed form"]
    return {
        "outcome": "passed",
        "classes": compared.classes,
        "table": {"columns": columns, "rows": compared.rows},
    }


def _row(n: int, key: Key, enumerated: Coefficients, closed: Coefficients) -> list[str]:
    numbers = map(write_value, (n, *key, sum(enumerated)))
    return [*numbers, write_polynomial(enumerated), write_polynomial(closed)]
