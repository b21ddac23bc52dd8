"""A claim, and the decorators that make one from a function."""

import inspect
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, TypedDict, Unpack

from ..boxball.arguments import integer
from ..errors import InputError
from .domains import Domain
from .laws import Comparisons, Formula, Law, Parameter, Values
from .reading import Over, read_counting, read_law
from .rewriting import Forwarding, power_warnings
from .symbols import term_of
from .terms import Term

Function = Callable[..., Any]


@dataclass(frozen=True)
class Erratum:
    number: int
    kind: Literal["false", "domain", "ambiguous", "misprint"]
    printed: str
    repair: str


@dataclass(frozen=True)
class Use:
    """One instance of a claim, as a step of a derivation."""

    id: str
    state: Term
    parameters: Mapping[str, Term]


def use(claim_id: str, u: object, /, **parameters: object) -> Use:
    """The claim of this id at one state and choice of its parameters.

    A derivation may use its own claim at smaller parameters: that is the induction hypothesis.
    """
    return Use(claim_id, term_of(u), {name: term_of(x) for name, x in parameters.items()})


@dataclass(frozen=True, eq=False)
class Claim(Forwarding):
    id: str
    says: str
    function: Function
    read: Callable[[], Law | Values]
    paper: str = ""
    expected: Literal["holds", "refuted"] = "holds"
    witness: Mapping[str, object] | None = None
    """A known counterexample: u and the parameters, or for a counting claim N and the class."""
    derivation: Callable[..., Sequence[Use]] | None = None
    erratum: Erratum | None = None
    beyond_paper: bool = False
    missing: str = ""
    """What a proof for every length would take."""
    file: str = field(default="", repr=False)
    """The user's file that holds it."""
    guarded: bool = field(default=True, repr=False)
    """Whether each run compares its terms with its functions. The tests do that for the paper."""
    conditions: tuple[object, ...] = field(default=(), repr=False)
    """Its `over` and `where`."""

    @cached_property
    def content(self) -> Law | Values:
        """Read when first needed, so that a claim that crashes stops no other."""
        content = self.read()
        if isinstance(content, Law):
            content = content if self.guarded else replace(content, originals=())
            content.check_reading_on_short_states()
        return content

    @property
    def warnings(self) -> tuple[str, ...]:
        """About Python that is valid, and may not mean what its author thinks."""
        try:
            return tuple(power_warnings(self.function, *self.conditions)) if self.guarded else ()
        except InputError:  # Reading the claim reports it.
            return ()


class Notes(TypedDict, total=False):
    """What every kind of claim may say about itself: the fields of `Claim`."""

    paper: str
    expected: Literal["holds", "refuted"]
    witness: Mapping[str, object]
    derivation: Callable[..., Sequence[Use]]
    erratum: Erratum
    beyond_paper: bool
    missing: str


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
        return _claim(
            function, lambda: read_law(function, over, parameters, where), notes, (over, where)
        )

    return decorate


def counting(
    *,
    over: Over,
    formula: Formula,
    at_least: Mapping[str, int] | None = None,
    where: Function | None = None,
    each: Function | None = None,
    **notes: Unpack[Notes],
) -> Callable[[Function], Claim]:
    """A counting claim. The function gives the labels of the class of u by name, and `weight`.

    `each` is a further statement about every state, such as the bounds on its riggings.
    """

    def decorate(function: Function) -> Claim:
        parameters = _parameters(function, at_least or {})

        def read() -> Law:
            law = read_law(each, over, parameters, where)
            counted = read_counting(function, parameters, formula)
            return replace(law, counting=counted, plainer_forms=())

        return _claim(function, read, notes)

    return decorate


def values(**notes: Unpack[Notes]) -> Callable[[Callable[..., Comparisons]], Claim]:
    """A worked example, or, if the function takes N, an identity to check at each N."""

    def decorate(function: Callable[..., Comparisons]) -> Claim:
        takes_n = bool(inspect.signature(function).parameters)
        return _claim(function, lambda: Values(function, takes_n), notes)

    return decorate


_made: ContextVar[list[tuple[Claim, object]]] = ContextVar("made")


@contextmanager
def collecting() -> Iterator[list[tuple[Claim, object]]]:
    """Every claim made meanwhile, named or not, with the globals of the module being run."""
    token = _made.set([])
    try:
        yield _made.get()
    finally:
        _made.reset(token)


def _claim(
    function: Function,
    read: Callable[[], Law | Values],
    notes: Notes,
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
    if not function.__name__.isidentifier():
        raise InputError("a claim takes its id from its function's name, so write it with `def`")
    says = " ".join((inspect.getdoc(function) or "").split())
    made = Claim(
        function.__name__.replace("_", "-"), says, function, read, conditions=conditions, **notes
    )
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
    names = [argument.name for argument in free[1:]]
    if unknown := sorted(at_least.keys() - set(names)):
        raise InputError(f"`at_least` names {unknown[0]}, which {function.__name__} does not take")
    return tuple(Parameter(name, integer(at_least.get(name, 1), name)) for name in names)
