"""Confirms a counterexample on the paper's definitions. No engine may report any other.

An engine finds a failing case on a fast back end. `shrink` makes it short enough to read, and the
`replay` functions evaluate it again on the definitions, and record the steps for the reports.
"""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, Literal, cast

from ..catalogue.finding import Reference
from ..catalogue.labels import as_label
from ..python.plain.sides import last_comparison
from ..results.records import Counterexample, IntermediateValue, Refuted, Undecided
from ..systems.line.definitions.sets import words
from ..systems.line.library.formulas import Coefficients, write_polynomial
from ..systems.line.library.state import State, cells_of, from_cells
from ..terms.binders import opened
from ..terms.evaluation import Call, Evaluation, call_log
from ..terms.laws import Key, Law
from ..terms.operators import OPERATORS
from ..terms.printing import write, write_case, write_value
from ..terms.searching import NoWitness
from ..terms.system import is_state
from ..terms.terms import (
    STATE,
    UNBOUNDED,
    Binder,
    Constant,
    PlainPython,
    Sort,
    Term,
    Value,
    conjuncts,
    literal,
    number,
    substitute,
    subterms,
)

LONGEST_CLASS = 20
"""A class is replayed by trying every state on the definitions, which past this N takes hours."""

_MOST_STEPS = 24
"""The most calls of a plain Python claim, or members of a class, that a counterexample shows."""
_LONGEST_MISS = 12
"""No longer state is tried, to show why a class is empty."""


def undecided(reason: str) -> Undecided:
    """The law may fail at some case, so no other engine's pass can make it `checked`."""
    return {"outcome": "unknown", "reason": reason, "no_witness": True}


def replay_state(law: Law, u: object, parameters: Mapping[str, Any]) -> Refuted | Undecided:
    """`refuted` if the definitions agree that the law fails here, and else `error`."""
    value = Evaluation(u, parameters, "definitions")
    allowed = all(parameters[p.name] >= p.least for p in law.parameters)
    if not allowed or not value(law.domain) or value(law.statement):
        place = write_case(u, parameters)
        reason = f"the counterexample {place} does not replay on the definitions"
        return {"outcome": "error", "reason": reason}
    failing = next(part for part in conjuncts(law.statement) if not value(part))
    found: Counterexample = {
        "state": str(u),
        "parameters": {p.name: parameters[p.name] for p in law.parameters},
        "left": "False",
        "right": "True",
        "relation": write(failing),
    }
    if law.further:
        found["states"] = {v.name: str(parameters[v.name]) for v in law.further}
    if isinstance(failing, PlainPython):
        _explain_python(found, failing, value)
    else:
        _explain(found, failing, value)
    return {"outcome": "refuted", "counterexample": found}


def _explain(found: Counterexample, failing: Term, value: Evaluation) -> None:
    """Adds both sides of the comparison that failed, and each subterm that depends on u."""
    relation = failing
    while relation.operator in ("negation", "either", "both", "forall"):
        if isinstance(relation, Binder):
            if UNBOUNDED in relation.arguments or value(relation):
                break
            relation = _failing_instance(found, relation, value)
            continue
        # The part of an `or` that was not looked at may have no value.
        relation = [part for part in relation.arguments if part in value.values][-1]
    sides: tuple[Term, ...] = (failing,)
    if relation.operator in ("equal", "less", "at_most"):
        left, right = sides = relation.arguments
        found["left"], found["right"] = (write_value(value(x), x.sort) for x in (left, right))
    names: tuple[Literal["left", "right"], ...] = ("left", "right")
    found["steps"] = [
        _step(name, part, value(part))
        for name, side in zip(names, sides, strict=False)
        for part in subterms(side)
        if part in value.values and any(map(_varies, subterms(*part.arguments)))
    ]


def _failing_instance(found: Counterexample, forall: Binder, value: Evaluation) -> Term:
    """The body at the first value for which it is false."""
    variable, over, body = opened(forall)
    values = value(over[0]) if len(over) == 1 else range(value(over[0]), value(over[1]) + 1)
    instances = ((x, substitute(body, {variable: number(x)})) for x in values)
    x, instance = next((x, instance) for x, instance in instances if not value(instance))
    found["relation"] += f", at {variable.shown} = {x}"
    return instance


def _varies(term: Term) -> bool:
    return term.sort is Sort.STATE and not isinstance(term, Constant)


def _explain_python(found: Counterexample, failing: PlainPython, value: Evaluation) -> None:
    """Adds both sides of the function's last comparison, and the operators that it called."""
    calls: list[Call] = []
    token = call_log.set(calls)
    try:
        compared = last_comparison(failing.function, [*map(value, failing.arguments)])
    finally:
        call_log.reset(token)
    if compared:
        found["relation"] = compared[0]
        found["left"], found["right"] = map(write_value, compared[1:])
    steps = {}
    for name, arguments, result in calls:
        given = zip(OPERATORS[name].arguments, arguments, strict=True)
        term = Term(name, OPERATORS[name].result, tuple(literal(x, s) for s, x in given))
        steps[term] = _step("left", term, result)
    found["steps"] = list(steps.values())[-_MOST_STEPS:]


def _step(side: Literal["left", "right"], term: Term, value: Value) -> IntermediateValue:
    return {
        "side": side,
        "term": write(term),
        "latex": write(term, latex=True),
        "kind": term.sort.value,
        "value": write_value(value, term.sort),
    }


def polynomial(weights: Mapping[int, int]) -> Coefficients:
    """Σ q^weight, from the number of states of each weight.

    >>> polynomial({0: 1, 2: 3})
    (1, 0, 3)
    """
    if min(weights, default=0) < 0:
        raise ValueError("a state has a negative weight")
    return tuple(weights.get(power, 0) for power in range(max(weights, default=-1) + 1))


def class_names(law: Law) -> list[str]:
    """The names of the parts of a `Key`."""
    return [*(p.name for p in law.parameters), *(law.counting.labels if law.counting else ())]


def replay_class(law: Law, n: int, key: Key) -> Refuted | Undecided:
    """`refuted` if the class at N = n, enumerated on the definitions, is not its closed form."""
    assert law.counting
    named = dict(zip(class_names(law), key, strict=True))
    shown: dict[str, int | str] = {"N": n}
    shown |= {name: x if type(x) is int else write_value(x) for name, x in named.items()}
    place = ", ".join(f"{name} = {x}" for name, x in shown.items())
    if n > LONGEST_CLASS:
        reason = f"the class {place} disagrees, and is too large to replay on the definitions"
        return {"outcome": "error", "reason": reason}
    parameters = {p.name: cast(int, named[p.name]) for p in law.parameters}
    members = {}
    for cells in words(n):
        value = Evaluation(from_cells(cells), parameters, "definitions")
        if value(law.domain) and all(value(t) == named[k] for k, t in law.counting.labels.items()):
            members[value.u] = value(law.counting.weight)
    enumerated = polynomial(Counter(members.values()))
    closed = law.counting.formula.closed_form(n, *key)
    if closed is None or enumerated == closed:
        reason = f"the counterexample {place} does not replay on the definitions"
        return {"outcome": "error", "reason": reason}
    steps: list[IntermediateValue] = [
        {
            "side": "left",
            "term": f"a member of weight {weight}",
            "latex": rf"\text{{a member of weight {weight}}}",
            "kind": Sort.STATE.value,
            "value": str(u),
        }
        for u, weight in list(members.items())[:_MOST_STEPS]
    ] or _near_miss(law, n, named, parameters)
    found: Counterexample = {
        "state": None,
        "parameters": shown,
        "left": write_polynomial(enumerated),
        "right": write_polynomial(closed),
        "relation": law.counting.formula.text,
        "steps": steps,
    }
    return {"outcome": "refuted", "counterexample": found}


def _near_miss(
    law: Law, n: int, named: Mapping[str, object], parameters: Mapping[str, int]
) -> list[IntermediateValue]:
    """Why a class is empty: of the states with its labels, the one that comes nearest to it."""
    assert law.counting
    misses = []
    for cells in words(min(n + 4, _LONGEST_MISS)):
        value = Evaluation(from_cells(cells), parameters, "definitions")
        with suppress(Exception):  # Outside the domain a label need not have a value.
            if all(value(term) == named[name] for name, term in law.counting.labels.items()):
                failing = [part for part in conjuncts(law.domain) if not value(part)]
                misses.append((len(failing), len(cells), failing, value))
    if not misses:
        return []
    *_, failing, value = min(misses, key=lambda miss: miss[:2])
    said = "the nearest state with these labels, u"
    steps = [_step("left", STATE, value.u) | {"term": said, "latex": rf"\text{{{said}}}"}]
    if not failing:
        return [
            *steps,
            _step("left", length := Term("length", Sort.INTEGER, (STATE,)), value(length)),
        ]
    sides = failing[0].arguments if failing[0].operator in ("equal", "less", "at_most") else ()
    steps += [_step("left", part, value(part)) for part in sides]
    condition = f"the condition ({write(failing[0])})"
    return [*steps, _step("left", failing[0], False) | {"term": condition, "latex": ""}]


def replay_witness(reference: Reference) -> Refuted | Undecided:
    """Replays the counterexample that a claim carries with it, as an erratum does."""
    claim = reference.load()
    law = claim.content
    if not isinstance(law, Law) or claim.witness is None:
        return {"outcome": "error", "reason": "only a claim about states can have a witness"}
    witness: Mapping[str, Any] = claim.witness  # As its author typed it.
    wanted = (
        ["N", *class_names(law)]
        if law.counting
        else ["u", *(v.name for v in law.further), *class_names(law)]
    )
    if set(witness) != set(wanted):
        return {"outcome": "error", "reason": f"the witness must give {', '.join(wanted)}"}
    if law.counting:
        return replay_class(law, witness["N"], tuple(as_label(witness[x]) for x in wanted[1:]))
    states = {name: _state_of(law, witness[name]) for name in wanted[: 1 + len(law.further)]}
    return replay_state(
        law, states.pop("u"), {p.name: witness[p.name] for p in law.parameters} | states
    )


def _state_of(law: Law, given: Any) -> object:
    return given if is_state(given) else law.system.read(given)


Test = Callable[[Sequence[int], Mapping[str, Any]], bool]
"""Whether the case with these cells and parameters is still wrong."""


def fails(law: Law, cells: Sequence[int], parameters: Mapping[str, int]) -> bool:
    """Whether the case is in the domain and the statement is false, computed on the runs."""
    value = Evaluation(from_cells(cells), parameters, "runs")
    try:
        return bool(value(law.domain)) and not value(law.statement)
    except NoWitness:
        return False


def shrink_and_replay(
    law: Law, cells: Sequence[int], parameters: Mapping[str, int]
) -> Refuted | Undecided:
    return replay_state(law, *shrink(law, cells, parameters, lambda *case: fails(law, *case)))


def shrink(
    law: Law, cells: Sequence[int], parameters: Mapping[str, int], wrong: Test
) -> tuple[State, dict[str, int]]:
    """Delete cells and lower parameters for as long as the case stays wrong."""
    case, before = ([int(cell) for cell in cells], dict(parameters)), None
    while case != before and wrong(*case):
        before = case
        word = _fewer_cells(*case, wrong)
        case = (
            word,
            _lower_parameters(law, word, _shorter_further(law, word, case[1], wrong), wrong),
        )
    return from_cells(case[0]), case[1]


def _fewer_cells(word: list[int], parameters: Mapping[str, int], wrong: Test) -> list[int]:
    """Tries to delete stretches of cells, the long ones first."""
    size = len(word)
    while size:
        start = 0
        while start + size <= len(word):
            if wrong(shorter := word[:start] + word[start + size :], parameters):
                word = shorter
            else:
                start += max(size // 2, 1)
        size = size // 2 if size > 3 else size - 1
    return word


def _shorter_further(
    law: Law, word: list[int], case: dict[str, Any], wrong: Test
) -> dict[str, Any]:
    for name in (v.name for v in law.further):

        def still(cells: Sequence[int], rest: Mapping[str, Any], name: str = name) -> bool:
            return wrong(word, {**rest, name: from_cells(cells)})

        case = {**case} | {name: from_cells(_fewer_cells([*cells_of(case[name])], case, still))}
    return case


def _lower_parameters(
    law: Law, word: list[int], parameters: dict[str, int], wrong: Test
) -> dict[str, int]:
    """Tries to lower each parameter, by steps that halve."""
    for p in law.parameters:
        step = parameters[p.name] - p.least
        while step > 0:
            lower = parameters | {p.name: parameters[p.name] - step}
            if lower[p.name] >= p.least and wrong(word, lower):
                parameters = lower
            else:
                step //= 2
    return parameters
