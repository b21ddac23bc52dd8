"""Runs a circuit on given cells, by compiling its wires to Python functions."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce

from ..systems.machines.circuit import Circuit
from ..systems.machines.wires import Wire, in_order

Point = tuple[int, ...]
"""The values of the registers, and then of the parameters."""


@dataclass(frozen=True)
class Input:
    parameters: list[int]
    cells: list[int]


@dataclass(frozen=True)
class Inputs:
    """Each choice of the parameters and of so many cells, and after them a tail of empty boxes."""

    parameters: dict[Wire, range]
    cells: int
    tail: int


_FORMS = {
    "not": "not {0}",
    "choose": "{1} if {0} else {2}",
    "at_most": "{0} <= {1}",
    "equals": "{0} == {1}",
}


def _function(
    arguments: str, given: Sequence[Wire], results: Sequence[Wire]
) -> Callable[..., Point]:
    """Compiles a function from the values of the `given` wires to those of the `results`."""
    names = {wire: f"w{k}" for k, wire in enumerate(given)}
    lines = [f"def run({arguments}):", f" [{', '.join(names.values())}] = point"]
    for wire in in_order(results):
        if wire.kind in ("constant", "variable"):
            names.setdefault(wire, wire.name or f"({wire.value})")
            continue
        inputs = [names[source] for source in wire.inputs]
        if wire.kind == "scale":
            code = f"{wire.value} * {inputs[0]}"
        else:
            form = _FORMS.get(wire.kind)
            code = form.format(*inputs) if form else f" {wire.kind} ".join(inputs)
        names[wire] = f"w{len(names)}"
        lines.append(f" {names[wire]} = {code}")
    lines.append(f" return ({''.join(names[wire] + ', ' for wire in results)})")
    return _defined("\n".join(lines))


@lru_cache(maxsize=1024)
def _defined(source: str) -> Callable[..., Point]:
    scope: dict[str, Callable[..., Point]] = {}
    exec(source, scope)
    return scope["run"]


class Simulation:
    """`start(parameters)` gives the first point, and `tick(point, cell)` the next one."""

    def __init__(self, circuit: Circuit, parameters: Iterable[Wire]) -> None:
        fixed = list(parameters)
        self.registers = list(circuit.start)
        self.variables = [*circuit.start, *fixed]
        following = [circuit.following[register] for register in circuit.start]
        self.start: Callable[[Sequence[int]], Point]
        self.start = _function("point", fixed, [*circuit.start.values(), *fixed])
        self.tick: Callable[[Point, int], Point]
        self.tick = _function("point, cell", self.variables, [*following, *fixed])

    def run(self, parameters: Sequence[int], cells: Iterable[int]) -> Point:
        """The point after these cells."""
        return reduce(self.tick, cells, self.start(parameters))

    def reader(self, *wires: Wire) -> Callable[..., tuple[int, ...]]:
        """A function from a point, and from the cell if they read it, to these wires' values."""
        return _function("point, cell=False", self.variables, wires)
