"""Writes wires as SMT-LIB text, reads them back, and runs z3. Proofs rest on this module."""

import re
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import chain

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
    """What z3 says to each `check-sat`. The budget counts its steps, the same on any machine.

    z3 can run a whole script, but it then takes Ctrl-C for an `unknown`, and its budget is a
    setting of the whole process. So each query gets a solver, with the lines that are in scope.
    """
    scopes, found = [list[str]()], []
    for line in script.split("\n"):
        if line == "(push 1)":
            scopes.append([])
        elif line == "(pop 1)":
            scopes.pop()
        elif line == "(check-sat)":
            found.append(Solver("").solve("\n".join(chain(*scopes)), budget)[0])
        else:
            scopes[-1].append(line)
    return found


def _unless_spent(error: Exception) -> None:
    """Raises the error, unless it only says that the budget is spent."""
    (message,) = error.args
    text = message.decode(errors="replace") if isinstance(message, bytes) else str(message)
    complaints = re.findall(r"^\(error .*", text, re.MULTILINE) or [text]
    if not all(re.search("canceled|resource limit", complaint) for complaint in complaints):
        raise error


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
            if (answer := self._check()) != "sat":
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

    def _check(self) -> str:
        """On a thread of its own, since Python handles Ctrl-C only between two calls of z3."""
        with ThreadPoolExecutor(1) as thread:
            try:
                return str(thread.submit(self._z3.check).result())
            except BaseException:
                self._z3.ctx.interrupt()
                raise


def solve(script: str, budget: int, logic: str) -> tuple[str, dict[str, int]]:
    """`sat`, `unsat` or `unknown`, and for `sat` the values that matter, by name."""
    return Solver(logic).solve(script, budget)
