"""A short queue of cells, for a machine that reads two streams at different rates."""

from .circuit import Circuit, Stream
from .wires import NO, YES, Wire, choose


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
