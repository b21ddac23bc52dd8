"""A term: what a claim says, as a tree that the engines interpret and the reports print.

asc(T(u)) = asc(u) is the operator `equal` applied to two terms, each of which applies `asc`.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from enum import Enum
from functools import cached_property

from ..trees import parts_first

DEEPEST, LARGEST = 200, 20_000
"""The limits on a claim's nesting, and on the number of symbols in a term when written out."""


class Sort(Enum):
    STATE = "state"
    RIGGING = "rigging"
    """A multiset of integers, largest first."""
    SITES = "set of sites"
    """Largest first."""
    SEQUENCE = "sequence"
    """Positive integers in a given order: λ, μ or ν."""
    ARCS = "set of arcs"
    CONFIGURATION = "rigged configuration"
    INTEGER = "integer"
    BOOLEAN = "truth value"
    OBJECT = "Python value"
    """Only inside a conjecture that runs as plain Python. No engine sees one."""


Value = Hashable
"""What a term comes to: a truth value, an integer, a state or a tuple. None is no bound."""


@dataclass(frozen=True, eq=False)
class Term:
    """An operator of the table applied to its arguments, such as asc(T(u)).

    The leaves of the tree are `STATE`, a `Variable`, a `Constant` and `PlainPython`.
    """

    operator: str
    sort: Sort
    arguments: tuple["Term", ...] = ()

    @cached_property
    def _label(self) -> tuple[object, ...]:
        """All that tells it from another term, but for its arguments."""
        own = [part.name for part in fields(self) if part.compare and part.name != "arguments"]
        return type(self), len(self.arguments), *(getattr(self, name) for name in own)

    @cached_property
    def _hash(self) -> int:
        return hash(tuple(getattr(self, part.name) for part in fields(self) if part.compare))

    @cached_property
    def depth(self) -> int:
        return 1 + max([argument.depth for argument in self.arguments], default=0)

    @cached_property
    def size(self) -> int:
        return 1 + sum([argument.size for argument in self.arguments])

    def __hash__(self) -> int:
        return self._hash

    def __getstate__(self) -> dict[str, object]:
        """Without the stored hash, since another process hashes text differently."""
        return {part.name: getattr(self, part.name) for part in fields(self)}

    def __eq__(self, other: object) -> bool:
        """With no recursion, since two deep terms may be compared from deep inside an engine."""
        if not isinstance(other, Term):
            return NotImplemented
        waiting = [(self, other)]
        while waiting:
            x, y = waiting.pop()
            if x is not y:
                if x.operator != y.operator or x._label != y._label:
                    return False
                waiting += zip(x.arguments, y.arguments, strict=True)
        return True


@dataclass(frozen=True, eq=False, kw_only=True)
class Variable(Term):
    """A parameter of the claim, such as the capacity M, or a further state such as v."""

    __match_args__ = ("name",)

    name: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Bound(Variable):
    """The variable of a sum or a quantifier. No text can spell its `name`, so none can catch it."""

    shown: str = field(default="", compare=False)


@dataclass(frozen=True, eq=False, kw_only=True)
class Binder(Term):
    """A `sum`, `forall` or `exists`. Make one with `binders.bind`, and read it with `opened`.

    Its first arguments say what the variable runs over: the entries of one term, or the integers
    from one term to another, where UNBOUNDED is no end. The other arguments are all that the body
    takes from outside. So the body is closed, and no substitution can reach into it or be caught by
    its variable. An argument need have a value only where the body looks at it.
    """

    ends: int
    """How many arguments say what the variable runs over."""
    body: Term
    """Its leaf `slot(0)` is the variable, and `slot(k)` the k-th argument from outside."""
    shown: str = field(compare=False)
    """The name of the variable, for printing."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Constant(Term):
    __match_args__ = ("value",)

    value: Value


@dataclass(frozen=True, eq=False, kw_only=True)
class PlainPython(Term):
    """A function that was not read as a term. Its arguments are u and the parameters."""

    function: Callable[..., object]
    reason: str = field(compare=False)
    """Why it is not a term."""
    run: Callable[..., object] = field(compare=False)
    """Calls the function, in which `==` and `~` then mean what its author meant."""


def parameter(name: str) -> Variable:
    return Variable("parameter", Sort.INTEGER, name=name)


def further_state(name: str) -> Variable:
    return Variable("parameter", Sort.STATE, name=name)


def literal(value: Value, sort: Sort) -> Constant:
    return Constant("constant", sort, value=value)


def number(value: int | None) -> Constant:
    return literal(value, Sort.INTEGER)


STATE = Term("state", Sort.STATE)
"""The state u, of which a claim speaks."""

TRUE, FALSE = literal(True, Sort.BOOLEAN), literal(False, Sort.BOOLEAN)
UNBOUNDED = number(None)


def subterms(*terms: Term) -> Iterator[Term]:
    """Each distinct subterm once, after its arguments."""
    return parts_first(terms, lambda term: term.arguments)


def all_parts(*terms: Term) -> Iterator[Term]:
    """The subterms, and those inside the bodies of binders too."""
    return parts_first(
        terms, lambda x: (*x.arguments, x.body) if isinstance(x, Binder) else x.arguments
    )


def substitute(term: Term, replacements: Mapping[Term, Term]) -> Term:
    """Replace all at once: what is put in is not searched again."""
    done = dict(replacements)
    for part in subterms(term):
        if part not in done:
            arguments = tuple(done[argument] for argument in part.arguments)
            done[part] = replace(part, arguments=arguments)
    return done[term]


def conjuncts(term: Term) -> list[Term]:
    if term.operator == "both":
        return [part for argument in term.arguments for part in conjuncts(argument)]
    return [] if term == TRUE else [term]


def conjunction(*terms: Term) -> Term:
    parts = list(dict.fromkeys(part for term in terms for part in conjuncts(term)))
    whole = parts[0] if parts else TRUE
    for part in parts[1:]:
        whole = Term("both", Sort.BOOLEAN, (whole, part))
    return whole
