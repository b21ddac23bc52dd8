"""From the options of `@counting` and its closed form to a law.

The closed form takes N and then the name of a class. An argument that `over`, `where`, `by`,
`weight` or `each` also takes is a *parameter*, such as the capacity M. The others are the *labels*,
in the order in which `by` gives them. The engines name a class by its *key*: the parameters first.
"""

import inspect
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from ..errors import InputError
from ..python.code_text import code_behind, expression_of
from ..python.plain.rewriting import as_meant
from ..python.reading import Function, Over, read_law, required_arguments
from ..systems.line.library.formulas import Coefficients
from ..systems.line.library.state import State
from ..terms.distributions import are_comparable, same_distribution
from ..terms.evaluation import Evaluation
from ..terms.laws import Counting, Formula, Key, Law, Members, Parameter
from ..terms.printing import write, write_value
from ..terms.system import Domain
from ..terms.terms import STATE, PlainPython, Sort, Term, conjuncts, number, parameter, subterms
from .closed_forms import coefficients_of
from .labels import Ranges, Statistic, as_label


@dataclass(frozen=True)
class CountingClaim:
    """A counting claim as its author wrote it. `claims.counting` describes the options."""

    closed_form: Function
    over: Over
    by: tuple[Function, ...]
    weight: Function | None
    where: Function | None
    when: Function | None
    each: Function | None
    classes: Callable[[int], Iterable[Sequence[object]]] | None
    members: Callable[..., Members] | None
    statement: str
    latex: str

    def __post_init__(self) -> None:
        for option in ("weight", "where", "when", "each", "classes", "members"):
            if not (getattr(self, option) is None or callable(getattr(self, option))):
                raise InputError(f"`{option}` is a function, not {getattr(self, option)!r}")
        if not all(map(callable, self.by)):
            raise InputError("`by` is a function of u, or several: by=balls, or by=(balls, asc)")
        if not (isinstance(self.statement, str) and isinstance(self.latex, str)):
            raise InputError("`statement` and `latex` are text")
        arguments = inspect.signature(self.closed_form).parameters.values()
        free = [argument for argument in arguments if argument.default is argument.empty]
        if not free or any(x.kind > x.POSITIONAL_OR_KEYWORD for x in free) or "N" in self._names:
            raise InputError(f"{self._name} must take N, and then each label by name")
        if unknown := [name for name in self._taken if name not in self._names]:
            raise InputError(
                "`over`, `where`, `by` and `weight` see the state and any parameters, but not N; "
                f"`{unknown[0]}` must be an argument of {self._name} after its first"
            )
        labels = len(self.label_names)
        if labels != len(self.by) and not (len(self.by) == 1 and labels):
            raise InputError(
                f"`by` gives {len(self.by)} of the labels of a class, but {self._name} takes "
                f"{labels} after N and any parameters"
            )

    @property
    def _name(self) -> str:
        return self.closed_form.__name__

    @cached_property
    def _names(self) -> list[str]:
        """The arguments of the closed form after N."""
        return required_arguments(self.closed_form)[1:]

    @cached_property
    def _taken(self) -> list[str]:
        """What the options take besides the state."""
        of_state = [f for f in (*self.by, self.weight, self.each) if f]
        return parameter_names(of_state, (self.over, self.where))

    @property
    def parameter_names(self) -> list[str]:
        return [name for name in self._names if name in self._taken]

    @property
    def label_names(self) -> list[str]:
        return [name for name in self._names if name not in self._taken]

    def read(self, parameters: Sequence[Parameter]) -> Law:
        each = self.each and _arguments(self.each)
        law = read_law(self.each, self.over, parameters, self.where, each)
        count = len(self.label_names) // max(len(self.by), 1)
        statistics = [Statistic("by", f, _arguments(f), count) for f in self.by]
        if self.weight:
            statistics.append(Statistic("weight", self.weight, _arguments(self.weight)))
        read = [statistic.read(law) for statistic in statistics]
        terms = [term for own, _ in read for term in own]
        weight = terms.pop() if self.weight else number(0)
        labels = dict(zip(self.label_names, terms, strict=True))
        written = tuple(f for f in (self.closed_form, self.when, self.classes) if f)
        formula = Formula(
            classes=self._given_classes if self.classes else _usual_classes(law, terms),
            closed_form=partial(self._value, as_meant(self.closed_form), as_meant(self.when)),
            as_written=partial(self._value, self.closed_form, self.when),
            members=self._members if self.members else None,
            text=self.statement or self._text(labels, weight),
            latex=self.latex,
            written=written,
            code=code_behind(*written),
        )
        return replace(
            law,
            counting=Counting(labels, weight, formula),
            originals=(*law.originals, *(original for _, own in read for original in own)),
            plainer_forms=(),
        )

    @cached_property
    def _key_names(self) -> list[str]:
        return [*self.parameter_names, *self.label_names]

    def _in_own_order(self, key: Sequence[object]) -> Sequence[object]:
        """The parts of a key as the closed form takes them."""
        if self._key_names == self._names:
            return key
        return [key[self._key_names.index(name)] for name in self._names]

    def _value(
        self, closed_form: Function, when: Function | None, n: int, *key: object
    ) -> Coefficients | None:
        arguments = self._in_own_order(key)
        try:
            if when and not when(n, *arguments):
                return None
            return coefficients_of(closed_form(n, *arguments))
        except Exception as error:
            named = zip(["N", *self._names], [n, *arguments], strict=True)
            place = ", ".join(f"{name} = {write_value(x)}" for name, x in named)
            why = str(error)
            if not isinstance(error, InputError):
                why = f"it raised {type(error).__name__}: {error}; {_EMPTY_CLASSES}"
            raise InputError(f"the closed form at {place}: {why}") from None

    def _members(self, n: int, *key: object) -> Members:
        assert self.members
        return self.members(n, *self._in_own_order(key))

    def _given_classes(self, n: int) -> Iterator[Key]:
        assert self.classes
        order = [*map(self._names.index, self._key_names)]
        for named in self.classes(n):
            if not isinstance(named, (tuple, list)) or len(named) != len(order):
                wanted = f"({', '.join(self._names)}{',' * (len(order) == 1)})"
                raise InputError(f"`classes` must give tuples {wanted}, not {named!r}")
            yield tuple([as_label(named[place]) for place in order])

    def _text(self, labels: dict[str, Term], weight: Term) -> str:
        """Such as #{u : length(u) ≤ N, balls(u) = k} = comb(N, k)."""
        conditions = ["length(u) ≤ N", *map(_equation, labels.values(), labels)]
        states = f"{{u : {', '.join(conditions)}}}"
        left = f"#{states}"
        if self.weight:
            power = write_with_lambdas(weight)
            left = f"Σ q^{f'({power})' if set(power) & set(' −-') else power} over {states}"
        text = f"{left} = {self._shown(self.closed_form)}"
        return f"{text}, when {self._shown(self.when)}" if self.when else text

    def _shown(self, function: Function) -> str:
        """Its code if that is one expression, in the names of the statement. Else a call of it."""
        names = ["N", *self._names]
        code = expression_of(function) if required_arguments(function) == names else ""
        return code or f"{getattr(function, '__name__', 'f').strip('<>')}({', '.join(names)})"


def read_equidistribution(
    sides: Sequence[Sequence[Function]],
    over: Over,
    where: Function | None,
    parameters: Sequence[Parameter],
) -> Law:
    """The law that the statistics of one side are jointly distributed as those of the other."""
    law = read_law(None, over, parameters, where, None)
    read = [[Statistic("by", f, _arguments(f)).read(law) for f in side] for side in sides]
    left, right = ([term for (term,), _ in side] for side in read)
    if not are_comparable(left, right):
        raise InputError("the two sides must have values of the same kind, and as many")
    texts = [", ".join(map(write_with_lambdas, side)) for side in (left, right)]
    law = same_distribution(law, [*left, *right], *(f"({x})" if left[1:] else x for x in texts))
    originals = [original for side in read for _, own in side for original in own]
    return replace(law, originals=(*law.originals, *originals), plainer_forms=())


def parameter_names(of_state: Iterable[Function], by_name: Iterable[object]) -> list[str]:
    """What statistics take after the state, and what `over` and `where` take beside u."""
    names = [name for function in of_state for name in required_arguments(function)[1:]]
    conditions = (f for f in by_name if callable(f) and not isinstance(f, Domain))
    return names + [x for function in conditions for x in required_arguments(function) if x != "u"]


_EMPTY_CLASSES = "a class with no state is tried too, and should give 0"


def _arguments(function: Function) -> tuple[Term, ...]:
    """The state, whatever the function calls it, and the parameters that it names."""
    return (STATE, *map(parameter, required_arguments(function)[1:]))


def _equation(label: Term, name: str) -> str:
    text = write_with_lambdas(label)
    return f"({text}) = {name}" if label.sort is Sort.BOOLEAN else f"{text} = {name}"


def write_with_lambdas(term: Term) -> str:
    """A lambda in plain Python has no name to go by, so its code is shown."""
    if isinstance(term, PlainPython) and getattr(term.function, "__name__", "") == "<lambda>":
        several = term.arguments[-1].operator == "constant"
        if text := expression_of(term.function):
            return f"{text}[{write(term.arguments[-1])}]" if several else text
    return write(term)


def _usual_classes(law: Law, labels: Sequence[Term]) -> Callable[[int], Iterator[Key]]:
    """Each choice of the parameters that the domain allows, with each label that is tried."""
    ranges = Ranges(law, labels)
    stateless = [part for part in conjuncts(law.domain) if STATE not in subterms(part)]

    def classes(n: int) -> Iterator[Key]:
        for choice in law.choices(n):
            if all(map(Evaluation(State("0"), choice, "runs"), stateless)):
                yield from ((*choice.values(), *rest) for rest in ranges.at(n))

    return classes
