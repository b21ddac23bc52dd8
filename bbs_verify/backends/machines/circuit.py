"""What the machines are made of, and the contract that each of them keeps.

A machine reads at most one cell a tick and writes at most one. It may owe output: a carrier owes
its load. The contract: when neither it nor a machine before it owes anything, what it has written,
followed by zeros, is the operator's value on what has been read, followed by zeros.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from .wires import NO, YES, ZERO, Wire, choose, constant, variable


class NoMachine(Exception):
    """The message says which part of a claim no machine reads."""


@dataclass(frozen=True)
class Stream:
    """In each tick a 1, a 0, or nothing.

    A state is its cells, and a set of sites has a 1 at each of them. A rigging goes up from
    position -1, with a 1 for each entry there and a 0 to move on. A sequence runs from its last
    part to its first, with n - 1 zeros and a 1 for the part n.
    """

    one: Wire
    zero: Wire

    @property
    def any(self) -> Wire:
        return self.one | self.zero


@dataclass(frozen=True)
class Number:
    """An integer, as its value at the start and what each tick adds."""

    start: Wire
    step: Wire = ZERO

    @property
    def varies(self) -> bool:
        return (self.step.kind, self.step.value) != ("constant", 0)

    def fixed(self) -> Wire:
        """The value, for an argument that a machine must know before it reads a cell."""
        if self.varies:
            raise NoMachine("a capacity, count or site in it depends on the state")
        return self.start


@dataclass(frozen=True)
class Truth:
    """A truth value once nothing is owed. After a queue has overflowed it may be neither."""

    true: Wire
    false: Wire
    lost: Wire = NO
    """False, whatever cells follow."""


@dataclass
class Circuit:
    """All the machines of one claim, fed by the same cells."""

    room: int
    """The length of each queue."""
    cell: Wire = field(default_factory=lambda: variable("cell", boolean=True))
    start: dict[Wire, Wire] = field(default_factory=dict)
    """Each register with its first value."""
    following: dict[Wire, Wire] = field(default_factory=dict)
    """Each register with its value after a tick."""
    debts: list[Wire] = field(default_factory=list)
    """What each machine owes, each after those that feed it."""
    overflows: list[Wire] = field(default_factory=list)
    """Once one of these flags is set, a stream has lost cells, and nothing is decided."""
    built: dict[object, Any] = field(default_factory=dict)

    def flag(self, name: str) -> Wire:
        return self._register(name, NO)

    def counter(self, name: str, start: Wire | int = 0) -> Wire:
        return self._register(name, start if isinstance(start, Wire) else constant(start))

    def _register(self, name: str, start: Wire) -> Wire:
        register = variable(f"{name}.{len(self.start)}", boolean=start.boolean)
        self.start[register] = start
        return register


Arguments = ParamSpec("Arguments")
Output = TypeVar("Output")


def shared(
    machine: Callable[Concatenate[Circuit, Arguments], Output],
) -> Callable[Concatenate[Circuit, Arguments], Output]:
    """One copy of a machine for each input, however often a claim asks for it."""

    @wraps(machine)
    def once(circuit: Circuit, /, *inputs: Arguments.args, **named: Arguments.kwargs) -> Output:
        key = (machine, *inputs, *named.values())
        if key not in circuit.built:
            circuit.built[key] = machine(circuit, *inputs, **named)
        output: Output = circuit.built[key]
        return output

    return once


# A short queue of cells, for a machine that reads two streams at different rates.


class Queue:
    """In each tick a cell may join the end, and then the first may be taken."""

    def __init__(self, circuit: Circuit, room: int) -> None:
        self._circuit = circuit
        self.used = [circuit.flag("queue_used") for _ in range(room)]
        self.ones = [circuit.flag("queue_one") for _ in range(room)]

    def join(self, cells: Stream) -> Stream:
        """Gives the cell that is then first, if there is one."""
        slots = list(zip([YES, *self.used], [*self.used, NO], [*self.ones, NO], strict=True))
        self._used = [here | (before & cells.any) for before, here, _ in slots]
        self._ones = [one | (before & ~here & cells.one) for before, here, one in slots]
        return Stream(self._ones[0], self._used[0] & ~self._ones[0])

    def overflows(self, taken: Wire) -> Wire:
        return self._used[-1] & ~taken

    def advance(self, taken: Wire, kept: Wire) -> None:
        """Unless it is `kept` the queue is emptied, which keeps invariants small."""
        for registers, now in ((self.used, self._used), (self.ones, self._ones)):
            for k, register in enumerate(registers):
                self._circuit.following[register] = kept & choose(taken, now[k + 1], now[k])
