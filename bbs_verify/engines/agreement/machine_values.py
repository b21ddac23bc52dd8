"""The value of a term on many states, as its machines compute it.

They read a state's cells and then empty boxes, and stop as soon as nothing is owed. That is the
moment at which a proof reads their registers. Machines are deterministic, so states that begin
alike share those ticks, and a tick from given registers is computed only once.
"""

from collections.abc import Mapping
from functools import cache, lru_cache, partial

from ...kernel.assembly import ARC_SITE, Assembly
from ...systems.line.definitions.words import Word
from ...systems.line.machines.numbers import running_total
from ...systems.machines.circuit import Number, Stream
from ...systems.machines.wires import constant, every
from ...terms.terms import UNBOUNDED, Sort, Term, parameter, substitute
from ..simulation import Point, Simulation

UNDECIDED = "undecided"
"""In place of a value, where a queue overflowed."""

UNDEFINED = "undefined"
"""In place of a value, where an operator has none, as for the largest of no entries."""

_QUEUE_LENGTH = 6
_LONGEST_TAIL = 2_000
"""The empty boxes after a state within which a machine must pay what it owes."""


class _Node:
    """The registers at some moment. `moves[cell]` is the next node, and what is written."""

    __slots__ = ("ending", "moves", "point")

    def __init__(self, point: Point) -> None:
        self.point = point
        self.moves: list[tuple[_Node, bytes] | None] = [None, None]
        self.ending: object = None


def machine_values(
    term: Term, parameters: Mapping[str, int | None], states: tuple[Word, ...]
) -> list[object]:
    """Raises NoMachine if the term has none at these parameters."""
    term = substitute(term, {parameter(p): UNBOUNDED for p, x in parameters.items() if x is None})
    wires = {ARC_SITE if p == "site" else p: constant(x or 0) for p, x in parameters.items()}
    assembly = Assembly(wires, _QUEUE_LENGTH)
    output, circuit = assembly(term), assembly.circuit
    if isinstance(output, Number):
        read = [running_total(circuit, output)]
    else:
        read = [] if isinstance(output, Stream) else [output.true, output.false]
    has_value = assembly.has_value(term)
    simulation = Simulation(circuit, [])
    status = simulation.reader(every(debt.equals(0) for debt in circuit.debts), assembly.defined)
    result = simulation.reader(has_value, *read)
    writes = simulation.reader(output.any, output.one) if isinstance(output, Stream) else None
    nodes: dict[Point, _Node] = {}

    def node_at(point: Point) -> _Node:
        return nodes.get(point) or nodes.setdefault(point, _Node(point))

    def move(node: _Node, cell: int) -> tuple[_Node, bytes]:
        wrote, one = writes(node.point, cell) if writes else (False, False)
        node.moves[cell] = made = node_at(simulation.tick(node.point, cell)), bytes([one][:wrote])
        return made

    def end(start: _Node) -> object:
        """What the empty boxes from here on make it write, or else the value."""
        node, written = start, b""
        for _ in range(_LONGEST_TAIL):
            settled, defined = status(node.point)
            if not defined:
                return UNDECIDED
            if settled:
                exists, *registers = result(node.point)
                return (
                    UNDEFINED if not exists else written if writes else _read(term.sort, registers)
                )
            node, cell = node.moves[0] or move(node, 0)
            written += cell
        raise ValueError("the machine never pays what it owes")

    beginnings, places = _beginnings(states)
    reached = [(node_at(simulation.start(())), b"")]
    for shorter, cell in beginnings:
        node, written = reached[shorter]
        node, more = node.moves[cell] or move(node, cell)
        reached.append((node, written + more))
    values, decode = [], cache(partial(_decode, term.sort))
    for node, written in map(reached.__getitem__, places):
        if (ending := node.ending) is None:
            ending = node.ending = end(node)
        values.append(decode(written + ending) if type(ending) is bytes else ending)
    for node in nodes.values():  # Or they would refer to each other until the next collection.
        node.moves.clear()
    return values


@lru_cache(maxsize=64)
def _beginnings(states: tuple[Word, ...]) -> tuple[list[tuple[int, int]], list[int]]:
    """Each beginning of a state, as the number of a shorter one and a cell, and each state's own.

    >>> _beginnings(((0, 1), (0, 1, 1)))
    ([(0, 0), (1, 1), (2, 1)], [2, 3])
    """
    numbers: dict[tuple[int, int], int] = {}
    places = []
    for u in states:
        place = 0
        for cell in u:
            place = numbers.setdefault((place, cell), len(numbers) + 1)
        places.append(place)
    return list(numbers), places


def _read(sort: Sort, registers: list[int]) -> object:
    if sort is Sort.INTEGER:
        return registers[0]
    true, false = map(bool, registers)
    return true if true != false else "both true and false" if true else UNDECIDED


def _decode(sort: Sort, output: bytes) -> tuple[int, ...]:
    """The value that a machine's output stands for. `Stream` describes the encodings."""
    if sort is Sort.STATE:
        return tuple(output.rstrip(b"\0"))
    ones = [site for site, cell in enumerate(output) if cell]
    if sort is Sort.RIGGING:
        ones = [site - k - 1 for k, site in enumerate(ones)]
    elif sort is Sort.SEQUENCE:
        ones = [site - before for site, before in zip(ones, [-1, *ones], strict=False)]
    return tuple(ones[::-1])
