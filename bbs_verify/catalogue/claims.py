"""A claim, and the three decorators that make one from a function.

`claim` is for a statement about every state, `counting` for a sum over each class of states, and
`values` for a worked example. A decorator only checks its options. The function is read later,
when `Claim.content` is first asked for.
"""

import inspect
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, Literal, TypedDict, Unpack

from ..arguments import integer
from ..errors import InputError
from ..notation.typed import Typed
from ..python.plain.lint import Bindings, bindings_of, rebound, warnings_of
from ..python.plain.rewriting import Forwarding
from ..python.reading import Over, read_law
from ..terms.laws import Comparisons, Law, Members, Parameter, Values
from ..terms.symbols import term_of
from ..terms.system import Domain
from ..terms.terms import Term
from .counting import CountingClaim, parameter_names, read_equidistribution

Function = Callable[..., Any]


@dataclass(frozen=True)
class Erratum:
    """A slip in a paper. The claim as printed and the repaired claim both carry it."""

    number: int
    kind: Literal["false", "domain", "ambiguous", "misprint"]
    printed: str
    """What the paper says, and why that fails."""
    repair: str
    group: Literal["substantive", "consequence", "minor"] | None = None
    """How much it matters: it changes what is true, follows from another, or is one of wording."""
    cause: int | None = None
    """The number of the erratum whose cause it shares."""

    @property
    def label(self) -> str:
        """What a report calls it.

        >>> Erratum(2, "false", "...", "...", "consequence", cause=1).label
        'same cause as erratum 1'
        """
        if self.cause is not None:
            return f"same cause as erratum {self.cause}"
        return "misprint or notation" if self.group == "minor" else self.group or self.kind


@dataclass(frozen=True)
class Use:
    """One instance of a claim, as a step of a derivation."""

    id: str
    state: Term
    parameters: Mapping[str, Term]
    place: str = field(default="", compare=False)
    """The file and line of the call, for a message."""


def use(claim_id: str, u: object, /, **parameters: object) -> Use:
    """The claim of this id at one state and choice of its parameters.

    A derivation may use its own claim at smaller parameters: that is the induction hypothesis.
    """
    caller = sys._getframe(1)
    place = f"{caller.f_code.co_filename}, line {caller.f_lineno}"
    return Use(claim_id, term_of(u), {name: term_of(x) for name, x in parameters.items()}, place)


@dataclass(frozen=True, eq=False)
class Claim(Forwarding):
    """A function with what its author says about it. Calling the claim calls the function."""

    id: str
    says: str
    """Its docstring, or that of its file if the file holds no other claim."""
    function: Function
    read: Callable[[], Law | Values]
    paper: str = ""
    expected: Literal["holds", "refuted"] = "holds"
    witness: Mapping[str, object] | None = None
    """A known counterexample: u and the parameters, or for a counting claim N and the class."""
    derivation: Callable[..., Sequence[Use]] | None = None
    erratum: Erratum | None = None
    beyond_paper: bool = False
    """The paper does not state it: it is a lemma for a derivation, or a stronger result."""
    missing: str = ""
    """What z3's prover lacks to prove it for every length."""
    formerly: str = ""
    """The earlier docstring of a `values` claim, which a baseline may hold as its statement."""
    file: str = field(default="", repr=False)
    """The user's file that holds it."""
    of_system: str = field(default="", repr=False)
    """For one of the package's claims beyond the paper's system, the `--system` that loads it."""
    guarded: bool = field(default=True, repr=False)
    """Whether each run calls its functions too, to catch a term that was read wrongly.

    For the paper's claims the tests do that instead.
    """
    conditions: tuple[object, ...] = field(default=(), repr=False)
    """Its other functions, such as `over` and `where`."""
    parameters: tuple[Parameter, ...] | None = field(default=None, repr=False)
    """The integers that it takes after u. None for a `values` claim, which takes no state."""
    bindings: Bindings = field(default=(), repr=False)
    """What its names stood for when it was made."""
    conjecture: Typed | None = field(default=None, repr=False)
    """The text that it was read from, if it is no Python function."""
    line: int = field(default=0, repr=False)
    """That text's line in its file."""
    bad_step: str = field(default="", repr=False)
    """What was found wrong with its derivation when it was loaded."""

    @cached_property
    def content(self) -> Law | Values:
        """Read when first needed, so that a claim that crashes stops no other."""
        content = self.read()
        if isinstance(content, Law):
            content = content if self.guarded else content.unguarded()
            content.check_reading_on_short_states()
        return content

    @property
    def warnings(self) -> tuple[str, ...]:
        """A bad step, and valid Python that may not mean what its author thinks, such as n ^ 2."""
        found = [f"{self.id}: {self.bad_step}"] if self.bad_step else []
        if self.guarded:
            with suppress(InputError):  # Reading the claim reports it.
                found += warnings_of(self.function, *self.conditions)
            found += [
                f"{self.id}: `{name}` was set again after the claim was made, and the claim uses "
                f"its last value; an argument `{name}={name}` keeps the earlier one"
                for name in rebound(self.bindings)
            ]
        return tuple(found)


class Notes(TypedDict, total=False):
    """What every kind of claim may say about itself: the fields of `Claim`."""

    paper: str
    expected: Literal["holds", "refuted"]
    witness: Mapping[str, object]
    derivation: Callable[..., Sequence[Use]]
    erratum: Erratum
    beyond_paper: bool
    missing: str
    formerly: str


def claim(
    *misplaced: object,
    over: Over | None = None,
    at_least: Mapping[str, int] | None = None,
    where: Function | None = None,
    **notes: Unpack[Notes],
) -> Callable[[Function], Claim]:
    """Make a claim of a function of u. Its id is the function's name, with hyphens.

    Further arguments of the function are integers, from 1 on unless `at_least` says otherwise.
    `over` is a domain, or a function of those integers that gives one. `where` narrows it.

    >>> from bbs_verify import U, balls, evolve
    >>> @claim(over=U)
    ... def balls_are_kept(u, M):
    ...     return balls(evolve(u, capacity=M)) == balls(u)
    >>> balls_are_kept.id
    'balls-are-kept'
    """
    if misplaced or not (isinstance(over, Domain) or callable(over)):
        raise InputError("a claim needs a domain: write @claim(over=U), or U(2), or U_PLUS")

    def decorate(function: Function) -> Claim:
        parameters = _parameters(function, at_least or {})
        read = partial(read_law, function, over, parameters, where)
        return _claim(function, read, notes, parameters, (over, where))

    return decorate


def counting(
    *misplaced: object,
    over: Over | None = None,
    by: Function | Sequence[Function] | None = None,
    weight: Function | None = None,
    at_least: Mapping[str, int] | None = None,
    where: Function | None = None,
    when: Function | None = None,
    each: Function | None = None,
    classes: Callable[[int], Iterable[Sequence[object]]] | None = None,
    members: Callable[..., Members] | None = None,
    statement: str = "",
    latex: str = "",
    **notes: Unpack[Notes],
) -> Callable[[Function], Claim]:
    """Make a claim of a closed form for Σ q^weight over the states with no ball past site N.

    `by` sorts those states into classes. The function takes N and the labels of a class, and gives
    an integer, or a SymPy expression or polynomial in q. With no `weight` it is a plain count.

    `when`, `classes` and `members` name a class as the closed form does. `when` says where the
    claim speaks. `classes` lists those to try at N even if they are empty, in place of the usual
    ones. `members` builds a class, so that it can be fuzzed. `each` is a further statement about
    every state. `statement` and `latex` are printed in place of the code.

    >>> from math import comb
    >>> from bbs_verify import U, balls
    >>> @counting(over=U, by=balls)
    ... def binomial(N, k):
    ...     return comb(N, k)
    >>> binomial.id
    'binomial'
    """
    if misplaced or not (isinstance(over, Domain) or callable(over)):
        raise InputError("a counting claim needs a domain: write @counting(over=U, by=balls)")
    labels = () if by is None else tuple(by) if isinstance(by, tuple | list) else (by,)

    def decorate(function: Function) -> Claim:
        written = CountingClaim(
            function, over, labels, weight, where, when, each, classes, members, statement, latex
        )
        parameters = _with_bounds(function, written.parameter_names, at_least or {})
        others = (over, where, *labels, weight, when, each)
        return _claim(function, partial(written.read, parameters), notes, parameters, others)

    return decorate


def equidistributed(
    first: Function | Sequence[Function],
    second: Function | Sequence[Function],
    /,
    *,
    over: Over | None = None,
    at_least: Mapping[str, int] | None = None,
    where: Function | None = None,
    id: str = "",
    **notes: Unpack[Notes],
) -> Claim:
    """The claim that two statistics have the same distribution at every N. It is no decorator.

    Each is a function of u, or a tuple of them for a joint distribution. A lambda needs an `id`.

    >>> from bbs_verify import U, asc, des
    >>> equidistributed(asc, des, over=U).id
    'asc-and-des'
    """
    if not (isinstance(over, Domain) or callable(over)):
        raise InputError("it needs a domain: write equidistributed(asc, des, over=U)")
    sides = [tuple(x) if isinstance(x, tuple | list) else (x,) for x in (first, second)]
    if not all(sides) or not all(map(callable, statistics := sides[0] + sides[1])):
        raise InputError("each side of `equidistributed` is a function of u, or a tuple of them")

    def function() -> None:
        """The two statistics have the same distribution."""

    names = ("_".join(getattr(f, "__name__", "<>") for f in side) for side in sides)
    function.__name__ = (str(id) or "_and_".join(names)).replace("-", "_")
    if not function.__name__.isidentifier():
        raise InputError("give it an id of letters, digits and hyphens, such as id='same-maj'")
    taken = [*dict.fromkeys(parameter_names(statistics, (over, where)))]
    parameters = _with_bounds(function, taken, at_least or {})
    read = partial(read_equidistribution, sides, over, where, parameters)
    return _claim(function, read, notes, parameters, (over, where, *statistics))


def values(
    *misplaced: object, **notes: Unpack[Notes]
) -> Callable[[Callable[..., Comparisons]], Claim]:
    """A worked example, or, if the function takes N, an identity to check at each N.

    The function returns, under each label, a computed value and the one that it should be.

    >>> from bbs_verify import State, evolve
    >>> @values()
    ... def one_step():
    ...     return {"T(011)": (evolve(State("011")), State("00011"))}
    >>> one_step.id
    'one-step'
    """
    if misplaced:
        raise InputError("write @values(), with the parentheses")

    def decorate(function: Callable[..., Comparisons]) -> Claim:
        arguments = inspect.signature(function).parameters.values()
        if sum(argument.default is argument.empty for argument in arguments) > 1:
            raise InputError(f"under @values, {function.__name__} may take N and nothing else")
        takes_n = bool(arguments)
        return _claim(function, lambda: Values(function, takes_n), notes)

    return decorate


_made: ContextVar[list[tuple[Claim, object]]] = ContextVar("made")


@contextmanager
def collecting() -> Iterator[list[tuple[Claim, object]]]:
    """Gathers each claim made inside the `with`, beside the globals of the module that made it.

    A search of the file's names would miss claims that were made in a loop or kept in a list.
    """
    token = _made.set([])
    try:
        yield _made.get()
    finally:
        _made.reset(token)


def _claim(
    function: Function,
    read: Callable[[], Law | Values],
    notes: Notes,
    parameters: tuple[Parameter, ...] | None = None,
    conditions: tuple[object, ...] = (),
) -> Claim:
    if unknown := sorted(notes.keys() - Notes.__annotations__.keys()):
        raise InputError(f"a claim has no option `{unknown[0]}`")
    if notes.get("expected", "holds") not in ("holds", "refuted"):
        raise InputError(f"`expected` is 'holds' or 'refuted', not {notes['expected']!r}")
    if not isinstance(notes.get("paper", ""), str):
        raise InputError(f"`paper` is text such as 'Lemma 5', not {notes['paper']!r}")
    if not isinstance(notes.get("witness", {}), Mapping):
        raise InputError("`witness` gives u and the parameters by name: {'u': '011', 'M': 2}")
    if not isinstance(notes.get("erratum"), Erratum | None):
        raise InputError("`erratum` is an Erratum(number, kind, printed, repair)")
    if not function.__name__.isidentifier():
        raise InputError("a claim takes its id from its function's name, so write it with `def`")
    says = " ".join((inspect.getdoc(function) or "").split())
    name = function.__name__.replace("_", "-")
    made = Claim(name, says, function, read, conditions=conditions, parameters=parameters, **notes)
    made = replace(made, bindings=bindings_of(function, *conditions))
    # The innermost module that is running: the claim file, or a module that it is importing.
    frames = (frame for frame, _ in traceback.walk_stack(inspect.currentframe()))
    module = next((f.f_globals for f in frames if f.f_code.co_name == "<module>"), None)
    _made.get([]).append((made, module))
    return made


def _parameters(function: Function, at_least: Mapping[str, int]) -> tuple[Parameter, ...]:
    arguments = inspect.signature(function).parameters.values()
    # An argument with a default keeps it, as in `def f(u, steps=steps)` inside a loop.
    free = [argument for argument in arguments if argument.default is argument.empty]
    if not free or any(argument.kind > argument.POSITIONAL_OR_KEYWORD for argument in free):
        raise InputError(f"{function.__name__} must take a state, and then any integers by name")
    return _with_bounds(function, [argument.name for argument in free[1:]], at_least)


def _with_bounds(
    function: Function, names: Sequence[str], at_least: Mapping[str, int]
) -> tuple[Parameter, ...]:
    if unknown := sorted(at_least.keys() - set(names)):
        raise InputError(
            f"`at_least` names {unknown[0]}, which {function.__name__} does not take as a parameter"
        )
    return tuple(Parameter(name, integer(at_least.get(name, 1), name)) for name in names)
