"""Wires the machines together along a law's terms. Proofs rest on this module.

For balls(T(u)) = balls(u), the cells of u go into a carrier. One counter adds up what the carrier
writes, another adds up u, and the law holds if they are equal once the carrier owes nothing.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import cast

from ..systems.line import machines
from ..systems.line.library.state import State, cells_of, sites
from ..systems.line.machines import loads, truths
from ..systems.line.machines.streams import in_step, sites_left
from ..systems.machines.circuit import Circuit, NoMachine, Number, Stream, Truth
from ..systems.machines.wires import NO, YES, Wire, choose, constant, every, some, variable
from ..terms.definedness import definedness
from ..terms.laws import Law
from ..terms.operators import OPERATORS, Defined, row_of
from ..terms.printing import write
from ..terms.system import PAPERS, system_named
from ..terms.terms import (
    STATE,
    TRUE,
    UNBOUNDED,
    Constant,
    PlainPython,
    Sort,
    Term,
    Variable,
    conjuncts,
    subterms,
)

ARC_SITE = "arc.site"
"""A further parameter: two sets of arcs are equal if they agree on the arc from every site."""

_LONGEST_CONSTANT = 64
"""The most sites of a state that a claim writes out, such as `State("0011")`."""

Output = Stream | Number | Truth


class Assembly:
    """Builds one circuit. Called on a term, it adds that term's machines and gives their output."""

    def __init__(
        self, parameters: Mapping[str, Wire], queue_length: int, system: str = PAPERS
    ) -> None:
        self.system = system_named(system)
        self.circuit, self.parameters = Circuit(queue_length), parameters
        self._built: dict[Term, Output] = {}

    @property
    def defined(self) -> Wire:
        """In the terms so far, no queue has overflowed: what the machines write can be believed."""
        return ~some(self.circuit.overflows)

    def has_value(self, whole: Term, *, for_good: bool = False) -> Wire:
        """The term has a value: no capacity or site is too small, and no entry is missing.

        The second part of `and` or `or` needs a value only where the first does not decide. The
        wire is to be read once nothing is owed. With `for_good` it may be read at any tick, and
        says that the term has a value whatever cells follow. Ψ needs no condition, since a stream
        cannot encode a rigging with an entry below -1.
        """
        wires: dict[Term, Wire] = {}
        for term in subterms(whole):
            needed = [wires[argument] for argument in term.arguments]
            if term.operator in ("both", "either"):
                first = self.truth(term.arguments[0])
                if term.operator == "both":
                    needed[1] |= first.lost if for_good else first.false
                else:
                    needed[1] |= NO if for_good else first.true
            elif term.arguments and (least := OPERATORS[term.operator].least) is not None:
                numbers = [x for x in term.arguments if x.sort is Sort.INTEGER and x != UNBOUNDED]
                needed += [self.number(x).fixed() >= least for x in numbers]
            if (condition := definedness(term)) not in (None, TRUE):
                needed.append(NO if for_good or not condition else self.truth(condition).true)
            wires[term] = every(needed)
        return wires[whole]

    def __call__(self, term: Term) -> Output:
        if term not in self._built:
            is_own = self.system.name != PAPERS and (
                Sort.STATE in (x.sort for x in (term, *term.arguments))
                or term.operator in self.system.operators.values()
            )
            self._built[term] = self._of_another_system(term) if is_own else self._build(term)
        return self._built[term]

    def _of_another_system(self, term: Term) -> Output:
        """Such a system shares only the machines of arithmetic and logic with the paper's."""
        if isinstance(term, PlainPython):
            raise NoMachine(f"it runs as plain Python, since {term.reason}")
        if self.system.machines is None:
            raise NoMachine(f"the system {self.system.name} has no machines")
        if term.operator not in self.system.machines.rows or (term != STATE and not term.arguments):
            raise NoMachine(f"`{write(term)}` has no machine")
        unbounded = row_of(term).may_be_unbounded
        inputs = [None if x == UNBOUNDED and unbounded else self(x) for x in term.arguments]
        output: Output = self.system.machines.rows[term.operator](self.circuit, *inputs)
        return output

    def stream(self, term: Term) -> Stream:
        output = self(term)
        assert isinstance(output, Stream)
        return output

    def number(self, term: Term) -> Number:
        output = self(term)
        assert isinstance(output, Number)
        return output

    def truth(self, term: Term) -> Truth:
        output = self(term)
        assert isinstance(output, Truth)
        return output

    def _build(self, term: Term) -> Output:
        circuit, cells = self.circuit, Stream(self.circuit.cell, ~self.circuit.cell)
        match term:
            case Term("state"):
                return cells
            case Variable(name):
                return Number(self.parameters[name])
            case Constant(State() as u):
                return self._spell(u, cells)
            case Constant(bool(value)):
                return Truth(YES, NO) if value else Truth(NO, YES)
            case Constant(int(value)):
                return Number(constant(value))
            case Constant():
                raise NoMachine("it names a constant that only an equation can read")
            case Term("prefixed" | "shift") if is_word(term):
                return self._word(term, cells)
            case Term("equal"):
                return self._equal(*term.arguments)
            case PlainPython():
                raise NoMachine(f"it runs as plain Python, since {term.reason}")
        if term.operator not in machines.MACHINES:
            raise NoMachine(f"`{term.operator}` has no machine")
        row = OPERATORS[term.operator]
        if row.defined is Defined.NOT_KNOWN and not row.defined_if:
            raise NoMachine(f"it is not known where `{term.operator}` has a value")
        inputs = [
            None if x == UNBOUNDED and row.may_be_unbounded else self(x) for x in term.arguments
        ]
        arc_site = [self.parameters[ARC_SITE]] if term.sort is Sort.ARCS else []
        output: Output = machines.MACHINES[term.operator](circuit, *inputs, *arc_site)
        return output

    def _equal(self, left: Term, right: Term) -> Truth:
        if left.sort is Sort.INTEGER:
            return truths.equal_numbers(self.circuit, self.number(left), self.number(right))
        if left.sort is Sort.BOOLEAN:
            return truths.equal_truths(self.circuit, self.truth(left), self.truth(right))
        if isinstance(left, Constant):
            left, right = right, left
        if isinstance(right, Constant) and isinstance(right.value, tuple):
            cells = self.stream(left)
            ones = ones_of(cast(Sequence[int], right.value), right.sort)
            return Truth(NO, YES) if ones is None else truths.spells(self.circuit, cells, ones)
        # A constant state is written in step with the other side, so that neither has to wait.
        if isinstance(right, Constant) and isinstance(right.value, State):
            other = self._spell(right.value, self.stream(left))
        else:
            other = self.stream(right)
        return truths.equal_streams(self.circuit, self.stream(left), other)

    def _spell(self, u: State, pace: Stream) -> Stream:
        """Writes the cells of a constant state, one whenever `pace` writes a cell."""
        if sites(u) > _LONGEST_CONSTANT:
            raise NoMachine(f"it names a state of more than {_LONGEST_CONSTANT} sites")
        left = sites_left(self.circuit, pace, constant(sites(u)))
        self.circuit.debts.append(choose(left >= 1, left, 0))
        balls = [left.equals(sites(u) - j) for j, cell in enumerate(cells_of(u)) if cell]
        return in_step(pace, some(balls))

    def _word(self, word: Term, pace: Stream) -> Stream:
        """The same for a word such as 0 1^a 0^b 1: its first power, and after that the rest."""
        if isinstance(word, Constant):
            return self._spell(cast(State, word.value), pace)
        rest, *_, times = word.arguments
        block = _block_of(word)
        assert block
        size = Number(self.number(times).fixed() * len(block))
        later = loads.sites_from(self.circuit, pace, size)
        repeated = loads.periodic(self.circuit, pace, block) & ~later.any
        return in_step(pace, repeated | self._word(rest, later).one)


def _block_of(term: Term) -> list[int] | None:
    """The cells that it repeats in front of its first argument."""
    match term:
        case Term("shift"):
            return [0]
        case Term("prefixed", _, (_, Constant(State() as u), Constant(int(width)), _)):
            if 1 <= width <= _LONGEST_CONSTANT >= sites(u):
                return [*cells_of(u), *[0] * width][:width]
    return None


def is_word(term: Term) -> bool:
    """Whether it puts powers of blocks in front of a constant state, and is more than Λ^3 of it."""
    powers = []
    while _block_of(term):
        powers.append(term.operator != "shift" or not isinstance(term.arguments[-1], Constant))
        term = term.arguments[0]
    return isinstance(term, Constant) and any(powers)


def ones_of(entries: Sequence[int], sort: Sort) -> list[int] | None:
    """The places of the 1s in a constant's stream. None if no stream stands for it."""
    if sort is Sort.SEQUENCE:
        ones = [end - 1 for end in accumulate(reversed(entries))]
    elif sort is Sort.RIGGING:
        ones = [entry + 1 + k for k, entry in enumerate(reversed(entries))]
    elif sort is Sort.SITES:
        ones = [*reversed(entries)]
    else:
        raise NoMachine(f"it names a {sort.value}")
    return ones if all(x < y for x, y in zip([-1, *ones], ones, strict=False)) else None


@dataclass(frozen=True)
class Model:
    """A law as a circuit. `inside`, `holds` and `fails` are read only once it is `settled`."""

    circuit: Circuit
    least: dict[Wire, int]
    """Each parameter that is left open, with its least value."""
    lost: Wire
    """The cells so far have left the domain for good."""
    settled: Wire
    """No machine owes anything."""
    inside: Wire
    """Surely inside the domain."""
    holds: Wire
    """Surely outside the domain, or surely true."""
    fails: Wire
    """Surely inside the domain, and surely false."""


def assemble(
    law: Law,
    queue_length: int,
    fixed: Mapping[str, int] | None = None,
    make: Callable[[Mapping[str, Wire], int], Assembly] = Assembly,
    *,
    encoded: bool = False,
) -> Model:
    """The law's circuit, or NoMachine. Parameters that are not `fixed` stay unknowns.

    `make` lets the writer of Coq proofs watch each machine as it is added. Beyond the paper's
    system a cell is no site, and a caller shows by `encoded` that it knows this.
    """
    if law.further or (law.family.system != PAPERS and not encoded):
        raise NoMachine("a machine reads one state of the paper's system")
    if law.counting:
        raise NoMachine("it counts sets of states, and a machine reads one state")
    least = {p.name: p.least for p in law.parameters if p.name not in (fixed or {})}
    if _compares_arcs(law):
        least[ARC_SITE] = 0
    # Numbered, since a user's name may be a word of SMT-LIB, or not be ASCII.
    symbols = {
        name: variable(f"{name if name.isascii() else 'parameter'}.p{k}", boolean=False)
        for k, name in enumerate(least)
    }
    assembly = make(
        symbols | {name: constant(x) for name, x in (fixed or {}).items()}, queue_length
    )
    assembly.system = law.system
    domain = assembly.truth(law.domain)
    domain_defined = assembly.has_value(law.domain) & assembly.defined
    lost = assembly.has_value(law.domain, for_good=True) & assembly.defined & domain.lost
    statement = assembly.truth(law.statement)
    defined = assembly.has_value(law.domain) & assembly.has_value(law.statement) & assembly.defined
    return Model(
        assembly.circuit,
        {symbols[name]: value for name, value in least.items()},
        lost=lost,
        settled=every(debt.equals(0) for debt in assembly.circuit.debts),
        inside=domain_defined & domain.true,
        holds=(domain_defined & domain.false) | (defined & statement.true),
        fails=defined & domain.true & statement.false,
    )


def _compares_arcs(law: Law) -> bool:
    """Whether the law has an equation of two sets of arcs, and so needs `ARC_SITE`.

    A machine follows only the arc from that site, and the law is shown for every site. That is the
    same as the equation only if the law asserts it outright, and not under `not` or `or`.
    """

    def of_arcs(term: Term) -> bool:
        return term.operator == "equal" and term.arguments[0].sort is Sort.ARCS

    others = [part for part in conjuncts(law.statement) if not of_arcs(part)]
    if any(map(of_arcs, subterms(law.domain, *others))):
        raise NoMachine("it compares arcs inside a condition or a negation")
    return any(map(of_arcs, conjuncts(law.statement)))
