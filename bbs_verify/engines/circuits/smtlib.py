"""Wires as SMT-LIB text over the integers, and z3 on such text."""

from collections.abc import Iterable, Mapping
from typing import Any

from ...boxball.machines.wires import Wire, in_order

_NAMES = {"choose": "ite", "at_most": "<=", "equals": "="}


def numeral(value: int) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if value >= 0 else f"(- {-value})"


def sort_of(wire: Wire) -> str:
    return "Bool" if wire.boolean else "Int"


def expression(wire: Wire, names: Mapping[Wire, str]) -> str:
    """Written out as far as the wires that have names. Every variable must have one."""
    if wire in names or wire.kind == "variable":
        return names[wire]
    if wire.kind == "constant":
        return numeral(wire.value)
    inputs = " ".join(expression(source, names) for source in wire.inputs)
    if wire.kind == "scale":
        return f"(* {numeral(wire.value)} {inputs})"
    return f"({_NAMES.get(wire.kind, wire.kind)} {inputs})"


def define_shared(wires: Iterable[Wire], names: dict[Wire, str]) -> list[str]:
    """Names each wire that is used more than once, so that the text grows only linearly."""
    order, uses = list(in_order(wires)), dict[Wire, int]()
    for source in (source for wire in order for source in wire.inputs):
        uses[source] = uses.get(source, 0) + 1
    lines = []
    for wire in order:
        if wire.inputs and wire.kind != "not" and uses.get(wire, 0) > 1:
            name = f"wire.w{len(names)}"
            lines.append(f"(define-fun {name} () {sort_of(wire)} {expression(wire, names)})")
            names[wire] = name
    return lines


def comment(text: str) -> str:
    """One line, whatever the text holds."""
    return "; " + " ".join("".join(c if c.isprintable() else " " for c in text).split())


def answers(script: str, budget: int) -> list[str]:
    """What z3 says to each `check-sat`. The budget counts its steps, the same on any machine."""
    import z3

    context = z3.Context()
    limited = f"(set-option :rlimit {budget})\n{script}\n(set-option :rlimit 0)"
    return list(z3.Z3_eval_smtlib2_string(context.ref(), limited).split())


def solve(script: str, budget: int, logic: str) -> tuple[str, dict[str, Any]]:
    """`sat`, `unsat` or `unknown`, and for `sat` the values that matter, by name."""
    import z3

    # On integers, z3's preprocessing takes longer than the search that it prepares.
    context = z3.Context()
    solver = z3.SolverFor(logic, ctx=context) if logic == "QF_BV" else z3.SimpleSolver(context)
    solver.set(rlimit=budget, ctrl_c=False)
    solver.from_string(script)
    answer = str(solver.check())
    if answer != "sat":
        return answer, {}
    model, values = solver.model(), {}
    for name in model.decls():
        value = model[name]
        if z3.is_true(value) or z3.is_false(value):
            values[name.name()] = z3.is_true(value)
        elif z3.is_bv_value(value) or z3.is_int_value(value):
            values[name.name()] = value.as_signed_long() if z3.is_bv(value) else value.as_long()
    return answer, values
