"""Two counting laws that have no closed form: a table, and an equidistribution."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from .laws import Counting, Formula, Key, Law
from .symbols import TUPLES
from .terms import Sort, Term, number


@dataclass(frozen=True)
class SameDistribution(Formula):
    """Stands for a closed form: the first half of the labels is distributed as the second half."""

    sides: tuple[str, str]
    """Each half as it is printed."""


def _no_classes(n: int) -> tuple[Key, ...]:
    return ()


def _silent(n: int, *key: object) -> None:
    return None


NO_FORMULA = Formula(_no_classes, _silent, _silent, None, "", "", (), "")
"""A table is a counting claim that says nothing of its classes."""


def same_distribution(law: Law, labels: Sequence[Term], left: str, right: str) -> Law:
    """The law that, on this one's domain, the two halves of the labels are equidistributed."""
    text = f"equidistributed({left}, {right})"
    formula = SameDistribution(_no_classes, _silent, _silent, None, text, "", (), "", (left, right))
    named = {f"label {k}": term for k, term in enumerate(labels, 1)}
    return replace(law, counting=Counting(named, number(0), formula))


def are_comparable(left: Sequence[Term], right: Sequence[Term]) -> bool:
    """Whether both have as many labels, and no number stands opposite a list or a truth value."""
    kinds = [[Sort.SEQUENCE if x.sort in TUPLES else x.sort for x in xs] for xs in (left, right)]
    return len(left) == len(right) and all(
        a is b or Sort.OBJECT in (a, b) for a, b in zip(*kinds, strict=True)
    )
