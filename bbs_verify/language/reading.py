"""From a claim's Python functions to its law."""

import inspect
import warnings
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

from ..boxball.definitions.sets import words
from ..boxball.state import State, from_cells
from ..errors import InputError
from .domains import Domain
from .evaluation import Evaluation, PlainFunction
from .laws import Formula, Law, Parameter, Tally
from .symbols import NotATerm, term_of, trace
from .terms import STATE, TRUE, Sort, Term, conjunction, parameter

Function = Callable[..., Any]
Over = Domain | Callable[..., Domain]

_CROSS_CHECK_LENGTH = 3
_LONGER_STATES = (State("000011011001101"), State("0" * 30 + "1" * 25 + "0011" * 4 + "01" * 9))


def read_law(
    function: Function, over: Over, parameters: Sequence[Parameter], where: Function | None
) -> Law:
    variables = {"u": STATE} | {p.name: parameter(p.name) for p in parameters}
    domain = over if isinstance(over, Domain) else _read_domain(over, variables)
    narrowed = TRUE
    if where:
        narrowed = _read(where, _by_name(where, variables), parameters, domain.membership)
    whole = conjunction(domain.membership, narrowed)
    statement = _read(function, tuple(variables.values()), parameters, whole)
    condition = conjunction(domain.condition, narrowed)
    return Law(domain.family, tuple(parameters), whole, condition, statement)


def read_counting(function: Function, parameters: Sequence[Parameter], formula: Formula) -> Tally:
    named = trace(function, STATE, *(parameter(p.name) for p in parameters))
    labels = {name: term_of(value) for name, value in named.items()}
    weight = labels.pop("weight")
    return Tally(labels, weight, formula)


def _by_name(function: Function, variables: dict[str, Term]) -> tuple[Term, ...]:
    arguments = inspect.signature(function).parameters.values()
    names = [argument.name for argument in arguments if argument.default is argument.empty]
    if unknown := [name for name in names if name not in variables]:
        raise InputError(f"`over` and `where` may take {', '.join(variables)}, not {unknown[0]}")
    return tuple(variables[name] for name in names)


def _read_domain(over: Function, variables: dict[str, Term]) -> Domain:
    try:
        domain = trace(over, *_by_name(over, variables))
    except NotATerm as refusal:
        raise InputError(f"`over` uses {refusal}; put that condition in `where`") from None
    if not isinstance(domain, Domain):
        raise InputError("`over` must give a domain, as in over=lambda M: U(M)")
    return domain


def _read(
    function: Function, arguments: tuple[Term, ...], parameters: Sequence[Parameter], domain: Term
) -> Term:
    """The function as a term if it is one, and else as plain Python."""
    try:
        term = term_of(trace(function, *arguments))
    except NotATerm as refusal:
        reason = f"it uses {refusal}"
    except InputError:
        raise
    except Exception as error:  # Perhaps it works on real states. If not, the engines will say.
        reason = f"on a symbolic state it raised {type(error).__name__}"
    else:
        if term.sort is not Sort.BOOLEAN:
            raise InputError(f"a claim must return True or False, not this {term.sort.value}")
        if _agrees(term, function, arguments, parameters, domain):
            return term
        reason = "it acts differently on a symbolic state"
    return Term("python", Sort.BOOLEAN, arguments, PlainFunction(function, reason))


def _agrees(
    term: Term,
    function: Function,
    arguments: tuple[Term, ...],
    parameters: Sequence[Parameter],
    domain: Term,
) -> bool:
    """Catches what a symbol cannot notice, such as `is`, or `type` in a helper."""
    choices = product(*((p.least, p.least + 1) for p in parameters))
    states = [*map(from_cells, words(_CROSS_CHECK_LENGTH)), *_LONGER_STATES]
    for values, u in product(choices, states):
        value = Evaluation(u, {p.name: x for p, x in zip(parameters, values, strict=True)}, "runs")
        if value(domain):
            with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
                result = function(*map(value, arguments))
            try:
                # On Python's own bools, ~ gives -1 or -2, whose lowest bit is still right.
                if not isinstance(result, int) or bool(result & 1) != value(term):
                    return False
            except InputError:  # The function caught this itself.
                return False
    return True
