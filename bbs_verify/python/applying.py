"""What every public operator does: check its arguments, and then compute or build a term."""

from collections.abc import Iterable, Mapping
from types import FunctionType
from typing import Any, cast

from ..arguments import LISTED, check_size, integer, integers
from ..arguments import capacity as capacity_of
from ..errors import InputError
from ..systems.line.library.scattering import RiggedConfiguration, RiggedRows
from ..systems.line.library.state import checked_state
from ..terms.evaluation import call_log, compute, current_backend
from ..terms.operators import OPERATORS, Operator
from ..terms.symbols import build, is_symbolic
from ..terms.system import PAPERS, is_state, system_of
from ..terms.terms import Sort
from ..terms.values import Rigging


def apply(name: str, *arguments: object) -> object:
    """The operator of this name. If an argument is a symbol the result is one too, else a value."""
    row = row_for(name, *arguments)
    name = row.name
    if is_symbolic(*arguments):
        return build(name, *arguments)
    values = [
        checked_argument(x, sort, row) for x, sort in zip(arguments, row.arguments, strict=True)
    ]
    result = compute(name, values, current_backend.get())
    if (log := call_log.get()) is not None:
        log.append((name, values, result))
    if row.result is Sort.RIGGING:
        return Rigging(result)
    return RiggedConfiguration(result) if row.result is Sort.CONFIGURATION else result


def row_for(name: str, *arguments: object) -> Operator:
    """The row of that name in the system of the states, or of the claim that is being read."""
    row = OPERATORS.get(name)
    if row and Sort.STATE not in (*row.arguments, row.result):
        return row
    states = [x for x in arguments if is_state(x) or is_symbolic(x)]
    system = system_of(states[0] if states else None)
    for other in map(system_of, states[1:]):
        if other is not system:
            raise InputError(f"`{name}` was given states of {system.name} and of {other.name}")
    if row and system.name == PAPERS:
        return row
    return OPERATORS[system.operator(name)]


def any_state(u: object) -> object:
    return u if is_state(u) else checked_state(u)


def checked_argument(argument: object, sort: Sort, row: Operator) -> object:
    """The argument as `compute` takes it. An integer is checked by the caller, which names it."""
    entries = cast(Iterable[int], argument)
    match sort:
        case Sort.STATE:
            u: Any = any_state(argument)
            if row.runs is None:  # Its definition will write the state out, cell by cell.
                check_size(u.width, LISTED, f"the sites for `{row.name}`", "read `u.blocks`")
            return u
        case Sort.RIGGING:
            return Rigging(integers(entries, "the rigging"))
        case Sort.SITES:
            chosen = integers(entries, "the sites", 0)
            if len(set(chosen)) < len(chosen):
                raise InputError(f"the sites of `{row.name}` must all differ, unlike {chosen}")
            return tuple(sorted(chosen, reverse=True))
        case Sort.SEQUENCE:
            if isinstance(argument, set | frozenset):
                raise InputError(f"the parts of `{row.name}` have an order: give a list, not a set")
            return tuple(integers(entries, "the parts", 0))
        case Sort.CONFIGURATION:
            # Only the paper's rows go back to a state here. Those of other systems have `.state()`.
            wanted = RiggedConfiguration if row.result is Sort.STATE else RiggedRows
            if not isinstance(argument, wanted):
                kind = type(argument).__name__
                raise TypeError(f"expected a RiggedConfiguration, such as scatter(u), not {kind}")
            return argument.rows
    return argument


def checked_integer(value: int, name: str, minimum: int | None = None) -> int:
    """A symbol passes, since the bound is checked at each of its values."""
    return value if is_symbolic(value) else integer(value, name, minimum)


def checked_capacity(capacity: float | None) -> int | None:
    """None is a carrier with no bound, which may also be given as `math.inf`."""
    return cast(int, capacity) if is_symbolic(capacity) else capacity_of(capacity)


def functions_defined_in(namespace: Mapping[str, object]) -> list[str]:
    """The export list of a module of operators, so that a new one needs only its function."""
    return [
        name
        for name, value in namespace.items()
        if type(value) is FunctionType and value.__globals__ is namespace and name[0] != "_"
    ]
