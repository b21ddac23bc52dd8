"""The value of a term at one state, on the definitions or on the runs.

Values are the same on both back ends: a State, an int, a bool, or a tuple.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Literal

from ..arguments import LISTED, check_size
from ..errors import InputError
from .operators import OPERATORS, row_of
from .system import system_of
from .terms import Constant, PlainPython, Sort, Term, Variable

Backend = Literal["definitions", "runs"]

Call = tuple[str, Sequence[Any], Any]
"""An operator's name, its arguments and its result."""

current_backend: ContextVar[Backend] = ContextVar("current_backend", default="runs")
"""What the public functions compute on. A replay sets it, so that plain Python follows too."""

call_log: ContextVar[list[Call] | None] = ContextVar("call_log", default=None)


@contextmanager
def computing_on(backend: Backend) -> Iterator[None]:
    token = current_backend.set(backend)
    try:
        yield
    finally:
        current_backend.reset(token)


def compute(name: str, arguments: Sequence[Any], backend: Backend) -> Any:
    """One operator on values."""
    operator = OPERATORS[name]
    if operator.least is not None:
        for argument in arguments:
            if type(argument) is int and argument < operator.least:
                raise InputError(
                    f"the capacity, count or site of `{name}` is {argument}, below {operator.least}"
                )
    if operator.work:
        instead = "`solve` goes there at once" if operator.may_be_unbounded else "take less"
        check_size(operator.work(*arguments), LISTED, f"the steps that `{name}` takes", instead)
    if backend == "runs" and operator.runs:
        return operator.runs(*arguments)
    cells = operator.cells
    if operator.iterated and operator.arguments[0] is Sort.STATE:
        check_size(arguments[1], LISTED, f"the steps that `{name}` takes", "take a lower power")
    if cells:
        arguments = [cells.of(x) if type(x) is cells.state_type else x for x in arguments]
    try:
        result = operator.definition(*arguments)
    except ValueError as undefined:  # The same error as on the runs, since a claim may catch it.
        raise InputError(str(undefined)) from None
    return cells.state(result) if cells and operator.result is Sort.STATE else result


class Evaluation:
    """The values of terms at one state and one choice of the parameters."""

    def __init__(self, u: Any, parameters: Mapping[str, int], backend: Backend) -> None:
        self.u, self.parameters, self.backend = u, parameters, backend
        self.values: dict[Term, Any] = {}

    def __call__(self, term: Term) -> Any:
        if term not in self.values:
            self.values[term] = self._evaluate(term)
        return self.values[term]

    def _evaluate(self, term: Term) -> Any:
        # `and` and `or` look at their second part only if they must: it may be undefined.
        match term.operator:
            case "state":
                return self.u
            case "both":
                return all(map(self, term.arguments))
            case "either":
                return any(map(self, term.arguments))
            case "equal":
                return self(term.arguments[0]) == self(term.arguments[1])
        match term:
            case Variable(name):
                return self.parameters[name]
            case Constant(value):
                return value
            case PlainPython():
                return self._run(term)
        arguments = [self(part) for part in term.arguments]
        try:
            return compute(term.operator, arguments, self.backend)
        except InputError as error:
            if not row_of(term).defined_if:
                raise
            raise self._lacks_an_entry(error) from None

    def _run(self, term: PlainPython) -> bool:
        try:
            with computing_on(self.backend):
                return term.run(*map(self, term.arguments))
        except (IndexError, ValueError) as error:
            # Python's own errors for an entry, a maximum or a minimum of an empty tuple.
            lacking = type(error) is IndexError or str(error).startswith(("max() ", "min() "))
            if lacking and self._is_empty():
                raise self._lacks_an_entry(error) from error
            raise

    def _is_empty(self) -> bool:
        return not compute(system_of(self.u).operator("balls"), [self.u], "runs")

    def _lacks_an_entry(self, error: Exception) -> InputError:
        if not self._is_empty():
            return InputError(
                f"{error} at u = {self.u}; leave such states out, as in `len(s) > 1 implies ...`, "
                "or with `where=` in a claim"
            )
        return InputError(
            f"{error} at the empty state; to leave that state out, write `balls(u) > 0 implies "
            "...`, or `where=lambda u: balls(u) > 0` in a claim; max and min also take `default=0`"
        )
