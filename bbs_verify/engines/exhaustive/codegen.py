"""One function for each law, written out as Python source that calls the kernels.

    scan(endings, given, tables, rows, status) -> whether it ended on a counterexample

It takes the words of a batch in turn. `given` holds the batch's prefix and sites, and then the last
value of each parameter. For a counting claim it adds (length, parameters, labels, weight) to
`rows`. After each word it updates `status`, so a word on which a kernel raises leaves no trace.

A subterm is computed once, outside the loop of any parameter that it does not contain. Only what
is always defined is computed sooner than `Evaluation` would.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from ...backends.packed.words import LARGEST
from ...boxball.state import State, sites
from ...language.laws import Law
from ...language.operators import row_of
from ...language.symbols import build
from ...language.terms import (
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
from .early_stopping import Known, always_defined, keeps_step, parameters_in, settled
from .packing import has_packed, pack, tables_needed, write_call

WORDS_DONE, STATES, ROW_CELLS, PARAMETERS = range(4)
"""The places in `status`. From PARAMETERS on it holds those of a counterexample."""

_MOST_PARAMETERS = 3
_MOST_TALLIED_PARAMETERS = 2
_MOST_TERMS = 500
_LONGEST_CONSTANT = 60


@dataclass(frozen=True)
class Source:
    text: str
    tables: int


@lru_cache(maxsize=256)
def source_of(law: Law) -> Source | None:
    """None for a law that has no packed reading."""
    terms = list(subterms(law.condition, law.statement, *row_terms(law)))
    most = _MOST_TALLIED_PARAMETERS if law.counting else _MOST_PARAMETERS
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
    if not law.counting:
        return []
    parameters = [parameter(p.name) for p in law.parameters]
    return [
        build("length", STATE).term,
        *parameters,
        *law.counting.labels.values(),
        law.counting.weight,
    ]


def _fits(term: Term) -> bool:
    match term:
        case Term("state") | Variable() | Constant(None):
            return True
        case Constant(State() as u):
            return sites(u) <= _LONGEST_CONSTANT
        case Constant(value):
            return isinstance(value, int) and abs(value) <= LARGEST
    bounded = term.arguments[:-1] if row_of(term).may_be_unbounded else term.arguments
    return has_packed(term.operator) and UNBOUNDED not in bounded


class _Writer:
    """Level j is the inside of the loop over the j-th parameter, and level 0 is that of u.

    At each level, the variable `fine_j_S` says that nothing need be evaluated, there or at any
    deeper level, for larger values of the parameters S.
    """

    def __init__(self, law: Law) -> None:
        self.law, self.order = law, [p.name for p in law.parameters]
        self.lines: list[str] = []
        self.indent = "        "
        self.variables = self.tables = 0
        self.names = {STATE: "u"} | {parameter(p): f"p{j}" for j, p in enumerate(self.order, 1)}
        self.condition = conjuncts(law.condition)
        self.known = [Known(law.parameters)]
        """Before each part of the condition, and after the last."""
        for part in self.condition:
            self.known.append(self.known[-1].also(part))
        # A sweep must not stop short of a place where the condition is undefined.
        self.stops_early = all(
            always_defined(part, known) or not parameters_in(part)
            for part, known in zip(self.condition, self.known, strict=False)
        )

    def source(self) -> Source:
        self.write("u = word(prefix | endings[index] << sites)", "inside = False")
        self.point(0, 0)
        self.write("states += inside")
        self.commit("states")
        head = ["def scan(endings, given, tables, rows, status):"]
        head += ["    prefix, sites, states, cells = given[0], given[1], 0, 0"]
        head += [f"    table{k} = tables[{k}]" for k in range(self.tables)]
        head += ["    for index in range(len(endings)):"]
        return Source("\n".join([*head, *self.lines, "    return False\n"]), self.tables)

    def point(self, level: int, passed: int) -> None:
        """What follows at this level, once so many parts of the condition are true."""
        known = self.known[passed]
        if passed < len(self.condition) and self.level(self.condition[passed]) <= level:
            part = self.condition[passed]
            with self.block(f"if {self.value(part, known)}:"):
                self.point(level, passed + 1)
            if level:
                with self.block("else:"):
                    self.judge(level, part, known)
        elif level < len(self.order):
            self.loop(level, passed)
        else:
            self.write("inside = True")
            with self.block(f"if not {self.value(self.law.statement, known)}:"):
                self.write(*(f"status[{PARAMETERS + j}] = p{j + 1}" for j in range(level)))
                self.commit("states + 1")
                self.write("return True")
            self.add_row(known)
            self.judge(level, None if self.law.counting else self.law.statement, known)

    def loop(self, level: int, passed: int) -> None:
        known, name = self.known[passed], self.order[level]
        least, powers = self.law.parameters[level].least, {}
        for term in subterms(*self.terms_ahead(passed)):
            if self.level(term) <= level and always_defined(term, known):
                self.value(term, known)
            elif self.is_growing_power(term, level + 1) and always_defined(term, known):
                powers[term] = self.variable()
                first = substitute(term, {parameter(name): number(least)})
                self.write(f"{powers[term]} = {self.value(first, known)}")
        outer = self.subsets(level)
        self.write(*(f"{self.fine(level, rising)} = True" for rising in outer))
        with self.block(f"for p{level + 1} in range({least}, given[{level + 2}] + 1):"):
            self.names |= powers
            self.point(level + 1, passed)
            for rising in outer:
                self.write(f"{self.fine(level, rising)} &= {self.fine(level + 1, rising)}")
            with self.block(f"if {self.fine(level + 1, frozenset([name]))}:"):
                for rising in outer:
                    beyond = self.fine(level + 1, rising | {name})
                    self.write(f"{self.fine(level, rising)} &= {beyond}")
                self.write("break")
            self.write(*(f"{x} = {term.operator}({x}, 1)" for term, x in powers.items()))

    def judge(self, level: int, deciding: Term | None, known: Known) -> None:
        """`deciding` is the statement, which is true, or a part of the condition that is false."""
        for rising in self.subsets(level):
            test = self.test(deciding, rising, known)
            self.write(f"{self.fine(level, rising)} = {self.value(test, known)}")

    def test(self, deciding: Term | None, rising: frozenset[str], known: Known) -> Term:
        return settled(deciding, rising, known) if deciding and self.stops_early else FALSE

    def terms_ahead(self, passed: int) -> Iterator[Term]:
        parts = [*self.condition, self.law.statement]
        for part, known in zip(parts[passed:], self.known[passed:], strict=True):
            yield part
            if not (self.law.counting and part is self.law.statement):
                yield from (self.test(part, S, known) for S in self.subsets(len(self.order)))
        yield from row_terms(self.law)

    def is_growing_power(self, term: Term, level: int) -> bool:
        """Φ^(n + c)(x), which each turn of the loop over n takes one step further."""
        if term.operator not in ("phi10", "phi01") or self.level(term) != level:
            return False
        x, times = term.arguments
        return self.level(x) < level and keeps_step(times, self.order[level - 1])

    def value(self, term: Term, known: Known) -> str:
        """The name of the term's value, after the lines that compute it."""
        if isinstance(term, Constant):
            constant = pack(term.value, term.sort)
            return f"word({constant})" if term.sort is Sort.STATE else f"({constant})"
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
            arguments = [self.value(argument, known) for argument in (*x.arguments, last)]
            self.write(f"{name} = moved_riggings_of({', '.join(arguments)})")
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
            cell = f"narrow({cell})" if term.sort is Sort.SEQUENCE else cell
            self.write(f"rows[cells] = {cell}", "cells += 1")

    def commit(self, states: str) -> None:
        self.write(f"status[{WORDS_DONE}] = index + 1", f"status[{STATES}] = {states}")
        if self.law.counting:
            self.write(f"status[{ROW_CELLS}] = cells")

    def level(self, term: Term) -> int:
        return max((self.order.index(name) + 1 for name in parameters_in(term)), default=0)

    def subsets(self, level: int) -> list[frozenset[str]]:
        sizes = range(1, level + 1)
        return [frozenset(S) for size in sizes for S in combinations(self.order[:level], size)]

    def fine(self, level: int, rising: frozenset[str]) -> str:
        members = "".join(str(j) for j, name in enumerate(self.order, 1) if name in rising)
        return f"fine_{level}_{members}"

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
