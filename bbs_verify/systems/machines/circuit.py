"""What the machines are made of, and the contract that each of them keeps.

Time passes in ticks. In a tick a machine reads at most one cell, writes at most one, and updates
its registers, each of which is a flag (true or false) or a counter (an integer).

A machine may be behind with its output. After reading 011, the carrier of T has written 000 and
holds two balls, which it will write as the next empty boxes go by. We say that it owes 2, and call
that number its debt.

The contract: when neither a machine nor any that feeds it owes anything, what it has written,
followed by zeros, is the operator's value on what has been read, followed by zeros. So a claim is
judged only in ticks where every debt is 0, and reading more zeros must lead to such a tick.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar, cast

from .wires import NO, YES, ZERO, Wire, choose, constant, variable


class NoMachine(Exception):
    """A claim cannot be built from machines. The message says which part is in the way."""


@dataclass(frozen=True)
class Stream:
    """A value that arrives a cell at a time: in each tick a 1, a 0, or nothing.

    | value | its cells | example |
    |---|---|---|
    | state | u_0, u_1, ... | 0110 |
    | set of sites | a 1 at each of them | {3, 1} is 0101 |
    | rigging | from position -1, a 1 for each entry and a 0 to move on | {1, 1, -1} is 10011 |
    | sequence | from the last part: n - 1 zeros and a 1 for the part n | (3, 1) is 1001 |
    """

    one: Wire
    zero: Wire

    @property
    def any(self) -> Wire:
        """Whether a cell arrives in this tick."""
        return self.one | self.zero


@dataclass(frozen=True)
class Number:
    """An integer, as its value at the start and what each tick adds.

    The number of balls starts at 0 and adds 1 at each ball. A capacity M starts at M and adds 0.
    """

    start: Wire
    step: Wire = ZERO

    @property
    def varies(self) -> bool:
        """Whether it may depend on the cells."""
        return (self.step.kind, self.step.value) != ("constant", 0)

    def fixed(self) -> Wire:
        """The value, for an argument that a machine must know before it reads a cell."""
        if self.varies:
            raise NoMachine("a capacity, count or site in it depends on the state")
        return self.start


@dataclass(frozen=True)
class Truth:
    """The value of a condition, to be read once nothing is owed.

    Normally just one of `true` and `false` holds. After a queue has overflowed, neither may.
    """

    true: Wire
    false: Wire
    lost: Wire = NO
    """The condition is false, and will stay false whatever cells follow."""


@dataclass
class Circuit:
    """All the machines of one claim, fed by the same cells.

    A machine is a function that adds its registers and debts here, and returns its output.
    """

    queue_length: int
    """How many cells each queue holds. A longer one overflows less, and makes a proof larger."""
    cell: Wire = field(default_factory=lambda: variable("cell", boolean=True))
    """The input: whether the cell of the state that is read in this tick holds a ball."""
    start: dict[Wire, Wire] = field(default_factory=dict)
    """Each register with its first value."""
    following: dict[Wire, Wire] = field(default_factory=dict)
    """Each register with its value after a tick."""
    debts: list[Wire] = field(default_factory=list)
    """What each machine owes. A machine comes later in the list than those that feed it."""
    overflows: list[Wire] = field(default_factory=list)
    """Once one of these flags is set, a stream has lost cells, and nothing is decided."""
    built: dict[object, object] = field(default_factory=dict)
    """The output of each `shared` machine, by the machine and its inputs."""

    def remember(self, machine: object, inputs: tuple[object, ...], output: object) -> None:
        """Give a `shared` machine its output early, so that its own rule can ask for it."""
        self.built[machine, *inputs] = output

    def flag(self, name: str, start: Wire = NO) -> Wire:
        """A new register that is true or false."""
        return self._register(name, start)

    def counter(self, name: str, start: Wire | int = 0) -> Wire:
        """A new register that holds an integer."""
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
    """Build a machine once for each input, however often a claim asks for it.

    A second copy would have registers of its own, and a proof would have to find that they agree.
    """

    @wraps(machine)
    def once(circuit: Circuit, /, *inputs: Arguments.args, **named: Arguments.kwargs) -> Output:
        key = (once, *inputs, *named.values())
        if key not in circuit.built:
            circuit.built[key] = machine(circuit, *inputs, **named)
        return cast(Output, circuit.built[key])

    return once


class Queue:
    """A short queue of cells, for a machine that reads two streams at different rates.

    Slot k is two flags: whether it is `used`, and whether its cell is among the `ones`. Call `join`
    and then `advance`, once each: in a tick a cell may join, and then the first may be taken.
    """

    def __init__(self, circuit: Circuit) -> None:
        self._circuit = circuit
        self.used = [circuit.flag("queue_used") for _ in range(circuit.queue_length)]
        self.ones = [circuit.flag("queue_one") for _ in range(circuit.queue_length)]

    def join(self, cells: Stream) -> Stream:
        """Put any arriving cell in the first free slot. Returns the cell at the front."""
        # One slot more than the registers, for a cell that joins a full queue.
        slots = list(zip([YES, *self.used], [*self.used, NO], [*self.ones, NO], strict=True))
        self._used = [here | (before & cells.any) for before, here, _ in slots]
        self._ones = [one | (before & ~here & cells.one) for before, here, one in slots]
        return Stream(self._ones[0], self._used[0] & ~self._ones[0])

    def overflows(self, taken: Wire) -> Wire:
        """Whether a cell has joined a full queue, and none is taken to make way for it."""
        return self._used[-1] & ~taken

    def advance(self, taken: Wire, kept: Wire) -> None:
        """Set the slots of the next tick: if the first cell is `taken`, the others move up.

        Unless it is `kept` the queue is emptied, so that invariants need not describe stale cells.
        """
        for registers, now in ((self.used, self._used), (self.ones, self._ones)):
            for k, register in enumerate(registers):
                self._circuit.following[register] = kept & choose(taken, now[k + 1], now[k])
