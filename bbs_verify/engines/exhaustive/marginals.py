"""Decides `equidistributed(a, b)`: in the joint table of a and b, both margins are the same."""

from collections import Counter
from collections.abc import Iterable, Mapping

from ...catalogue.labels import as_label
from ...results.records import Counterexample, Outcome
from ...terms.distributions import SameDistribution
from ...terms.evaluation import Evaluation
from ...terms.laws import Key, Law
from ...terms.printing import write_value
from ..replay import LONGEST_CLASS
from .histogram import AgreedLengths, Histogram


def compare(
    law: Law, before: AgreedLengths, lengths: int, histograms: Mapping[int, Histogram]
) -> AgreedLengths | Outcome:
    """As `classes.compare`. Margins that agree at each length agree at every N."""
    classes = before.classes
    for n in range(before.lengths, lengths):
        joint = histograms.get(n, Histogram()).sums()
        left, right = _margins(law, ((key, sum(counts)) for key, counts in joint))
        if differing := (left - right) | (right - left):
            first = min(differing, key=lambda key: [(type(x) is tuple, x) for x in key])
            return _replay(law, n, first)
        classes += len(left)
    return AgreedLengths(lengths, classes)


def _margins(law: Law, joint: Iterable[tuple[Key, int]]) -> tuple[Counter[Key], Counter[Key]]:
    """The keys of both begin with the parameters."""
    assert law.counting
    start = len(law.parameters)
    middle = start + len(law.counting.labels) // 2
    left, right = Counter[Key](), Counter[Key]()
    for key, count in joint:
        left[key[:middle]] += count
        right[key[:start] + key[middle:]] += count
    return left, right


def _replay(law: Law, n: int, key: Key) -> Outcome:
    """`refuted` if, on the definitions, the two sides take this value unequally often at N = n."""
    assert law.counting
    formula = law.counting.formula
    assert isinstance(formula, SameDistribution)
    parameters = {p.name: x for p, x in zip(law.parameters, key, strict=False)}
    labels = key[len(parameters) :]
    shown: dict[str, int | str] = {"N": n}
    for name, x in (parameters | {"value": labels if len(labels) > 1 else labels[0]}).items():
        shown[name] = x if type(x) is int else write_value(x)
    place = ", ".join(f"{name} = {x}" for name, x in shown.items())
    if n > LONGEST_CLASS:
        reason = f"the counts at {place} differ, and are too large to replay on the definitions"
        return {"outcome": "error", "reason": reason}
    joint = Counter[Key]()
    for u in law.system.generate(law.family, n):
        value = Evaluation(u, parameters, "definitions")
        if (not law.system.fixed_length or u.width == n) and value(law.domain):
            found = (as_label(value(term)) for term in law.counting.labels.values())
            joint[*parameters.values(), *found] += 1
    counts = [margin[key] for margin in _margins(law, joint.items())]
    if counts[0] == counts[1]:
        reason = f"the counterexample {place} does not replay on the definitions"
        return {"outcome": "error", "reason": reason}
    left, right = (
        f"{side} = {shown['value']} on {count:,} state{'s' * (count != 1)}"
        for side, count in zip(formula.sides, counts, strict=True)
    )
    counterexample: Counterexample = {
        "state": None,
        "parameters": shown,
        "left": left,
        "right": right,
        "relation": formula.text,
    }
    return {"outcome": "refuted", "counterexample": counterexample}
