"""Coq's definitions against Python's, by evaluation.

The proofs speak of Coq's definitions, and the claims of Python's. Three kinds of comparison tie
them together: each function with its twin, each hand-written closed form with the claim's, and
each subterm of a claim, as it was translated, with its value in Python.
"""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import product

from ..catalogue.claims import Claim
from ..errors import InputError
from ..systems.line.definitions.words import Word
from ..systems.line.library.state import State, cells_of, from_cells
from ..terms.binders import opened
from ..terms.bounds import lowest_entry
from ..terms.evaluation import Evaluation
from ..terms.laws import Counting, Formula, Law, Values
from ..terms.terms import Binder, Term, Value, Variable, subterms
from .development import CoqFunction
from .expressions import Expression, NoStatement, Translation, literal
from .samples import LENGTH, Sample, long_words, samples_for, stateless_cases, states

_SUBTERM_LENGTH = 5
_IDENTITY_LENGTH = 16
_FURTHER = (State("01"), State("0011101"))
_CONNECTIVES = ("both", "either", "equal")
"""Python's evaluator does not look these up in the table of operators."""

_RAISES = -1_000_033
"""Stands for an error that Coq's twin does not foresee. No value of Coq's hashes like it."""


@dataclass(frozen=True)
class Comparison:
    subject: str
    """The name of a definition, or the text of a subterm."""
    coq: str
    """A list of values."""
    python: Callable[[], Iterable[object]]
    cases: Iterable[object]
    """What each value is taken at, for the message if they differ."""
    of_twins: bool = False

    def hashes(self) -> list[int]:
        return [hash_value(0, value) for value in self.python()]


def preamble() -> str:
    """Defines the words that the comparisons run over."""
    return (
        f"Definition long_words : list Word := {_literal_words(long_words())}.\n"
        f"Definition many_words := words {LENGTH} ++ long_words.\n"
        f"Definition few_words := words {_SUBTERM_LENGTH} ++ firstn 1 long_words.\n"
    )


def hash_value(h: int, value: object) -> int:
    """As in proofs/Checking/Hashing.v."""
    if isinstance(value, int):
        return _mix(h, value)
    if value is None:
        return _mix(h, 1_000_033)
    items = cells_of(value) if isinstance(value, State) else value
    if not isinstance(items, Iterable) or isinstance(items, str):
        return _mix(h, _RAISES)
    for item in items:
        h = _mix(h, item) if type(item) is int else hash_value(h, item)
    return _mix(h, 1_000_003)


def hash_all(hashes: Iterable[int]) -> int:
    h = 0
    for x in hashes:
        h = _mix(h, x)
    return h


def _mix(h: int, x: int) -> int:
    return ((h + x) * 6364136223846793005 + 1) & (1 << 63) - 1


def of_definition(
    name: str, function: Callable[..., object], definitions: Mapping[str, CoqFunction]
) -> Comparison | None:
    """None if there are no samples of its arguments."""
    twin, partial_ = definitions[name], f"{name}_defined" in definitions
    call = _caller(function, len(twin.arguments), None if partial_ else _RAISES)

    def applied(arguments: Iterable[str]) -> str:
        listed = " ".join(f"({argument})" for argument in arguments)
        value = f"{twin.name} {listed}"
        return f"if {name}_defined {listed} then Some ({value}) else None" if partial_ else value

    if (cases := stateless_cases(twin.arguments)) is not None:
        # Such as the row i = 3 of a shape with two rows. No operator takes a shape.
        if any(argument == "lam" for argument, _ in twin.arguments):
            cases = [
                case for case in cases if _in_range(dict(zip(twin.arguments, case, strict=True)))
            ]
        kinds = [kind for _, kind in twin.arguments]
        listed = [applied(map(_typed, case, kinds)) for case in cases]
        return Comparison(
            name, f"[{'; '.join(listed)}]", lambda: (call(*c) for c in cases), cases, of_twins=True
        )
    if (choices := samples_for(twin.arguments)) is None:
        return None
    values = "; ".join(applied(sample.coq for sample in choice) for choice in choices)

    def python(u: Word, choice: Sequence[Sample]) -> object:
        try:
            return call(*(sample.python(u) for sample in choice))
        except Exception:  # In making the sample.
            return _RAISES

    many = [*states(LENGTH), *long_words()]
    return Comparison(
        name,
        f"map (fun u => [{values}]) many_words",
        lambda: ([python(u, choice) for choice in choices] for u in many),
        _shown(many),
        of_twins=True,
    )


def of_claim(claim: Claim, definitions: Mapping[str, CoqFunction]) -> list[Comparison]:
    name, content = claim.id.replace("-", "_"), claim.content
    if isinstance(content, Values):
        return [_of_identity(name, content)]
    counted = [_of_closed_form(name, content, content.counting)] if content.counting else []
    return [*counted, *_of_subterms(content, definitions)]


def _of_identity(name: str, content: Values) -> Comparison:
    if not content.takes_n:
        # Coq's statement is a proposition, with no value. But Python's must not be false.
        holds = _caller(lambda: all(a == b for a, b in content.comparisons().values()), 0, _RAISES)
        return Comparison(f"{name}_statement", "[true]", lambda: [holds()], ["its only case"])
    sides = _caller(lambda n: list(content.comparisons(n).values()), 1, _RAISES)
    lengths = range(_IDENTITY_LENGTH + 1)
    return Comparison(
        f"{name}_comparisons",
        f"map {name}_comparisons (seq 0 {len(lengths)})",
        lambda: map(sides, lengths),
        [f"N = {n}" for n in lengths],
    )


def _of_closed_form(name: str, content: Law, counting: Counting) -> Comparison:
    """What was written by hand for a counting claim, on each class."""
    formula = counting.formula
    cases = _classes(formula, LENGTH)
    variables = [f"x{k}" for k in range(len(content.parameters) + len(counting.labels))]
    pattern, key = ", ".join(["N", *variables]), " ".join(variables)
    listed = "; ".join(f"({', '.join(map(literal, case))})" for case in cases)
    # Every class that the formula names must be in the range that the theorem speaks of.
    both = f"({name}_range {key}, {name}_closed_form N {key})"
    form = _caller(formula.closed_form, len(variables) + 1, _RAISES)
    return Comparison(
        f"{name}_closed_form",
        f"map (fun '({pattern}) => {both}) [{listed}]",
        lambda: ((True, form(*case)) for case in cases),
        (f"N = {n} and the class {', '.join(map(str, labels))}" for n, *labels in cases),
    )


def _of_subterms(law: Law, definitions: Mapping[str, CoqFunction]) -> Iterator[Comparison]:
    """These check the translation, and the table that gives each operator its definition."""
    least = {parameter.name: parameter.least for parameter in law.parameters}
    tried: dict[str, Sequence[Value]] = {v.name: _FURTHER for v in law.further}
    terms = list(subterms(*law.terms))
    for term in terms:  # It grows by the body of each binder, whose variable is then a parameter.
        if isinstance(term, Binder):
            variable, over, body = opened(term)
            least[variable.name] = int(max(lowest_entry(over, least), 0))
            terms += [part for part in subterms(body) if part not in terms]
    # Large enough for M - k, and each parameter at its least too.
    tried |= {name: (x, x + 2) for name, x in least.items()}
    for term in terms:
        if term.arguments and term.operator not in _CONNECTIVES:
            names = sorted({part.name for part in subterms(term) if isinstance(part, Variable)})
            choices = [
                dict(zip(names, values, strict=True))
                for values in product(*(tried[name] for name in names))
            ]
            if choices := [choice for choice in choices if _has_value(term, (), choice)]:
                # Such as `rows != ...`, which is a proposition in Coq and has no value there.
                with suppress(NoStatement):
                    yield _of_subterm(term, choices, definitions)


def _of_subterm(
    term: Term, choices: Sequence[Mapping[str, Value]], definitions: Mapping[str, CoqFunction]
) -> Comparison:
    def text(choice: Mapping[str, Value]) -> str:
        variables = {name: _expression(x) for name, x in choice.items()}
        value = Translation(definitions, variables).value(term)
        return f"({value.text})%Z" if value.type == "Z" else value.text

    def python(u: Word, choice: Mapping[str, Value]) -> object:
        try:
            return _evaluation(u, tuple(choice.items()))(term)
        except Exception:
            return _RAISES

    # Where it has no value in Python, the statement has a side condition or does not look at it.
    every = [*states(_SUBTERM_LENGTH), long_words()[0]]
    few = [u for u in every if all(_has_value(term, u, choice) for choice in choices)]
    listed = "few_words" if few == every else _literal_words(few)
    return Comparison(
        term.operator,
        f"map (fun u : Word => [{'; '.join(map(text, choices))}]) {listed}",
        lambda: ([python(u, choice) for choice in choices] for u in few),
        _shown(few),
    )


def _expression(x: Value) -> Expression:
    if isinstance(x, int):
        return Expression(str(x), "nat" if x >= 0 else "Z")
    return Expression(literal(x), "Word")


@cache
def _evaluation(u: Word, parameters: tuple[tuple[str, Value], ...]) -> Evaluation:
    return Evaluation(from_cells(u), dict(parameters), "definitions")


def _has_value(term: Term, u: Word, choice: Mapping[str, Value]) -> bool:
    """False where an argument is out of range, as in T_{M - k} with k > M."""
    try:
        _evaluation(u, tuple(choice.items()))(term)
    except InputError:
        return False
    except Exception:  # The comparison will show it.
        return True
    return True


def _classes(formula: Formula, length: int) -> list[tuple[object, ...]]:
    """At each N, also those that the formula names at N + 1, where it may be zero or silent."""
    return [
        (n, *key)
        for n in range(length + 1)
        for key in sorted({*formula.classes(n), *formula.classes(min(n + 1, length))})
    ]


def _in_range(case: Mapping[tuple[str, str], object]) -> bool:
    i, lam = case.get(("i", "nat")), case["lam", "list nat"]
    return not isinstance(i, int) or (isinstance(lam, tuple) and 1 <= i <= len(lam))


def _caller(function: Callable[..., object], count: int, refusal: object) -> Callable[..., object]:
    """Takes all arguments by position, and gives `refusal` for a ValueError."""
    parameters = list(inspect.signature(function).parameters.values())[:count]
    keywords = [p.name for p in parameters if p.kind is p.KEYWORD_ONLY]

    def call(*arguments: object) -> object:
        split = len(arguments) - len(keywords)
        try:
            value = function(
                *arguments[:split], **dict(zip(keywords, arguments[split:], strict=True))
            )
            return list(value) if isinstance(value, Iterator) else value
        except ValueError:
            return refusal
        except Exception:
            return _RAISES

    return call


def _typed(value: object, kind: str) -> str:
    return f"{literal(value)}%Z" if kind == "Poly" else literal(value)


def _literal_words(words: Iterable[Word]) -> str:
    return literal([tuple(map(bool, u)) for u in words])


def _shown(words: Iterable[Word]) -> Iterator[str]:
    return (f"u = {''.join(map(str, u)) or 0}" for u in words)
