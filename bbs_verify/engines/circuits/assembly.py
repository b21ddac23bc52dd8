"""Wires the machines together along a law's terms."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...backends import machines
from ...backends.machines import truths
from ...backends.machines.circuit import Circuit, NoMachine, Number, Stream, Truth
from ...backends.machines.streams import in_step, sites_left
from ...backends.machines.wires import NO, YES, Wire, choose, constant, every, some, variable
from ...boxball.state import State, cells_of, sites
from ...language.laws import Law
from ...language.operators import OPERATORS, Defined
from ...language.terms import Constant, PlainPython, Sort, Term, Variable, conjuncts, subterms

ARC_SITE = "arc.site"
"""A further parameter: two sets of arcs are equal if they agree on the arc from every site."""

_LONGEST_CONSTANT = 64


class Assembly:
    """Gives each term its Stream, Number or Truth in one circuit."""

    def __init__(self, parameters: Mapping[str, Wire], room: int) -> None:
        self.circuit, self.parameters = Circuit(room), parameters
        self._built: dict[Term, Any] = {}

    @property
    def defined(self) -> Wire:
        """In the terms so far, no queue has overflowed: what the machines write can be believed."""
        return ~some(self.circuit.overflows)

    def has_value(self, whole: Term, *, for_good: bool = False) -> Wire:
        """No capacity or site that evaluating the term reaches is below its least value.

        That is read once nothing is owed, or, `for_good`, holds whatever cells follow. Ψ needs no
        condition, since a rigging that is a stream has no entry below -1.
        """
        wires: dict[Term, Wire] = {}
        for term in subterms(whole):
            needed = [wires[argument] for argument in term.arguments]
            if term.operator in ("both", "either"):
                first: Truth = self(term.arguments[0])
                if term.operator == "both":
                    needed[1] |= first.lost if for_good else first.false
                else:
                    needed[1] |= NO if for_good else first.true
            elif term.arguments and (least := OPERATORS[term.operator].least) is not None:
                numbers = [self(x) for x in term.arguments if x.sort is Sort.INTEGER]
                needed += [number.fixed() >= least for number in numbers]
            wires[term] = every(needed)
        return wires[whole]

    def __call__(self, term: Term) -> Any:
        if term not in self._built:
            self._built[term] = self._build(term)
        return self._built[term]

    def _build(self, term: Term) -> Any:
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
            case Term("equal"):
                return self._equal(*term.arguments)
            case PlainPython():
                raise NoMachine(f"it runs as plain Python, since {term.reason}")
        if term.operator not in machines.MACHINES:
            raise NoMachine(f"`{term.operator}` has no machine")
        if OPERATORS[term.operator].defined is Defined.NOT_KNOWN:
            raise NoMachine(f"it is not known where `{term.operator}` has a value")
        inputs = [self(argument) for argument in term.arguments]
        arc_site = [self.parameters[ARC_SITE]] if term.sort is Sort.ARCS else []
        return machines.MACHINES[term.operator](circuit, *inputs, *arc_site)

    def _equal(self, left: Term, right: Term) -> Truth:
        if left.sort is Sort.INTEGER:
            return truths.equal_numbers(self.circuit, self(left), self(right))
        if left.sort is Sort.BOOLEAN:
            return truths.equal_truths(self.circuit, self(left), self(right))
        if isinstance(left, Constant):
            left, right = right, left
        # A given state is spelled at the other side's pace, so that the queue stays empty.
        if isinstance(right, Constant) and isinstance(right.value, State):
            other = self._spell(right.value, self(left))
        else:
            other = self(right)
        return truths.equal_streams(self.circuit, self(left), other)

    def _spell(self, u: State, pace: Stream) -> Stream:
        if sites(u) > _LONGEST_CONSTANT:
            raise NoMachine(f"it names a state of more than {_LONGEST_CONSTANT} sites")
        left = sites_left(self.circuit, pace, constant(sites(u)))
        self.circuit.debts.append(choose(left >= 1, left, 0))
        balls = [left.equals(sites(u) - j) for j, cell in enumerate(cells_of(u)) if cell]
        return in_step(pace, some(balls))


@dataclass(frozen=True)
class Model:
    """A law as a circuit. The last four wires are read once `settled` holds."""

    circuit: Circuit
    least: dict[Wire, int]
    """Each parameter that is left open, with its least value."""
    lost: Wire
    """The cells so far have left the domain for good."""
    settled: Wire
    """No machine owes anything."""
    inside: Wire
    holds: Wire
    """Surely outside the domain, or surely true."""
    fails: Wire
    """Surely inside the domain, and surely false."""


def assemble(law: Law, room: int, fixed: Mapping[str, int] | None = None) -> Model:
    """`room` is the length of each queue. Parameters that are not `fixed` stay symbolic."""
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
    assembly = Assembly(symbols | {name: constant(x) for name, x in (fixed or {}).items()}, room)
    domain: Truth = assembly(law.domain)
    domain_defined = assembly.has_value(law.domain) & assembly.defined
    lost = assembly.has_value(law.domain, for_good=True) & assembly.defined & domain.lost
    statement: Truth = assembly(law.statement)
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
    """One arc can stand for all only in an equation that the law asserts outright."""

    def of_arcs(term: Term) -> bool:
        return term.operator == "equal" and term.arguments[0].sort is Sort.ARCS

    others = [part for part in conjuncts(law.statement) if not of_arcs(part)]
    if any(map(of_arcs, subterms(law.domain, *others))):
        raise NoMachine("it compares arcs inside a condition or a negation")
    return any(map(of_arcs, conjuncts(law.statement)))
