"""Writes the lines of generated code that compute a term with the kernels."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ...systems.line.library.state import State, sites
from ...systems.line.packed.words import LARGEST
from ...terms.binders import opened
from ...terms.bounds import lowest_entry
from ...terms.operators import row_of
from ...terms.saturation import Known, always_defined, stopping_test
from ...terms.symbols import TUPLES
from ...terms.terms import FALSE, STATE, UNBOUNDED, Binder, Constant, Term, Variable, all_parts
from .packing import WORDS, has_packed, pack, tables_needed, write_call

_MOST_TERMS = 500
_LONGEST_CONSTANT = 60

_SEARCHED = 64
"""A search with no end tries so many integers, and then leaves the state to plain evaluation."""


@dataclass(frozen=True)
class LoopCode:
    text: str
    tables: int
    """How many tables its kernels write in."""


def can_compile(*terms: Term) -> bool:
    parts = list(all_parts(*terms))
    return len(parts) <= _MOST_TERMS and all(map(_fits, parts))


def _fits(term: Term) -> bool:
    """Whether generated code can compute this term, given its arguments."""
    match term:
        case Term("state") | Variable() | Binder() | Constant(None):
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


class Writer:
    """The body of the loop over the words of a batch. `codegen` describes the function."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.indent = "        "
        self.variables = self.tables = 0
        self.names: dict[Term, str] = {STATE: "u"}
        """The variable that holds each term computed so far."""
        self.write("u = packed_word(prefix | endings[index] << sites)")

    def function(self) -> LoopCode | None:
        """None if it nests deeper than Python allows."""
        head = ["def scan(endings, given, tables, rows, status):"]
        head += ["    prefix, sites, states, cells = given[0], given[1], 0, 0"]
        head += [f"    table{k} = tables[{k}]" for k in range(self.tables)]
        head += ["    for index in range(len(endings)):"]
        text = "\n".join([*head, *self.lines, "    return False\n"])
        try:
            compile(text, "<scan>", "exec")
        except (RecursionError, SyntaxError):
            return None
        return LoopCode(text, self.tables)

    def value(self, term: Term, known: Known) -> str:
        """The name of the term's value, after the lines that compute it."""
        if isinstance(term, Constant):
            constant = pack(term.value, term.sort)
            return f"packed_word({constant})" if term.sort in WORDS else f"({constant})"
        if term not in self.names:
            self.names[term] = self.compute(term, known)
        return self.names[term]

    def compute(self, term: Term, known: Known) -> str:
        if isinstance(term, Binder):
            return self.fold(term, known)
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

    def fold(self, binder: Binder, known: Known) -> str:
        """A loop for a sum or a quantifier, in the order in which `Evaluation` takes the values."""
        variable, over, body = opened(binder)
        result, turn, kind = self.variable(), self.variable(), binder.operator
        for part in binder.arguments[binder.ends :]:
            if always_defined(part, known):
                self.value(part, known)
        first = "0" if over[0] == UNBOUNDED else self.value(over[0], known)
        if len(over) == 1:
            turns = f"packed_{TUPLES[over[0].sort]}_size({first})"
            each = f"packed_{TUPLES[over[0].sort]}_entry({first}, {turn})"
        elif over[1] == UNBOUNDED:
            turns, each = str(_SEARCHED), f"packed_plus({first}, {turn})"
        elif over[0] == UNBOUNDED:
            turns, each = str(_SEARCHED), f"packed_minus({self.value(over[1], known)}, {turn})"
        else:
            turns, each = f"{self.value(over[1], known)} - {first} + 1", f"{first} + {turn}"
        least = (variable.name, lowest_entry(over, dict(known.least)))
        inside = Known((*known.least, least), known.truths)
        self.write(f"{result} = {0 if kind == 'sum' else kind == 'forall'}")
        with self.block(f"for {turn} in range({turns}):"):
            self.names[variable] = self.variable()
            self.write(f"{self.names[variable]} = {each}")
            value = self.value(body, inside)
            if kind == "sum":
                self.write(f"{result} = packed_plus({result}, {value})")
                return result
            with self.block(f"if {'not ' * (kind == 'forall')}{value}:"):
                self.write(f"{result} = {kind == 'exists'}", "break")
            if over[0] != UNBOUNDED == over[-1]:
                test = stopping_test(body, frozenset([variable.name]), inside)
                with self.block(f"if {self.value(test if can_compile(test) else FALSE, inside)}:"):
                    self.write("break")
            if UNBOUNDED in over:
                self.write(f"packed_require({turn} + 1 < {turns})")
        return result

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
