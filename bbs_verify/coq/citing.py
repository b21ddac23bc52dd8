"""Builds a law's circuit as the kernel does, and cites a theorem for each machine that it adds.

Coq ties a theorem to the wires by conversion. So a machine that is rewritten makes Coq fail, and
never accept wrongly. `THEOREMS` is filled in `machines`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ..kernel.assembly import Assembly, Output, is_word
from ..systems.line.library.state import State, cells_of
from ..systems.line.machines import streams
from ..systems.machines.circuit import Number, Stream, Truth
from ..systems.machines.wires import NO, YES, Wire
from ..terms.terms import STATE, UNBOUNDED, Constant, Sort, Term, parameter
from .circuits import MachineOutput, WireWriter, gate
from .expressions import literal
from .lemmas import NoProof, coq, operator


@dataclass(frozen=True)
class Machine:
    """What the kernel has just built for a term."""

    term: Term
    output: Output
    registers: list[Wire]
    """Those that are new."""

    def named(self, name: str) -> list[Wire]:
        return [register for register in self.registers if register.name.startswith(f"{name}.")]


Theorem = Callable[..., "str | MachineOutput"]
"""Takes the `Citing`, the `Machine` and what is known of its arguments. It gives the proof that the
output stands for the term, or else another output that is known to."""

THEOREMS: dict[str, Theorem] = {}

_GATES: dict[str, Callable[[Truth, Truth], tuple[Wire, Wire, Wire]]] = {
    "both": lambda a, b: (
        gate("and", a.true, b.true),
        gate("or", a.false, b.false),
        gate("or", a.lost, b.lost),
    ),
    "either": lambda a, b: (
        gate("or", a.true, b.true),
        gate("and", a.false, b.false),
        gate("and", a.lost, b.lost),
    ),
    "implies": lambda a, b: (gate("or", a.false, b.true), gate("and", a.true, b.false), NO),
    "iff": lambda a, b: (
        gate("or", gate("and", a.true, b.true), gate("and", a.false, b.false)),
        gate("or", gate("and", a.true, b.false), gate("and", a.false, b.true)),
        NO,
    ),
}
"""No register reads a `Truth`, so its wires may differ from the kernel's."""


def _countdown(later: Stream) -> Wire:
    """The register of `loads.sites_from`, whose 1 is `one & ~(1 <= left)`."""
    return later.one.inputs[1].inputs[0].inputs[1]


class Citing(Assembly):
    def __init__(self, parameters: Mapping[str, Wire], queue_length: int) -> None:
        super().__init__(parameters, queue_length)
        self.text = WireWriter(
            self.circuit, {w: coq(parameter(name)) for name, w in parameters.items()}
        )
        self.lines: list[str] = []
        """The tactics that state what is known."""
        self.paid: dict[Wire, tuple[Wire, str]] = {}
        """For a register, a wire that holds in the end, with the proof."""
        self.owners: dict[Wire, Term] = {}
        """For each register, the term whose machine has it."""
        self._known: dict[Term, MachineOutput] = {}
        self._last_word: MachineOutput | None = None
        self._outer: list[MachineOutput] = []
        """The streams that pace the powers of a word, as far as it is built."""
        self._streams: dict[tuple[Stream, Sort], MachineOutput] = {}

    def known(self, term: Term) -> MachineOutput:
        self(term)
        return self._known[term]

    def cite(self, output: Output, value: str, sort: Sort, proof: str) -> MachineOutput:
        known = MachineOutput(output, value, sort, f"Known{len(self.lines)}")
        meaning = self.text.meaning(output, value, sort)
        self.lines.append(f"assert ({known} : {meaning})\n    by exact ({proof}).")
        if isinstance(output, Stream):
            self._streams[output, sort] = known
        return known

    def connect(
        self, name: str, a: MachineOutput, b: MachineOutput, value: str = "_"
    ) -> MachineOutput:
        output = Truth(*_GATES[name](a.truth, b.truth))
        return self.cite(output, value, Sort.BOOLEAN, f"{name}_machine {a} {b}")

    def remembers(self, x: MachineOutput, ball: bool) -> str:
        """The rule of the flag for the last cell: that it was a 1, or that it was a 0."""
        flag = (streams.after_ball if ball else streams.after_box)(self.circuit, x.cells)
        wires = (x.cells.one, x.cells.zero) if ball else (x.cells.zero, x.cells.one)
        rule = self.text.follows("Remembers", *wires, flag)
        if not ball:
            self.paid[flag] = flag, f"box_remembered {x} {rule}"
        elif x.sort is Sort.STATE:
            self.paid[flag] = ~flag, f"paid_flag (ball_forgotten {x} {rule})"
        else:
            self.paid[flag] = ~flag, f"paid_flag (entry_forgotten {x} eq_refl {rule})"
        return rule

    def spelled(self, u: State) -> MachineOutput:
        """The stream that was last built for this constant."""
        return self._known[Constant("constant", Sort.STATE, value=u)]

    def _build(self, term: Term) -> Output:
        name = operator(term)
        if term == STATE:
            # In the theorems the negation of `zero` stays as it is, and is not the cell again.
            cells = Stream(self.circuit.cell, gate("or", ~self.circuit.cell))
            known = self.cite(cells, "u", Sort.STATE, "input_machine u State_u")
        elif name in _GATES:
            a, b = map(self.known, term.arguments)
            known = self.connect(name, a, b, coq(term))
        elif term.arguments and name not in THEOREMS and not is_word(term):
            raise NoProof(f"the machine of `{name}` has no theorem in Coq")
        else:
            output = super()._build(term)
            own = [register for register in self.circuit.start if register not in self.owners]
            self.owners |= dict.fromkeys(own, term)
            known = self._cited(Machine(term, output, own))
        self._known[term] = known
        return known.output

    def _cited(self, machine: Machine) -> MachineOutput:
        term, output = machine.term, machine.output
        proof: str | MachineOutput
        if term.arguments and not is_word(term):
            # Only an equation reads a constant list, and it writes a constant state itself.
            whole = term.operator != "equal" or term.arguments[0].sort is Sort.INTEGER
            built = [x for x in term.arguments if whole or not isinstance(x, Constant)]
            inputs = [self.known(x) for x in built if x != UNBOUNDED]
            proof = THEOREMS[term.operator](self, machine, *inputs)
        elif isinstance(output, Stream):
            return self._streams[output, term.sort]
        elif isinstance(output, Number):
            proof = f"fixed_machine {coq(term)}"
        else:
            proof = "true_machine" if output.true is YES else "false_machine"
        if isinstance(proof, MachineOutput):
            output, proof = proof.output, proof.name
        return self.cite(output, coq(term), term.sort, proof)

    def _paced(self, pace: Stream) -> MachineOutput:
        """Inside a word the pace is that of the power before, from the site where that ends."""
        if (pace, Sort.STATE) in self._streams or not self._outer:
            return self._streams.get((pace, Sort.STATE)) or self.known(STATE)
        outer, left = self._outer[-1], _countdown(pace)
        size, rule = self.text.fixed(self.circuit.start[left]), self.text.tracks(left)
        self.paid[left] = left <= 0, f"counted_down {outer} {rule}"
        value = f"(sites_from {outer.value} (Z.to_nat {size}))"
        proof = f"sites_from_machine {outer} (fixed_machine {size}) {rule}"
        return self.cite(pace, value, Sort.STATE, proof)

    def _word(self, word: Term, pace: Stream) -> Stream:
        if isinstance(word, Constant):
            return super()._word(word, pace)
        known, times = self._paced(pace), self.known(word.arguments[-1])
        first = len(self.circuit.start)
        self._outer.append(known)
        cells = super()._word(word, known.cells)
        self._outer.pop()
        rest, (left, *later) = self._last_word, [*self.circuit.start][first:]
        block, width = ("[]", "1") if word.operator == "shift" else map(coq, word.arguments[1:3])
        paces = known.cells.one, known.cells.zero
        repeats = f"(repeats_one_cell {self.text.on(*paces)} {block})"
        if width != "1":
            last = str(int(width) - 1)
            rule = self.text.follows("Cycles", *paces, later[0], last)
            repeats = f"(repeats_cells {block} {last} {rule})"
        proof = (
            f"prefixed_machine {known} {self.text.tracks(left)} {repeats} {times} ltac:(lia) {rest}"
        )
        proof = f"as_shifts {rest} ({proof})" if word.operator == "shift" else proof
        self._last_word = self.cite(cells, coq(word), Sort.STATE, proof)
        return cells

    def _spell(self, u: State, pace: Stream) -> Stream:
        known = self._paced(pace)
        cells = super()._spell(u, known.cells)
        left = next(reversed(self.circuit.start))
        if not any(cells_of(u)):  # The kernel folds these wires into constants.
            cells = streams.in_step(known.cells, gate("or", NO))
        given = f"{known} {self.text.tracks(left)}"
        self.paid[left] = left <= 0, f"counted_down {given}"
        proof = f"constant_machine {literal(u)} {given} ltac:(vm_compute; reflexivity)"
        term = Constant("constant", Sort.STATE, value=u)
        self._known[term] = self._last_word = self.cite(cells, coq(term), Sort.STATE, proof)
        return cells
