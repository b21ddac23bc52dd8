"""Writes wires as SMT-LIB text, reads them back, and runs z3. Proofs rest on this module."""

import re
from collections.abc import Iterable, Mapping
from itertools import takewhile

from ..systems.machines.wires import Kind, Wire, constant, in_order

_NAMES = {"choose": "ite", "at_most": "<=", "equals": "="}
_KINDS: dict[str, Kind] = {"ite": "choose", "<=": "at_most", "=": "equals"}
_KINDS |= {"not": "not", "and": "and", "or": "or", "+": "+"}


def numeral(value: int) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if value >= 0 else f"(- {-value})"


def sort_of(wire: Wire) -> str:
    return "Bool" if wire.boolean else "Int"


def expression(wire: Wire, names: Mapping[Wire, str]) -> str:
    """The wire as SMT-LIB. One with a name is not written out, and each variable must have one."""
    if wire in names or wire.kind == "variable":
        return names[wire]
    if wire.kind == "constant":
        return numeral(wire.value)
    if wire.kind == "scale":
        return _multiple(wire.value, wire.inputs[0], names)
    inputs = " ".join(expression(source, names) for source in wire.inputs)
    return f"({_NAMES.get(wire.kind, wire.kind)} {inputs})"


def _multiple(factor: int, wire: Wire, names: Mapping[Wire, str]) -> str:
    """Writes 2 * (x + y) as 2 * x + 2 * y, as QF_LIA has a coefficient only on a variable."""
    if wire.kind == "variable":
        return f"(* {numeral(factor)} {names[wire]})"
    if wire.kind == "constant":
        return numeral(factor * wire.value)
    if factor == -1:
        return f"(- {expression(wire, names)})"
    if wire.kind == "scale":
        return _multiple(factor * wire.value, wire.inputs[0], names)
    parts = [
        expression(x, names) if x.boolean else _multiple(factor, x, names) for x in wire.inputs
    ]
    return f"({_NAMES.get(wire.kind, wire.kind)} {' '.join(parts)})"


def parse(text: str, variables: Iterable[Wire]) -> Wire:
    """The inverse of `expression`. ValueError unless it is one expression in these variables."""
    known = {wire.name: wire for wire in variables}
    known |= {"true": constant(True), "false": constant(False)}
    # Each open bracket, with its head and the arguments read so far.
    stack: list[tuple[str, list[Wire]]] = [("", [])]
    for token in re.findall(r"\([^\s()]*|\)|[^\s()]+", text):
        if token.startswith("("):
            stack.append((token[1:], []))
        elif token == ")" and len(stack) > 1:
            closed = _gate(*stack.pop())
            stack[-1][1].append(closed)
        else:
            stack[-1][1].append(known[token] if token in known else constant(int(token)))
    if len(stack) != 1 or len(stack[0][1]) != 1:
        raise ValueError("not one expression")
    return stack[0][1][0]


def _gate(head: str, inputs: list[Wire]) -> Wire:
    match head, inputs:
        case "-", [number] if not number.boolean:
            return number * -1
        case "*", [factor, number] if factor.kind == "constant" and not number.boolean:
            return Wire("scale", False, (number,), factor.value)
        case _, [*_, last] if head in _KINDS:
            return Wire(_KINDS[head], last.boolean if head == "ite" else head != "+", tuple(inputs))
    raise ValueError(f"unknown operation {head}")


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
    """A comment of one line, so that a user's text cannot add a command to the script."""
    return "; " + " ".join("".join(c if c.isprintable() else " " for c in text).split())


def answers(script: str, budget: int) -> list[str]:
    """What z3 says to each `check-sat`. The budget counts its steps, the same on any machine."""
    import z3

    context = z3.Context()
    limited = f"(set-option :rlimit {budget})\n{script}\n(set-option :rlimit 0)"
    try:
        return list(z3.Z3_eval_smtlib2_string(context.ref(), limited).split())
    except z3.Z3Exception as error:
        # The budget can also run out between two queries. The message begins with the answers.
        words = _unless_spent(error).split()
        given = list(takewhile(("sat", "unsat", "unknown").__contains__, words))
        return given + ["unknown"] * (script.splitlines().count("(check-sat)") - len(given))


def _unless_spent(error: Exception) -> str:
    """The message of an error that only says that the budget is spent. Any other is raised."""
    (message,) = error.args
    text = message.decode(errors="replace") if isinstance(message, bytes) else str(message)
    complaints = re.findall(r"^\(error .*", text, re.MULTILINE) or [text]
    if not all(re.search("canceled|resource limit", complaint) for complaint in complaints):
        raise error
    return text


class Solver:
    """z3 in a context of its own, so that its answers depend only on what it is told here."""

    def __init__(self, logic: str) -> None:
        import z3

        # On integers, z3's preprocessing takes longer than the search that it prepares.
        context = z3.Context()
        bits = logic == "QF_BV"
        self._z3 = z3.SolverFor(logic, ctx=context) if bits else z3.SimpleSolver(context)

    @property
    def steps(self) -> int:
        """How many z3 has taken so far."""
        statistics = dict(list(self._z3.statistics()))
        return int(statistics.get("rlimit count", 0))

    def solve(self, script: str, budget: int) -> tuple[str, dict[str, int]]:
        """Adds the script to the earlier ones. Then as `solve`."""
        import z3

        self._z3.set(rlimit=budget, ctrl_c=False)
        try:
            self._z3.from_string(script)
            if (answer := str(self._z3.check())) != "sat":
                return answer, {}
            model, values = self._z3.model(), {}
        except z3.Z3Exception as error:
            _unless_spent(error)
            return "unknown", {}
        for name in model.decls():
            value = model[name]
            if z3.is_true(value) or z3.is_false(value):
                values[name.name()] = z3.is_true(value)
            elif z3.is_bv_value(value) or z3.is_int_value(value):
                values[name.name()] = value.as_signed_long() if z3.is_bv(value) else value.as_long()
        return answer, values


def solve(script: str, budget: int, logic: str) -> tuple[str, dict[str, int]]:
    """`sat`, `unsat` or `unknown`, and for `sat` the values that matter, by name."""
    return Solver(logic).solve(script, budget)
