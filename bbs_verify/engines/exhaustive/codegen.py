"""Writes, for each law, the Python source of one function that tries it on a batch of words.

    scan(endings, given, tables, rows, status) -> whether it ended on a counterexample

- `given` holds the batch's prefix and its number of sites, and then each parameter's last value.
  Each word is that prefix, followed by one of the `endings`.
- `tables` is memory for the kernels.
- `rows` gets (length, parameters, labels, weight) for each case of a counting claim.
- `status` is updated after each word, so a word on which a kernel raises leaves no trace.

For each word there are nested loops, one for each parameter, with the statement innermost. A
subterm is computed once, and outside the loop of any parameter that it does not contain. Only what
is always defined is moved out in this way. To read an example, print `source_of(law).text`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from ...systems.line.library.state import State, sites
from ...systems.line.packed.words import LARGEST
from ...terms.laws import Law
from ...terms.operators import row_of
from ...terms.symbols import build
from ...terms.terms import (
    FALSE,
    STATE,
    UNBOUNDED,
    Constant,
    Sort,
    Term,
    Variable,
    conjuncts,
    number,
    parameter,
    substitute,
    subterms,
)
from .early_stopping import Known, always_defined, parameters_in, rises_with, stopping_test
from .packing import WORDS, has_packed, pack, tables_needed, write_call

WORDS_DONE, STATES, ROW_CELLS, PARAMETERS = range(4)
"""The places in `status`. From PARAMETERS on it holds those of a counterexample."""

# A law beyond one of these limits is swept without kernels.
_MOST_PARAMETERS = 3
_MOST_COUNTING_PARAMETERS = 2
_MOST_TERMS = 500
_LONGEST_CONSTANT = 60


@dataclass(frozen=True)
class Source:
    text: str
    tables: int
    """How many tables its kernels write in."""


@lru_cache(maxsize=256)
def source_of(law: Law) -> Source | None:
    """None for a law that the kernels cannot compute."""
    terms = list(subterms(law.condition, law.statement, *row_terms(law)))
    most = _MOST_COUNTING_PARAMETERS if law.counting else _MOST_PARAMETERS
    if len(terms) > _MOST_TERMS or len(law.parameters) > most or not all(map(_fits, terms)):
        return None
    if any(abs(p.least) > LARGEST // 2 for p in law.parameters):
        return None
    if any(term.sort not in (Sort.INTEGER, Sort.SEQUENCE) for term in row_terms(law)):
        return None
    try:
        source = _Writer(law).source()
        compile(source.text, "<scan>", "exec")
    except (RecursionError, IndentationError):  # It nests deeper than Python allows.
        return None
    return source


def row_terms(law: Law) -> list[Term]:
    """The columns of `rows`."""
    if not law.counting:
        return []
    parameters = [parameter(p.name) for p in law.parameters]
    labels, weight = law.counting.labels.values(), law.counting.weight
    return [build("length", STATE).term, *parameters, *labels, weight]


def _fits(term: Term) -> bool:
    """Whether generated code can compute this term, given its arguments."""
    match term:
        case Term("state") | Variable() | Constant(None):
            return True
        case Constant(State() as u):
            return sites(u) <= _LONGEST_CONSTANT
        case Constant(tuple(entries)):
            try:
                packed = pack(entries, term.sort)
            except (OverflowError, ValueError):
                return False
            return isinstance(packed, int) and packed.bit_length() <= _LONGEST_CONSTANT
        case Constant(value):
            return isinstance(value, int) and abs(value) <= LARGEST
    bounded = term.arguments[:-1] if row_of(term).may_be_unbounded else term.arguments
    return has_packed(term.operator) and UNBOUNDED not in bounded


class _Writer:
    """Level j is the inside of the loop over the j-th parameter, and level 0 is that of u.

    A *stop flag* says that larger values of some parameters can show nothing new, at its level or
    any deeper one. `stop_2_1` is that of level 2 for parameter 1, and `stop_2_12` for parameters 1
    and 2 rising together. The loop over parameter j ends when `stop_j_j` is true.
    """

    def __init__(self, law: Law) -> None:
        self.law, self.order = law, [p.name for p in law.parameters]
        self.lines: list[str] = []
        self.indent = "        "
        self.variables = self.tables = 0
        self.names = {STATE: "u"} | {parameter(p): f"p{j}" for j, p in enumerate(self.order, 1)}
        """The variable that holds each term computed so far."""
        self.condition = conjuncts(law.condition)
        self.known = [Known(law.parameters)]
        """What is known before each part of the condition, and after the last."""
        for part in self.condition:
            self.known.append(self.known[-1].also(part))
        # A sweep must not stop short of a place where the condition is undefined.
        self.stops_early = all(
            always_defined(part, known) or not parameters_in(part)
            for part, known in zip(self.condition, self.known, strict=False)
        )

    def source(self) -> Source:
        self.write("u = packed_word(prefix | endings[index] << sites)", "inside = False")
        self.body(0, 0)
        self.write("states += inside")
        self.write_status("states")
        head = ["def scan(endings, given, tables, rows, status):"]
        head += ["    prefix, sites, states, cells = given[0], given[1], 0, 0"]
        head += [f"    table{k} = tables[{k}]" for k in range(self.tables)]
        head += ["    for index in range(len(endings)):"]
        return Source("\n".join([*head, *self.lines, "    return False\n"]), self.tables)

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
        return test if all(map(_fits, subterms(test))) else FALSE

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

    def value(self, term: Term, known: Known) -> str:
        """The name of the term's value, after the lines that compute it."""
        if isinstance(term, Constant):
            constant = pack(term.value, term.sort)
            return f"packed_word({constant})" if term.sort in WORDS else f"({constant})"
        if term not in self.names:
            self.names[term] = self.compute(term, known)
        return self.names[term]

    def compute(self, term: Term, known: Known) -> str:
        name, x, last = self.variable(), term.arguments[0], term.arguments[-1]
        if term.operator in ("both", "either") and not always_defined(last, known):
            self.write(f"{name} = {self.value(x, known)}")
            with self.block(f"if {name}:" if term.operator == "both" else f"if not {name}:"):
                self.write(f"{name} = {self.value(last, known)}")
        elif (term.operator, x.operator) == ("sigma", "riggings_of"):
            # In one step, since the riggings may be below -1, which no word can hold.
            arguments = [self.value(argument, known) for argument in (*x.arguments, last)]
            self.write(f"{name} = {write_call('moved_riggings_of', x.sort, arguments)}")
        else:
            arguments = [self.value(argument, known) for argument in term.arguments]
            for _ in range(tables_needed(term.operator)):
                arguments.append(f"table{self.tables}")
                self.tables += 1
            self.write(f"{name} = {write_call(term.operator, x.sort, arguments)}")
        return name

    def add_row(self, known: Known) -> None:
        for term in row_terms(self.law):
            cell = self.value(term, known)
            cell = f"packed_narrow({cell})" if term.sort is Sort.SEQUENCE else cell
            self.write(f"rows[cells] = {cell}", "cells += 1")

    def write_status(self, states: str) -> None:
        self.write(f"status[{WORDS_DONE}] = index + 1", f"status[{STATES}] = {states}")
        if self.law.counting:
            self.write(f"status[{ROW_CELLS}] = cells")

    def level(self, term: Term) -> int:
        return max((self.order.index(name) + 1 for name in parameters_in(term)), default=0)

    def subsets(self, level: int) -> list[frozenset[str]]:
        """Each nonempty set of the parameters up to this level."""
        sizes = range(1, level + 1)
        return [frozenset(S) for size in sizes for S in combinations(self.order[:level], size)]

    def flag(self, level: int, rising: frozenset[str]) -> str:
        members = "".join(str(j) for j, name in enumerate(self.order, 1) if name in rising)
        return f"stop_{level}_{members}"

    def variable(self) -> str:
        self.variables += 1
        return f"t{self.variables}"

    def write(self, *lines: str) -> None:
        self.lines += [self.indent + line for line in lines]

    @contextmanager
    def block(self, head: str) -> Iterator[None]:
        """What is computed inside is forgotten after it, since it may not have been run."""
        self.write(head)
        indent, names = self.indent, dict(self.names)
        self.indent += "    "
        yield
        self.indent, self.names = indent, names
