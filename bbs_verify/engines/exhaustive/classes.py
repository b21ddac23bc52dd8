"""The last step of a counting claim: each class as enumerated, against its closed form."""

from collections import defaultdict
from typing import Any

from ...boxball.polynomials import Coefficients
from ...language.laws import Law
from ...language.notation import write_polynomial, write_value
from ..records import Outcome
from ..replay import class_names, polynomial, replay_class
from .findings import Tally, add_weights

_TABLE_N = 10
_TABLE_ROWS = 60


def compare_classes(law: Law, max_n: int, tally: Tally) -> Outcome:
    """At each N, the classes that the formula names and those that the states fall in.

    The tally is used up, since a copy could take hundreds of megabytes.
    """
    assert law.tally
    formula = law.tally.formula
    by_length = defaultdict(list)
    for key in tally:
        by_length[key[0]].append(key)
    so_far: Tally = {}
    compared = 0
    rows: list[list[str]] = []
    for n in range(max_n + 1):
        for key in by_length.pop(n, ()):
            add_weights(so_far, key[1:], tally.pop(key))
        rows_at_n = []
        for key in sorted({*formula.classes(n), *so_far}):
            closed = formula.closed_form(n, *key)
            if closed is None:
                continue
            compared += 1
            enumerated = polynomial(so_far.get(key, {}))
            if enumerated != closed:
                outcome = replay_class(law, n, key)
                outcome["classes"] = compared
                return outcome
            if n <= _TABLE_N:
                rows_at_n.append((key, enumerated, closed))
        rows_at_n.sort(key=lambda row: not row[1])
        rows = [_row(n, *row) for row in rows_at_n[:_TABLE_ROWS]] or rows
    if not compared:
        return {"outcome": "unknown", "reason": f"the formula speaks of no class up to N = {max_n}"}
    columns = ["N", *class_names(law), "states", "enumerated", "closed form"]
    return {"outcome": "passed", "classes": compared, "table": {"columns": columns, "rows": rows}}


def _row(n: int, key: tuple[Any, ...], enumerated: Coefficients, closed: Coefficients) -> list[str]:
    numbers = map(write_value, (n, *key, sum(enumerated)))
    return [*numbers, write_polynomial(enumerated), write_polynomial(closed)]
