"""The `exhaustive` engine on a list of values: a worked example, or an identity at each N."""

from ..catalogue.finding import Reference
from ..python.plain.comparisons import same
from ..python.plain.rewriting import as_meant
from ..results.records import Counterexample, Outcome, Reach, with_reach
from ..terms.evaluation import Backend, computing_on
from ..terms.laws import Values
from ..terms.printing import write_value
from .jobs import Settings


def run(reference: Reference, settings: Settings) -> Outcome:
    """Compares on the definitions, which decide, and then on the runs, which must agree."""
    claim, max_n = reference.load(), settings.max_n
    values = claim.content
    assert isinstance(values, Values)
    if claim.guarded:
        values = Values(as_meant(values.comparisons), values.takes_n)
    count, found = _compare(values, max_n, "definitions")
    reach: Reach = {"values": count}
    if values.takes_n:
        reach["max_n"] = max_n
    if found:
        return with_reach(reach, {"outcome": "refuted", "counterexample": found})
    if not count:
        return with_reach(reach, {"outcome": "unknown", "reason": "there is nothing to compare"})
    if found := _compare(values, max_n, "runs")[1]:
        reason = f"{found['relation']} holds on the definitions, but the runs give {found['left']}"
        return {"outcome": "error", "reason": reason}
    return with_reach(reach, {"outcome": "passed"})


def _compare(values: Values, max_n: int, backend: Backend) -> tuple[int, Counterexample | None]:
    """How many values were compared, up to the first that differs, and that one."""
    count = 0
    for arguments in [(n,) for n in range(max_n + 1)] if values.takes_n else [()]:
        with computing_on(backend):
            comparisons = values.comparisons(*arguments)
        for label, (left, right) in comparisons.items():
            count += 1
            if not same(left, right):
                return count, {
                    "state": None,
                    "parameters": dict(zip("N", arguments, strict=False)),
                    "left": write_value(left),
                    "right": write_value(right),
                    "relation": label,
                }
    return count, None
