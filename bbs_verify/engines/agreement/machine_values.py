"""The value of a term, read off its machines."""

from collections.abc import Callable, Mapping
from itertools import chain, repeat
from typing import Any

from ...boxball.machines.circuit import Number, Stream
from ...boxball.machines.numbers import running_total
from ...boxball.machines.wires import constant, every
from ...boxball.state import State, cells_of, from_cells
from ...language.terms import Sort, Term
from ..circuits.assembly import ARC_SITE, Assembly
from ..circuits.simulation import Simulation

UNDECIDED = object()
"""A queue overflowed."""

_ROOM = 6
_LONGEST_TAIL = 2_000


def machine_value(term: Term, parameters: Mapping[str, int]) -> Callable[[State], Any]:
    """It stops at the first tick after the state where nothing is owed, as a proof does."""
    wires = {ARC_SITE if name == "site" else name: constant(x) for name, x in parameters.items()}
    assembly = Assembly(wires, _ROOM)
    output, circuit = assembly(term), assembly.circuit
    if isinstance(output, Number):
        read = [running_total(circuit, output)]
    else:
        read = [] if isinstance(output, Stream) else [output.true, output.false]
    simulation = Simulation(circuit, [])
    status = simulation.reader(every(debt.equals(0) for debt in circuit.debts), assembly.defined)
    result = simulation.reader(*read)
    writes = simulation.reader(output.any, output.one) if isinstance(output, Stream) else None

    def value(u: State) -> Any:
        point, written, cells = simulation.start(()), list[int](), cells_of(u)
        for site, cell in enumerate(chain(cells, repeat(0, _LONGEST_TAIL))):
            settled, defined = status(point) if site >= len(cells) else (False, True)
            if not defined:
                return UNDECIDED
            if settled:
                return _decode(term.sort, written if writes else list(result(point)))
            if writes and (emitted := writes(point, cell))[0]:
                written.append(int(emitted[1]))
            point = simulation.tick(point, cell)
        raise ValueError("the machine never pays what it owes")

    return value


def _decode(sort: Sort, output: list[int]) -> Any:
    if sort is Sort.INTEGER:
        return output[0]
    if sort is Sort.BOOLEAN:
        true, false = map(bool, output)
        return true if true != false else None if true else UNDECIDED
    if sort is Sort.STATE:
        return from_cells(output)
    ones = [site for site, cell in enumerate(output) if cell]
    if sort is Sort.RIGGING:
        ones = [site - k - 1 for k, site in enumerate(ones)]
    elif sort is Sort.SEQUENCE:
        ones = [site - before for site, before in zip(ones, [-1, *ones], strict=False)]
    return tuple(ones[::-1])
