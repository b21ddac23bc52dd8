"""The labels and the weight of a counting claim: reading them, and the classes to be tried."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import islice
from operator import index
from typing import Any

from ..errors import InputError
from ..python.plain.rewriting import as_meant
from ..python.reading import Function, read_value
from ..systems.line.library.enumeration import block_shapes, partitions
from ..terms.evaluation import Evaluation
from ..terms.laws import Label, Law, Original
from ..terms.symbols import NotATerm, is_symbolic, term_of
from ..terms.terms import PlainPython, Sort, Term, number

_LABEL_SORTS = (Sort.INTEGER, Sort.SEQUENCE, Sort.BOOLEAN)

_SAMPLE_LENGTH = 8
"""The states up to this length show what kind of values a label takes."""


def as_label(value: Any) -> Label:
    """In Python's own types, so that equal labels are equal however they were computed.

    >>> as_label([2, 1]), as_label(True)
    ((2, 1), True)
    """
    if type(value) is int:
        return value
    try:
        if isinstance(value, (tuple, list)):
            return tuple(map(index, value))
        # By name, since NumPy's bool is no subclass of Python's.
        return bool(value) if type(value).__name__ in ("bool", "bool_") else index(value)
    except TypeError:
        raise InputError(
            f"a label is an integer, a truth value or a tuple of integers, not {value!r}"
        ) from None


@dataclass(frozen=True)
class Statistic:
    """A function given as `by` or `weight`, with its arguments: u, and perhaps parameters."""

    option: str
    function: Function
    arguments: tuple[Term, ...]
    count: int = 1
    """How many labels it gives. Several come as a tuple."""

    def read(self, law: Law) -> tuple[list[Term], list[Original]]:
        """Its terms, and the function that each must agree with. What is no term stays Python."""
        least = {p.name: p.least for p in law.parameters}
        try:
            terms = self._terms(read_value(self.function, self.arguments, least))
        except (Exception, NotATerm) as error:  # An error of its own comes again at some state.
            why = f"reading it raised {type(error).__name__}"
            reason = f"it uses {error}" if isinstance(error, NotATerm) else why
            plain = [self._plain(k, f"`{self.option}`: {reason}") for k in range(self.count)]
            return [self._of_sort(part, self._sort_of(part, law)) for part in plain], []
        own = [self._of_sort(self._plain(k, ""), term.sort) for k, term in enumerate(terms)]
        return terms, [Original(*pair, law.domain) for pair in zip(own, terms, strict=True)]

    def _terms(self, value: object) -> list[Term]:
        terms = [*map(term_of, self._parts(value))]
        for term in terms:
            if term.sort not in (_LABEL_SORTS if self.option == "by" else (Sort.INTEGER,)):
                raise NotATerm(f"a {term.sort.value} as its value")
        return terms

    def _parts(self, value: object) -> Sequence[object]:
        if self.count == 1:
            return [value]
        if is_symbolic(value) and type(value) not in (tuple, list):
            raise NotATerm("the entries of a sequence as labels")
        if not isinstance(value, tuple | list) or len(value) != self.count:
            raise InputError(f"the closed form takes {self.count} labels, but `by` gave {value!r}")
        return value

    def _plain(self, place: int, reason: str) -> PlainPython:
        """One of its values. Among several, the place is a last argument that tells them apart."""
        rewritten = cache(lambda: as_meant(self.function))

        def run(*values: object) -> Any:
            return self._parts(rewritten()(*values[: len(self.arguments)]))[place]

        arguments = (*self.arguments, *[number(place)] * (self.count > 1))
        return PlainPython(
            "python", Sort.INTEGER, arguments, function=self.function, reason=reason, run=run
        )

    def _sort_of(self, plain: PlainPython, law: Law) -> Sort:
        """Judged from its values on short states, by choice those of the domain."""
        values = _sample(plain, law, law.domain) or _sample(plain, law)
        if self.option != "by" or not values:
            return Sort.INTEGER
        if all(type(value) is bool for value in values):
            return Sort.BOOLEAN
        return Sort.SEQUENCE if type(values[0]) is tuple else Sort.INTEGER

    def _of_sort(self, plain: PlainPython, sort: Sort) -> PlainPython:
        """The same, refusing a value of another kind."""

        def run(*values: object) -> Any:
            value = plain.run(*values)
            if self.option == "weight" and not hasattr(value, "__index__"):
                raise InputError(f"`weight` must give an integer, not {value!r}")
            label = as_label(value)
            if sort is Sort.INTEGER and isinstance(label, int):
                return int(label)
            if type(label) is not {Sort.BOOLEAN: bool, Sort.SEQUENCE: tuple}.get(sort):
                raise InputError(f"`by` gave {value!r} here, and another kind of label elsewhere")
            return label

        return replace(plain, sort=sort, run=run)


def _sample(label: Term, law: Law, *conditions: Term) -> list[Label]:
    """Its values on the short states that meet the conditions, at the least parameters."""
    least, values = {p.name: p.least for p in law.parameters}, []
    for u in islice(law.system.states(_SAMPLE_LENGTH), 2 ** (_SAMPLE_LENGTH + 1)):
        value = Evaluation(u, least, "runs")
        with suppress(Exception):  # The sweep reports it, if the state is in the domain.
            if all(map(value, conditions)):
                values.append(as_label(value(label)))
    return values


_Sequences = Callable[[int], Iterable[tuple[int, ...]]]
"""Lists the sequences up to a size."""


class Ranges:
    """The labels that are tried at each N whether or not a state has them."""

    def __init__(self, law: Law, labels: Iterable[Term]) -> None:
        self._law, self._labels = law, list(labels)

    def at(self, n: int) -> Iterator[tuple[Label, ...]]:
        return _combined(self._kinds, n, n)

    @cached_property
    def _kinds(self) -> list[Sort | _Sequences]:
        """For each label its sort, or for a sequence the function that lists its values."""
        return [
            _listing(_sample(label, self._law)) if label.sort is Sort.SEQUENCE else label.sort
            for label in self._labels
        ]


def _listing(sample: Sequence[Label]) -> _Sequences:
    """Partitions or compositions, if the label takes all the small ones and only positive parts."""
    parts = [part for label in sample if isinstance(label, tuple) for part in label]
    if not {*_partitions_up_to(3)} <= {*sample} or min(parts) < 1:
        return lambda size: ()
    return block_shapes if (1, 2) in sample else _partitions_up_to


def _partitions_up_to(size: int) -> Iterator[tuple[int, ...]]:
    return (lam for total in range(size + 1) for lam in partitions(total))


def _combined(kinds: Sequence[Sort | _Sequences], n: int, size: int) -> Iterator[tuple[Label, ...]]:
    """Several sequences share the `size`, or there would be far more classes than states."""
    if not kinds:
        return iter([()])
    first, *others = kinds
    values: Iterable[Label] = (False, True) if first is Sort.BOOLEAN else range(n + 2)
    values = values if isinstance(first, Sort) else first(size)
    if not others:
        return zip(values)
    return (
        (label, *rest)
        for label in values
        for rest in _combined(others, n, size - sum(label) if isinstance(label, tuple) else size)
    )
