"""z3 checks the frontiers that the search proposes. Bounded proofs rest on this module.

The search gives a table of points, and nothing in it is trusted. Each row says how many more cells
may follow its point, how many empty boxes that point needs to settle, and which rows come next.
z3 is given the circuit, and is asked for a row or a start at which the table is wrong. If its
answer is `unsat`, then by induction on the cells every input stays in the table until it leaves
the domain, and by induction on the empty boxes it then settles at a point where the law holds.

The natural formula is the unrolled circuit of `unrolling`. It is much slower, since z3 must then
find out for itself that many inputs lead to the same point.
"""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Any

from ...kernel import smtlib
from ...kernel.assembly import Model
from ...systems.machines.wires import Wire, choose, every, in_order, variable
from ..simulation import Inputs, Point

_ROWS_IN_A_QUERY = 500
"""z3 holds a copy of the circuit for each row of a query."""

_THREAD = threading.local()


@dataclass(frozen=True, slots=True)
class FrontierRow:
    point: Point
    cells_to_come: int
    boxes_to_settle: int
    after_empty: int
    after_ball: int
    """The numbers of the rows to which the next cell leads. Where none is needed, any will do."""


@dataclass(frozen=True)
class Frontiers:
    rows: Sequence[FrontierRow]
    starts: Sequence[int]
    """The first row for each choice of the parameters, in the order of `itertools.product`."""


def parameters_read(model: Model) -> list[Wire]:
    """Those that matter after the start. Another only sets the first value of a register."""
    outputs = [model.lost, model.settled, model.inside, model.holds, model.fails]
    read = set(in_order([*model.circuit.following.values(), *outputs]))
    return [wire for wire in model.least if wire in read]


def find_fault(model: Model, inputs: Inputs, proposed: Frontiers) -> str:
    """z3's answer to whether the table has a fault: `unsat`, `sat` or `unknown`."""
    circuit, read = model.circuit, parameters_read(model)
    columns = [*circuit.start, *model.least]
    columns += [variable(name, boolean=False) for name in ("cells_to_come", "boxes_to_settle")]
    here, empty, ball = (
        {wire: variable(f"{row}.column{k}", boolean=wire.boolean) for k, wire in enumerate(columns)}
        for row in ("here", "empty", "ball")
    )
    to_come, to_settle = columns[-2:]

    def is_point(values: dict[Wire, Wire]) -> Wire:
        """The row `here` has these registers, and the same parameters as before."""
        pairs = (values | {wire: wire for wire in read}).items()
        return every(_same(here[wire], value) for wire, value in pairs)

    def leads_to(cell: str, row: dict[Wire, Wire]) -> Wire:
        """A use of the function `follows`, which stands in a formula as a truth value."""
        arguments = " ".join(wire.name for wire in (*columns, *row.values()))
        return variable(f"(follows {cell} {arguments})", boolean=True)

    starts = is_point(circuit.start) & (here[to_come] >= inputs.cells)
    follows = is_point(circuit.following) & (here[to_come] >= to_come - 1)
    to_empty, to_ball = leads_to("false", empty), leads_to("true", ball)
    nearer = to_empty & (empty[to_settle] >= 0) & (empty[to_settle] <= to_settle - 1)
    covered = (to_come <= 0) | (to_empty & to_ball)
    sound = model.lost | (covered & choose(model.settled, model.holds, nearer))
    tick = _function("follows", [circuit.cell, *columns, *here.values()], follows)
    rows = [*columns, *empty.values(), *ball.values()]
    definitions = [
        _function("starts", [*model.least, *here.values()], starts),
        _simplified("sound", rows, tick + _function("sound", rows, sound)),
    ]
    facts = _facts(columns, [inputs.parameters[wire] for wire in model.least], proposed)
    while batch := list(islice(facts, _ROWS_IN_A_QUERY)):
        answer = _answer("\n".join([*definitions, "(assert (not (and", *batch, ")))"]))
        if answer != "unsat":
            return answer
    return "unsat"


def _same(left: Wire, right: Wire) -> Wire:
    return Wire("equals", True, (left, right))


def _facts(columns: Sequence[Wire], ranges: Sequence[range], proposed: Frontiers) -> Iterator[str]:
    """One for each choice of the parameters, and one for each row."""
    writers = [_truth if wire.boolean else _number for wire in columns]
    written = [
        " ".join(
            write(x)
            for write, x in zip(
                writers, (*row.point, row.cells_to_come, row.boxes_to_settle), strict=True
            )
        )
        for row in proposed.rows
    ]
    for values, first in zip(product(*ranges), proposed.starts, strict=True):
        yield f"(starts {' '.join(map(_number, values))} {written[first]})"
    for text, row in zip(written, proposed.rows, strict=True):
        yield f"(sound {text} {written[row.after_empty]} {written[row.after_ball]})"


def _truth(value: int) -> str:
    return "true" if value else "false"


def _number(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


def _function(name: str, arguments: Sequence[Wire], body: Wire) -> str:
    """Its definition in SMT-LIB, in which each gate is written once."""
    names, lets = dict[Wire, str](), list[str]()
    for wire in in_order([body]):
        if wire.kind == "variable":
            names[wire] = wire.name
        elif wire.inputs:
            lets.append(f"(let ((gate.number{len(lets)} {smtlib.expression(wire, names)}))")
            names[wire] = f"gate.number{len(lets) - 1}"
    typed = " ".join(f"({wire.name} {smtlib.sort_of(wire)})" for wire in arguments)
    value = smtlib.expression(body, names)
    return f"(define-fun {name} ({typed}) Bool {' '.join(lets)} {value}{')' * len(lets)})"


def _simplified(name: str, arguments: Sequence[Wire], definitions: str) -> str:
    """The same function as z3 simplifies it, which would otherwise be done again for every row."""
    import z3

    declared = "".join(f"(declare-const {x.name} {smtlib.sort_of(x)})" for x in arguments)
    applied = f"(assert ({name} {' '.join(wire.name for wire in arguments)}))"
    (body,) = z3.parse_smt2_string(definitions + declared + applied, ctx=_context())
    typed = " ".join(f"({wire.name} {smtlib.sort_of(wire)})" for wire in arguments)
    return f"(define-fun {name} ({typed}) Bool {z3.simplify(body).sexpr()})"


def _context() -> Any:
    """A new context would take longer than most queries. Two threads may not share one."""
    import z3

    if not hasattr(_THREAD, "context"):
        _THREAD.context = z3.Context()
    return _THREAD.context


def _answer(script: str) -> str:
    """The query needs no budget, since it has no unknowns and so z3 has nothing to search for."""
    import z3

    solver: Any = z3.SimpleSolver(_context())
    solver.set(rlimit=0, ctrl_c=False)
    solver.from_string(script)
    return str(solver.check())
