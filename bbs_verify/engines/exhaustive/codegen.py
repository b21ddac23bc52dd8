"""Writes, for each law, the Python source of one function that tries it on a batch of words.

    scan(endings, given, tables, rows, status) -> whether it ended on a counterexample

- `given` holds the batch's prefix and its number of sites, then each parameter's last value,
  and then each further state. Each word is that prefix, followed by one of the `endings`.
- `tables` is memory for the kernels.
- `rows` gets (length, parameters, labels, weight) for each case of a counting claim.
- `status` is updated after each word, so a word on which a kernel raises leaves no trace.

For each word there are nested loops, one for each parameter, with the statement innermost. A
subterm is computed once, and outside the loop of any parameter that it does not contain. Only what
is always defined is moved out in this way. To read an example, print `source_of(law).text`.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

from ...systems.line.packed.words import LARGEST
from ...terms.laws import Law
from ...terms.saturation import Known, always_defined, parameters_in, rises_with, stopping_test
from ...terms.symbols import TUPLES, build
from ...terms.system import PAPERS
from ...terms.terms import (
    FALSE,
    STATE,
    Sort,
    Term,
    conjuncts,
    further_state,
    number,
    parameter,
    substitute,
    subterms,
)
from .packing import write_call
from .writer import LoopCode, Writer, can_compile

WORDS_DONE, STATES, ROW_CELLS, PARAMETERS = range(4)
"""The places in `status`. From PARAMETERS on it holds those of a counterexample."""

# A law beyond one of these limits is swept without kernels.
_MOST_PARAMETERS = 3
_MOST_COUNTING_PARAMETERS = 2


@lru_cache(maxsize=256)
def source_of(law: Law) -> LoopCode | None:
    """None for a law that the kernels cannot compute."""
    most = _MOST_COUNTING_PARAMETERS if law.counting else _MOST_PARAMETERS
    if law.family.system != PAPERS or len(law.parameters) > most:
        return None
    if not can_compile(law.condition, law.statement, *row_terms(law)):
        return None
    if any(abs(p.least) > LARGEST // 2 for p in law.parameters):
        return None
    if any(term.sort not in (Sort.INTEGER, Sort.BOOLEAN, *TUPLES) for term in row_terms(law)):
        return None
    try:
        return _Loops(law).source()
    except RecursionError:
        return None


def row_terms(law: Law) -> list[Term]:
    """The columns of `rows`."""
    if not law.counting:
        return []
    parameters = [parameter(p.name) for p in law.parameters]
    labels, weight = law.counting.labels.values(), law.counting.weight
    return [build("length", STATE).term, *parameters, *labels, weight]


class _Loops(Writer):
    """Level j is the inside of the loop over the j-th parameter, and level 0 is that of u.

    A *stop flag* says that larger values of some parameters can show nothing new, at its level or
    any deeper one. `stop_2_1` is that of level 2 for parameter 1, and `stop_2_12` for parameters 1
    and 2 rising together. The loop over parameter j ends when `stop_j_j` is true.
    """

    def __init__(self, law: Law) -> None:
        super().__init__()
        self.law, self.order = law, [p.name for p in law.parameters]
        self.names |= {parameter(p): f"p{j}" for j, p in enumerate(self.order, 1)}
        for j, v in enumerate(law.further, 2 + len(self.order)):
            self.names[further_state(v.name)] = f"packed_word(given[{j}])"
        self.condition = conjuncts(law.condition)
        self.known = [Known(tuple((p.name, p.least) for p in law.parameters))]
        """What is known before each part of the condition, and after the last."""
        for part in self.condition:
            self.known.append(self.known[-1].also(part))
        # A sweep must not stop short of a place where the condition is undefined.
        self.stops_early = all(
            always_defined(part, known) or not parameters_in(part)
            for part, known in zip(self.condition, self.known, strict=False)
        )

    def source(self) -> LoopCode | None:
        self.write("inside = False")
        self.body(0, 0)
        self.write("states += inside")
        self.write_status("states")
        return self.function()

    def body(self, level: int, passed: int) -> None:
        """Write the rest of this level, where the first `passed` parts of the condition are true.

        Each part is tested in the outermost loop that has all its parameters, but in its turn.
        """
        known = self.known[passed]
        if passed < len(self.condition) and self.level(self.condition[passed]) <= level:
            part = self.condition[passed]
            with self.block(f"if {self.value(part, known)}:"):
                self.body(level, passed + 1)
            if level:
                with self.block("else:"):
                    self.set_flags(level, part, known)
        elif level < len(self.order):
            self.loop(level, passed)
        else:
            self.write("inside = True")
            with self.block(f"if not {self.value(self.law.statement, known)}:"):
                self.write(*(f"status[{PARAMETERS + j}] = p{j + 1}" for j in range(level)))
                self.write_status("states + 1")
                self.write("return True")
            self.add_row(known)
            self.set_flags(level, None if self.law.counting else self.law.statement, known)

    def loop(self, level: int, passed: int) -> None:
        """Write the loop over the next parameter, after what can be computed before it."""
        known, name = self.known[passed], self.order[level]
        least, powers = self.law.parameters[level].least, {}
        for term in subterms(*self.terms_ahead(passed)):
            if self.level(term) <= level and always_defined(term, known):
                self.value(term, known)
            elif self.is_growing_power(term, level + 1) and always_defined(term, known):
                powers[term] = self.variable()
                first = substitute(term, {parameter(name): number(least)})
                self.write(f"{powers[term]} = {self.value(first, known)}")
        # An outer parameter may stop only if every turn of this loop says so, and also the turns
        # that it leaves out, for which the outer parameter and this one rise together.
        outer = self.subsets(level)
        self.write(*(f"{self.flag(level, rising)} = True" for rising in outer))
        with self.block(f"for p{level + 1} in range({least}, given[{level + 2}] + 1):"):
            self.names |= powers
            self.body(level + 1, passed)
            for rising in outer:
                self.write(f"{self.flag(level, rising)} &= {self.flag(level + 1, rising)}")
            with self.block(f"if {self.flag(level + 1, frozenset([name]))}:"):
                for rising in outer:
                    beyond = self.flag(level + 1, rising | {name})
                    self.write(f"{self.flag(level, rising)} &= {beyond}")
                self.write("break")
            for term, x in powers.items():
                once = [x, "1", *(self.value(capacity, known) for capacity in term.arguments[2:])]
                self.write(f"{x} = {write_call(term.operator, term.sort, once)}")

    def set_flags(self, level: int, deciding: Term | None, known: Known) -> None:
        """`deciding` is the statement, which is true, or a part of the condition that is false."""
        for rising in self.subsets(level):
            test = self.test(deciding, rising, known)
            self.write(f"{self.flag(level, rising)} = {self.value(test, known)}")

    def test(self, deciding: Term | None, rising: frozenset[str], known: Known) -> Term:
        """Never true without a deciding term, as in a counting claim, where each case counts."""
        test = stopping_test(deciding, rising, known) if deciding and self.stops_early else FALSE
        # An operator's row may state its test with another operator, which has no kernel.
        return test if can_compile(test) else FALSE

    def terms_ahead(self, passed: int) -> Iterator[Term]:
        """All that is still to be computed, after so many parts of the condition."""
        parts = [*self.condition, self.law.statement]
        for part, known in zip(parts[passed:], self.known[passed:], strict=True):
            yield part
            if not (self.law.counting and part is self.law.statement):
                yield from (self.test(part, S, known) for S in self.subsets(len(self.order)))
        yield from row_terms(self.law)

    def is_growing_power(self, term: Term, level: int) -> bool:
        """Whether it is Φ^(n + c)(x) or T^(n + c)(x): a turn of the loop over n adds one step."""
        if term.operator not in ("phi10", "phi01", "after") or self.level(term) != level:
            return False
        x, times, *capacity = term.arguments
        outside = all(self.level(part) < level for part in (x, *capacity))
        return outside and rises_with(times, self.order[level - 1])

    def add_row(self, known: Known) -> None:
        for term in row_terms(self.law):
            cell = self.value(term, known)
            cell = f"packed_narrow({cell})" if term.sort in TUPLES else cell
            self.write(f"rows[cells] = {cell}", "cells += 1")

    def write_status(self, states: str) -> None:
        self.write(f"status[{WORDS_DONE}] = index + 1", f"status[{STATES}] = {states}")
        if self.law.counting:
            self.write(f"status[{ROW_CELLS}] = cells")

    def level(self, term: Term) -> int:
        names = parameters_in(term)
        return max((j for j, name in enumerate(self.order, 1) if name in names), default=0)

    def subsets(self, level: int) -> list[frozenset[str]]:
        """Each nonempty set of the parameters up to this level."""
        sizes = range(1, level + 1)
        return [frozenset(S) for size in sizes for S in combinations(self.order[:level], size)]

    def flag(self, level: int, rising: frozenset[str]) -> str:
        members = "".join(str(j) for j, name in enumerate(self.order, 1) if name in rising)
        return f"stop_{level}_{members}"
