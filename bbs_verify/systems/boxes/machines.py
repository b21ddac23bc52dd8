"""The machines of larger boxes, on which z3's proofs for every length rest.

A circuit reads cells that are 0 or 1, so a box with b balls comes as b ones and then a zero. That
zero *closes* the box. Every state can be written so, and zeros for ever are empty boxes for ever.
Each machine does nothing in a tick that reads a one. In a tick that closes a box it reads one box
and writes one, so no machine runs ahead of another. Otherwise `circuit` has the contract.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from ...terms.system import Machines
from ..line.machines.streams import repeats
from ..machines.circuit import Circuit, Number, Truth, shared
from ..machines.wires import ZERO, Wire, choose, constant
from .library import BoxState


@dataclass(frozen=True)
class Carrier:
    load: Wire
    capacity: Wire | None


@dataclass(frozen=True)
class BoxStream:
    """A state that arrives a box at a time."""

    balls: Wire
    """In the box that this tick closes, if it closes one."""
    L: int
    carriers: tuple[Carrier, ...] = ()
    """Those that it has come through, in order. Only the search for an invariant reads this."""


def _least(a: Wire, b: Wire) -> Wire:
    return choose(a <= b, a, b)


def _on_closing(circuit: Circuit, register: Wire, value: Wire) -> None:
    circuit.following[register] = choose(circuit.cell, register, value)


def _sum_of(circuit: Circuit, share: Wire) -> Number:
    return Number(ZERO, choose(circuit.cell, 0, share))


def _fixed(wire: Wire) -> Wire:
    """A negative capacity has no value, which `Assembly.has_value` says. The machine takes 0."""
    return choose(wire >= 0, wire, 0)


@shared
def state(circuit: Circuit, L: int) -> BoxStream:
    """Counts the ones, and owes them until the box is closed. Those past L are ignored."""
    held = circuit.counter("held")
    circuit.following[held] = choose(circuit.cell, _least(held + 1, constant(L)), 0)
    circuit.debts.append(held)
    return BoxStream(held, L)


def _exchange(v: Wire, M: Wire | None, b: Wire, L: Wire | None) -> tuple[Wire, Wire]:
    """What the carrier drops, and what it takes."""
    return v if L is None else _least(v, L - b), b if M is None else _least(b, M - v)


def load(circuit: Circuit, v: Number, M: Number, b: Number, L: Number) -> Number:
    dropped, taken = _exchange(v.fixed(), M.fixed(), b.fixed(), L.fixed())
    return Number(v.fixed() - dropped + taken)


@shared
def _carry(circuit: Circuit, u: BoxStream, M: Number | None) -> tuple[BoxStream, Wire]:
    """What the carrier writes, and what it takes. It owes its load."""
    v, capacity = circuit.counter("load"), None if M is None else _fixed(M.fixed())
    dropped, taken = _exchange(v, capacity, u.balls, constant(u.L))
    _on_closing(circuit, v, v - dropped + taken)
    circuit.debts.append(v)
    return BoxStream(u.balls + dropped - taken, u.L, (*u.carriers, Carrier(v, capacity))), taken


def carrier(circuit: Circuit, u: BoxStream, M: Number | None) -> BoxStream:
    return _carry(circuit, u, M)[0]


def after(circuit: Circuit, u: BoxStream, steps: Number, M: Number | None) -> BoxStream:
    for _ in range(repeats(steps)):
        u = carrier(circuit, u, M)
    return u


def energy(circuit: Circuit, u: BoxStream, M: Number | None) -> Number:
    return _sum_of(circuit, _carry(circuit, u, M)[1])


def balls(circuit: Circuit, u: BoxStream) -> Number:
    return _sum_of(circuit, u.balls)


@shared
def _delay(circuit: Circuit, u: BoxStream) -> BoxStream:
    last = circuit.counter("last_box")
    _on_closing(circuit, last, u.balls)
    circuit.debts.append(last)
    return BoxStream(last, u.L, (*u.carriers, Carrier(last, constant(u.L))))


def shift(circuit: Circuit, u: BoxStream, times: Number) -> BoxStream:
    for _ in range(repeats(times)):
        u = _delay(circuit, u)
    return u


def cell(circuit: Circuit, u: BoxStream, site: Number) -> Number:
    left = circuit.counter("sites_left", site.fixed())
    _on_closing(circuit, left, choose(left >= 0, left - 1, left))
    return _sum_of(circuit, choose(left.equals(0), u.balls, 0))


def _unless(circuit: Circuit, violation: Wire) -> Truth:
    """True until a box is closed with this violation, and false for good from then on."""
    violated = circuit.flag("violated")
    _on_closing(circuit, violated, violated | violation)
    return Truth(~violated, violated, lost=violated)


def equal(circuit: Circuit, u: BoxStream, v: BoxStream) -> Truth:
    return _unless(circuit, ~u.balls.equals(v.balls))


def starts_empty(circuit: Circuit, u: BoxStream) -> Truth:
    begun = circuit.flag("begun")
    circuit.following[begun] = begun | ~circuit.cell
    return _unless(circuit, ~begun & (u.balls >= 1))


def _highest(circuit: Circuit, u: BoxStream, start: int) -> Truth:
    """The counter is Σ (L - 2u_k) so far. Starting it at -L leaves out an empty site 0."""
    spare = circuit.counter("spare_places", start)
    _on_closing(circuit, spare, spare + u.L - u.balls * 2)
    return _unless(circuit, (u.balls >= 1) & ~(u.balls <= spare))


def _quantities(circuit: Circuit) -> tuple[list[Wire], list[Wire]]:
    """The free places of the carriers, and the balls that they would exchange among themselves.

    By the Yang–Baxter equation, carriers that pass in another order hold the loads that the
    R-matrix gives. So each is moved to the front, and each two are exchanged where they stand.
    """
    outputs = (x[0] if isinstance(x, tuple) else x for x in circuit.built.values())
    chains = dict.fromkeys(x.carriers for x in outputs if isinstance(x, BoxStream) and x.carriers)
    free = [last.capacity - last.load for *_, last in chains if last.capacity is not None]
    exchanged: list[Wire] = []
    reversed_so_far: dict[tuple[Carrier, ...], list[Carrier]] = {(): []}
    for chain in chains:
        # Two routes to the front: past the others as they are, and past them in reverse order.
        routes = [list(chain[:-1])] + [reversed_so_far[chain[:-1]]] * (len(chain) > 2)
        for before in routes:
            moving, behind = chain[-1], list[Carrier]()
            for other in reversed(before):
                dropped, taken = _exchange(other.load, other.capacity, moving.load, moving.capacity)
                exchanged += [dropped, taken]
                behind.insert(0, Carrier(other.load - dropped + taken, other.capacity))
                moving = Carrier(moving.load + dropped - taken, moving.capacity)
        reversed_so_far[chain] = [moving, *behind]
    return free, exchanged


def _cells(u: BoxState) -> list[int]:
    return [cell for b in u.cells(u.width) for cell in [1] * b + [0]]


def _state(L: int, cells: Iterable[int]) -> BoxState:
    return BoxState([min(len(ones), L) for ones in bytes(cells).split(b"\0")], L)


def machines(L: int) -> Machines:
    plain = (load, carrier, after, energy, balls, shift, cell, starts_empty)
    rows: dict[str, Any] = {
        "evolve": partial(carrier, M=None),
        "in_u_plus": partial(_highest, start=0),
        "in_u_tilde_plus": partial(_highest, start=-L),
    }
    rows |= {machine.__name__: machine for machine in plain}
    table = {f"boxes_{name}": machine for name, machine in rows.items()}
    return Machines(
        table | {"state": partial(state, L=L), "equal": equal},
        cells=_cells,
        state=partial(_state, L),
        written=lambda u: u.balls,
        quantities=_quantities,
    )
