"""A circuit in Coq's syntax, and the theorems cited for its machines. Nothing here is trusted.

A *point* holds the registers, the cell that is read, and the value of each *guard*, which is a
comparison of numbers. Every other wire reads a guard from the point. So once a proof has split on
the guards, Coq computes a tick with no arithmetic.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ..systems.machines.circuit import Circuit, Number, Stream, Truth
from ..systems.machines.wires import Wire, in_order
from ..terms.terms import Sort

GUARDS = ("at_most", "equals")

CODES = {Sort.RIGGING: "of_rigging", Sort.SITES: "of_sites", Sort.SEQUENCE: "of_sequence"}
"""How a stream stands for a list of this sort, in Conjectures/Codes.v."""

_SIGNS = {"and": " && ", "or": " || ", "+": " + ", "at_most": " <=? ", "equals": " =? "}


def gate(kind: str, *inputs: Wire) -> Wire:
    """With no folding of constants, so that it has the shape that the theorems give."""
    return Wire(kind, True, inputs)  # type: ignore[arg-type]


def written_out(wire: Wire, names: Mapping[Wire, str]) -> str:
    """Down to the wires that have a name. Each variable must have one."""
    if wire in names or wire.kind == "variable":
        return names[wire]
    return _node(wire, lambda source: written_out(source, names))


def _node(wire: Wire, text: Callable[[Wire], str]) -> str:
    if wire.kind == "constant":
        return str(wire.value).lower() if wire.value >= 0 else f"({wire.value})"
    parts = list(map(text, wire.inputs))
    match wire.kind:
        case "not":
            return f"(negb {parts[0]})"
        case "choose":
            return f"(if {parts[0]} then {parts[1]} else {parts[2]})"
        case "scale":
            return f"({parts[0]} * ({wire.value}))"
    return f"({_SIGNS[wire.kind].join(parts)})"


def is_nested(guard: Wire) -> bool:
    """Whether its numbers depend on the cell or on other guards, as in a minimum."""
    return any(wire.kind == "choose" for wire in in_order([guard]))


class WireWriter:
    """Writes the wires of one circuit, and gathers the definitions that they need."""

    def __init__(self, circuit: Circuit, parameters: Mapping[Wire, str]) -> None:
        self.circuit, self.parameters = circuit, parameters
        self.definitions: list[str] = []
        self.guards: dict[Wire, str] = {}
        self._names: dict[Wire, str] = {}

    @staticmethod
    def field(variable: Wire) -> str:
        """Of a register or a cell, in a point."""
        return variable.name.replace(".", "_") + "'"

    def at(self, wire: Wire, point: str) -> str:
        """Truth values are named, and numbers are written out."""
        if wire in self.parameters:
            return self.parameters[wire]
        if wire.kind == "variable":
            return f"({self.field(wire)} {point})"
        if not wire.boolean or wire.kind == "constant":
            return _node(wire, lambda source: self.at(source, point))
        if wire not in self._names:
            body = _node(wire, lambda source: self.at(source, "point"))
            if wire.kind in GUARDS:
                name = self.guards[wire] = f"guard{len(self.guards)}"
                if is_nested(wire):
                    self.definitions.append(f"Definition test_{name} (point : Point) := {body}.")
            else:
                name = f"wire{len(self.definitions)}"
                self.definitions.append(f"Definition {name} (point : Point) := {body}.")
            self._names[wire] = name
        return f"({self._names[wire]} {point})"

    def fixed(self, wire: Wire) -> str:
        """A wire that depends on the parameters alone."""
        return written_out(wire, self.parameters)

    def on(self, *wires: Wire) -> str:
        """Each as a function of the tick."""
        return " ".join(f"(fun tick => {self.at(wire, '(now tick)')})" for wire in wires)

    def follows(self, rule: str, *parts: Wire | str) -> str:
        """A proof that some registers follow a rule of Conjectures/."""
        listed = " ".join(x if isinstance(x, str) else self.on(x) for x in parts)
        return f"(ltac:(follows) : {rule} {listed})"

    def tracks(self, register: Wire) -> str:
        start, step = self.circuit.start[register], self.circuit.following[register].inputs[1]
        return self.follows("Tracks", register, self.fixed(start), step)

    def meaning(self, output: Stream | Number | Truth, value: str, sort: Sort) -> str:
        """The proposition that the output stands for the value."""
        if isinstance(output, Truth):
            return f"Decides {self.on(output.true, output.false, output.lost)} {value}"
        if isinstance(output, Number):
            return f"Sums {self.fixed(output.start)} {self.on(output.step)} {value}"
        if sort is Sort.STATE:
            return f"Spells {self.on(output.one, output.zero)} {value}"
        entries = value if sort is Sort.RIGGING else f"(map Z.of_nat {value})"
        return f"Encodes {CODES[sort]} {self.on(output.one, output.zero)} {entries}"


@dataclass(frozen=True)
class MachineOutput:
    """The output of a machine, with the hypothesis which says that it stands for the value."""

    output: Stream | Number | Truth
    value: str
    sort: Sort
    name: str

    def __str__(self) -> str:
        return self.name

    @property
    def cells(self) -> Stream:
        assert isinstance(self.output, Stream)
        return self.output

    @property
    def number(self) -> Number:
        assert isinstance(self.output, Number)
        return self.output

    @property
    def truth(self) -> Truth:
        assert isinstance(self.output, Truth)
        return self.output
