"""What a table asks for. It is swept as a counting claim with no formula."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from typing import Any

from ..digests import digest
from ..errors import InputError
from ..notation.statements import read_values
from ..terms.distributions import NO_FORMULA
from ..terms.laws import Counting, Law, Parameter
from ..terms.operators import applied
from ..terms.printing import write
from ..terms.system import PAPERS, reading_in
from ..terms.terms import STATE, PlainPython, Sort, Term, conjunction, number, parameter
from .claims import Claim
from .labels import Statistic

Given = str | Callable[..., Any]
"""A statistic in the notation of conjectures, or as a function of u."""

_NO_LABELS = (Sort.STATE, Sort.ARCS, Sort.CONFIGURATION)


@dataclass(frozen=True)
class Tabulated:
    statistics: tuple[Given, ...]
    weight: Given | None = None
    over: str = "U"
    system: str = PAPERS
    lengths: tuple[int, ...] = ()
    """The rows, if it `mentions_n`. N is then the law's one parameter, and takes these values."""

    def __getstate__(self) -> dict[str, object]:
        """A worker reads it again, since a term in plain Python does not pickle."""
        return {name: x for name, x in vars(self).items() if name != "_read"}

    @property
    def id(self) -> str:
        """Tables that share a folder of checkpoints must not share a name."""
        return f"table-{digest(ascii(self))[:8]}"

    @property
    def has_functions(self) -> bool:
        return any(map(callable, (*self.statistics, self.weight)))

    @property
    def mentions_n(self) -> bool:
        texts = (x for x in (*self.statistics, self.weight, self.over) if isinstance(x, str))
        return any(re.search(r"(?<![A-Za-z])N(?![A-Za-z])", text) for text in texts)

    @property
    def law(self) -> Law:
        return self._read[0]

    @property
    def domain(self) -> str:
        return self._read[1]

    @property
    def echoes(self) -> list[str]:
        """Each statistic as it was read, and then the weight."""
        return self._read[2]

    def claim(self) -> Claim:
        return Claim(self.id, "", lambda u: True, lambda: self.law, parameters=())

    @cached_property
    def _read(self) -> tuple[Law, str, list[str]]:
        given = [*self.statistics, *([] if self.weight is None else [self.weight])]
        texts = [x for x in given if isinstance(x, str)]
        over = self.over
        if self.mentions_n:  # Declared first, or `N = 2*balls` would define N and ask nothing.
            over = "N ≥ 0" if over == "U" else f"N ≥ 0, {over}"
        reading, values = read_values(texts, over, self.system)
        _refuse_variables(reading.law)
        law = _at_rows(reading.law, self.lengths) if self.lengths else reading.law
        typed, read = iter(values), list[tuple[str, Term]]()
        for x in given:
            if isinstance(x, str):
                read.append(next(typed))
                continue
            with reading_in(self.system):
                (term,), originals = Statistic("by", x, (STATE,)).read(law)
            law = replace(law, originals=(*law.originals, *originals))
            name = f"{x.__name__.strip('<>')}(u)"
            read.append((name if isinstance(term, PlainPython) else write(term), term))
        for echo, term in read:
            if term.sort in _NO_LABELS:
                raise InputError(
                    f"{echo} is no statistic: a table takes integers, truth values, and lists of "
                    "integers such as μ(u)"
                )
        terms = [term for _, term in read]
        weight = number(0) if self.weight is None else terms.pop()
        if weight.sort not in (Sort.INTEGER, Sort.OBJECT):
            raise InputError(f"a weight is a power of q, and {read[-1][0]} is no integer")
        labels = {f"label {k}": term for k, term in enumerate(terms, 1)}
        law = replace(law, counting=Counting(labels, weight, NO_FORMULA))
        return law, reading.domain.removesuffix(", N ≥ 0"), [echo for echo, _ in read]


def _at_rows(law: Law, lengths: Sequence[int]) -> Law:
    """Each state is taken once for each row N that it belongs to, and so in one sweep."""
    n, length = parameter("N"), applied(law.system.operator("length"), STATE)
    tests = [applied("equal" if law.system.fixed_length else "at_most", length, n)]
    tests.append(applied("at_most", n, lengths[-1]))
    if len(lengths) <= lengths[-1] - lengths[0]:
        tests.append(reduce(partial(applied, "either"), (applied("equal", n, k) for k in lengths)))
    return replace(
        law,
        parameters=(Parameter("N", max(lengths[0], law.parameters[0].least)),),
        domain=conjunction(*tests, law.domain),
        condition=conjunction(*tests, law.condition),
    )


def _refuse_variables(law: Law) -> None:
    if law.further:
        raise InputError(f"a table is over the states u alone, and has no {law.further[0].name}")
    if name := next((p.name for p in law.parameters if p.name != "N"), None):
        raise InputError(
            f"each value of {name} has a table of its own; write a number in its place, as in E_2, "
            f"or add `{name} = 2` to the domain"
        )
