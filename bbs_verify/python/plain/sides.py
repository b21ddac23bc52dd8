"""The two sides of a claim in plain Python, for showing why it failed."""

from collections.abc import Callable, Sequence
from typing import Any

from ...terms.evaluation import computing_on
from .comparisons import Comparison, comparison_log
from .rewriting import as_meant


def last_comparison(function: Callable[..., Any], arguments: Sequence[object]) -> Comparison | None:
    """The text and the sides of the last comparison that a failing function made."""
    log: list[Comparison] = []
    token = comparison_log.set(log)
    try:
        with computing_on("definitions"):
            result = as_meant(function)(*arguments)
    except Exception:  # The counterexample stands without its sides.
        return None
    finally:
        comparison_log.reset(token)
    return log[-1] if log and not result else None
