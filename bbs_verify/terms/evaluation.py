"""The value of a term at one state, on the definitions or on the runs.

Values are the same on both back ends: a State, an int, a bool, or a tuple.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any, Literal

from ..arguments import LISTED, check_size
from ..errors import InputError
from .operators import OPERATORS, row_of
from .saturation import Known, stopping_test
from .searching import NoWitness, deciding_values, search
from .system import system_of
from .terms import Binder, Constant, PlainPython, Sort, Term, Variable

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


_FOLDS: dict[str, Callable[[Iterator[Any]], Any]] = {"sum": sum, "forall": all, "exists": any}


class Evaluation:
    """The values of terms at one state, and one choice of the parameters and further states."""

    def __init__(self, u: Any, parameters: Mapping[str, Any], backend: Backend) -> None:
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
            case "both" | "either":
                return self._joined(term.operator == "either", *term.arguments)
            case "choose":
                return self(term.arguments[1 if self(term.arguments[0]) else 2])
            case "equal":
                return self(term.arguments[0]) == self(term.arguments[1])
        match term:
            case Variable(name):
                return self._variable(name)
            case Binder():
                return self._bound(term)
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

    def _variable(self, name: str) -> Any:
        return self.parameters[name]

    def _joined(self, deciding: bool, first: Term, second: Term) -> bool:
        try:
            return deciding if self(first) == deciding else bool(self(second))
        except NoWitness:
            # The second part may decide, whatever the search in the first would come to.
            with suppress(InputError):
                if self(second) == deciding:
                    return deciding
            raise

    def _bound(self, binder: Binder) -> Any:
        def body(x: object) -> Any:
            return _Inside(self, binder, x)(binder.body)

        match [self(end) for end in binder.arguments[: binder.ends]]:
            case []:
                return body  # A function, for plain Python.
            case [entries]:
                pass
            case [int(first), int(last)]:
                check_size(last - first, LISTED, f"the values of {binder.shown}", "take fewer")
                entries = range(first, last + 1)
            case [first, last]:
                return self._searched(binder, first, last)
        return _FOLDS[binder.operator](map(body, entries))

    def _searched(self, binder: Binder, first: int | None, last: int | None) -> bool:
        wanted, outside = binder.operator == "exists", binder.arguments[binder.ends :]

        def found(t: int) -> bool:
            try:
                return bool(_Inside(self, binder, t)(binder.body)) == wanted
            except InputError:
                if not wanted:
                    raise
                return False

        def settled_from(t: int) -> bool:
            with suppress(InputError):
                inside, known = _Inside(self, binder, t), Known((("0", first or 0),))
                if inside(stopping_test(binder.body, frozenset("0"), known)):
                    # The test counts only where all that it speaks of has a value.
                    inside(binder.body), [*map(self, outside)]
                    return True
            return False

        deciding = None
        with suppress(InputError):
            deciding = deciding_values(binder.body, _Inside(self, binder, 0))
        if deciding is not None:
            ends = [end for end in (first, last) if end is not None]
            inside = (t for t in deciding if first is None or t > first)
            return (
                any(map(found, [*ends, *(t for t in inside if last is None or t < last)])) == wanted
            )
        hints = (x for part in outside if type(x := self.values.get(part)) is int)
        if (answer := search(found, first, last, settled_from, hints)) is None:
            what = "witness" if wanted else "counterexample"
            raise NoWitness(f"no {what} {binder.shown} was found, but one may exist")
        return answer == wanted

    def _run(self, term: PlainPython) -> Any:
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


class _Inside(Evaluation):
    """Of a binder's body, at one value of its variable."""

    def __init__(self, outer: Evaluation, binder: Binder, variable: object) -> None:
        super().__init__(outer.u, {}, outer.backend)
        self._outer, self._binder, self._value = outer, binder, variable

    def _variable(self, name: str) -> Any:
        if name == "0":
            return self._value
        return self._outer(self._binder.arguments[self._binder.ends + int(name) - 1])
