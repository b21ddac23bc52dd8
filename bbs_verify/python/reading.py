"""From a claim's Python functions to its law: as terms where they can be read, else as they are."""

import inspect
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import combinations, islice, product, starmap
from typing import Any

from ..errors import InputError
from ..systems.line.domains import WORDS
from ..systems.line.library.state import State
from ..terms.evaluation import Evaluation, current_backend
from ..terms.laws import FURTHER_STATES, Further, Law, Original, Parameter
from ..terms.symbols import NotATerm, Symbol, Truth, is_symbolic, refuse, term_of
from ..terms.system import Domain, reading_in, system_named
from ..terms.terms import (
    DEEPEST,
    LARGEST,
    STATE,
    TRUE,
    PlainPython,
    Sort,
    Term,
    conjunction,
    further_state,
    parameter,
    substitute,
)
from .allowed import is_truth
from .interpreter import Interpreter
from .plain.comparisons import Doubtful
from .plain.rewriting import as_meant
from .plain.running import plain_python

Function = Callable[..., Any]
Over = Domain | Callable[..., Domain]

_PROBED_LENGTH, _PROBED_STATES = 4, 32
_WRONG_KIND = re.compile("a state never equals|must be an integer")


def read_law(
    function: Function | None,
    over: Over,
    parameters: Sequence[Parameter],
    where: Function | None,
    takes: tuple[Term, ...] | None = None,
) -> Law:
    """The function takes u and every parameter, unless `takes` says otherwise."""
    variables = {"u": STATE} | {p.name: parameter(p.name) for p in parameters}
    least = {p.name: p.least for p in parameters}
    domain = over if isinstance(over, Domain) else _read_domain(over, variables, least)
    with reading_in(domain.family.system):
        further = _further_states(function, domain, parameters) if function and not takes else []
        variables |= {name: further_state(name) for name in further}
        integers = [p for p in parameters if p.name not in further]
        return _law(function, domain, integers, where, takes, variables)


def _further_states(
    function: Function, domain: Domain, parameters: Sequence[Parameter]
) -> list[str]:
    """The arguments that are annotated as states. And v and w, if the function needs them to be.

    They may still be integers, so the function is tried both ways on a few states.
    """
    signature, system = inspect.signature(function).parameters, system_named(domain.family.system)
    notes = {p.name: signature[p.name].annotation for p in parameters if p.name in signature}
    sure = [
        name for name, x in notes.items() if x in (system.state_type, system.state_type.__name__)
    ]
    unsure = [name for name in FURTHER_STATES if notes.get(name) is inspect.Parameter.empty]

    def takes_as_states(names: Sequence[str]) -> bool:
        for u in islice(system.states(_PROBED_LENGTH), 0, _PROBED_STATES, 3):
            try:
                as_meant(function)(u, *(u if p.name in names else p.least + 1 for p in parameters))
            except (TypeError, AttributeError):
                return False
            except Exception as error:
                if isinstance(error, InputError) and _WRONG_KIND.search(str(error)):
                    return False
        return True

    choices = [[*sure, *x] for size in range(len(unsure) + 1) for x in combinations(unsure, size)]
    return next(filter(takes_as_states, choices), sure) if unsure else sure


def _law(
    function: Function | None,
    domain: Domain,
    parameters: Sequence[Parameter],
    where: Function | None,
    takes: tuple[Term, ...] | None,
    variables: dict[str, Term],
) -> Law:
    least = {p.name: p.least for p in parameters}
    others = {name: x for name, x in variables.items() if x.sort is Sort.STATE and x != STATE}
    further = tuple(Further(name, domain.family) for name in others)
    sets = (domain.membership, domain.condition)
    domain = Domain(
        domain.family,
        *(conjunction(x, *(substitute(x, {STATE: v}) for v in others.values())) for x in sets),
    )
    originals: list[Original] = []

    def forms(function: Function | None, arguments: tuple[Term, ...], given: Term) -> list[Term]:
        """The function as it is read, and then as plain Python if that is another form."""
        term = _read(function, arguments, least) if function else TRUE
        if not function or isinstance(term, PlainPython):
            return [term]
        originals.append(Original(plain_python(function, arguments, ""), term, given))
        return [term, originals[-1].function]

    def law(narrowed: Term, statement: Term) -> Law:
        whole, condition = (conjunction(x, narrowed) for x in (domain.membership, domain.condition))
        return Law(domain.family, tuple(parameters), whole, condition, statement, further=further)

    narrowed = forms(where, _by_name(where, variables) if where else (), domain.membership)
    statements = forms(
        function, takes or (*variables.values(),), conjunction(domain.membership, narrowed[0])
    )
    read, *plainer = starmap(law, product(narrowed, statements))
    return replace(read, originals=tuple(originals), plainer_forms=tuple(plainer))


def required_arguments(function: Function) -> list[str]:
    """An argument with a default keeps it, as in `def f(u, steps=steps)` inside a loop."""
    arguments = inspect.signature(function).parameters.values()
    return [argument.name for argument in arguments if argument.default is argument.empty]


def _by_name(function: Function, variables: dict[str, Term]) -> tuple[Term, ...]:
    names = required_arguments(function)
    if unknown := [name for name in names if name not in variables]:
        raise InputError(f"`over` and `where` may take {', '.join(variables)}, not {unknown[0]}")
    return tuple(variables[name] for name in names)


def _read(function: Function, arguments: tuple[Term, ...], least: dict[str, int]) -> Term:
    """The function as a term if it is one, and else as plain Python."""
    interpreter = Interpreter(least)

    def run() -> Truth:
        result: Truth = interpreter.call(function, [*map(Symbol, arguments)], {})
        if not is_truth(result):
            kind = result.term.sort.value if is_symbolic(result) else type(result).__name__  # type: ignore[union-attr]
            raise InputError(f"a claim must return True or False, not this {kind}")
        return result

    try:
        term = term_of(interpreter.branches.cases(run, whole=True))
        interpreter.branches.check_all_used()
        if term.depth > DEEPEST or term.size > LARGEST:
            refuse("too many cases to write out")
    except NotATerm as refusal:
        return plain_python(function, arguments, f"it uses {refusal}")
    except Exception as error:
        # Perhaps no state takes the branch that failed. If one does, the engines will say so.
        certain = not interpreter.branches.conditional or isinstance(error, Doubtful)
        if isinstance(error, InputError) and certain:
            raise
        return plain_python(function, arguments, f"reading it raised {type(error).__name__}")
    return term


def read_value(function: Function, arguments: Sequence[Term], least: dict[str, int]) -> Any:
    """What a function gives that has one case only."""
    interpreter, results = Interpreter(least), []

    def run() -> bool:
        results.append(interpreter.call(function, [*map(Symbol, arguments)], {}))
        return True

    interpreter.branches.cases(run)
    return results[0] if len(results) == 1 else refuse("a branch")


def _read_domain(over: Function, variables: dict[str, Term], least: dict[str, int]) -> Domain:
    arguments = _by_name(over, variables)

    def checked(domain: object) -> Domain:
        if not isinstance(domain, Domain):
            raise InputError("`over` must give a domain, as in over=lambda M: U(M)")
        return domain

    def in_domain(u: State, *values: object) -> bool:
        membership = checked(as_meant(over)(*values)).membership
        return bool(Evaluation(u, {}, current_backend.get())(membership))

    try:
        return checked(read_value(over, arguments, least))
    except NotATerm as refusal:
        term = plain_python(in_domain, (STATE, *arguments), f"its `over` uses {refusal}")
        return Domain(WORDS.family, term, term)
