"""What a table asks for. It is swept as a counting claim with no formula."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..digests import digest
from ..errors import InputError
from ..notation.statements import read_values
from ..terms.distributions import NO_FORMULA
from ..terms.laws import Counting, Law
from ..terms.printing import write
from ..terms.system import PAPERS, reading_in
from ..terms.terms import STATE, PlainPython, Sort, Term, number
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
        reading, values = read_values(texts, self.over, self.system)
        law = reading.law
        _refuse_variables(law)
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
        return law, reading.domain, [echo for echo, _ in read]


def _refuse_variables(law: Law) -> None:
    if law.further:
        raise InputError(f"a table is over the states u alone, and has no {law.further[0].name}")
    if law.parameters:
        name = law.parameters[0].name
        raise InputError(
            f"each value of {name} has a table of its own; write a number in its place, as in E_2, "
            f"or add `{name} = 2` to the domain"
        )
