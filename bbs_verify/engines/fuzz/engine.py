"""Evaluates a law on random cases from Hypothesis, until enough distinct ones have held."""

import random
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from ...catalogue.finding import Reference
from ...results.records import Outcome, Refuted, Undecided
from ...systems.line.library import runs
from ...systems.line.library.state import State, cells_of, from_cells
from ...terms.evaluation import Call, Evaluation, call_log
from ...terms.laws import Key, Law
from ...terms.printing import write_case
from ...terms.searching import NoWitness
from ...terms.system import PAPERS
from ..jobs import Settings, law_of
from ..replay import LONGEST_CLASS, polynomial, replay_class, shrink, shrink_and_replay, undecided
from .cases import Case, Cases
from .drawing import search, strings
from .states import EVOLUTIONS, Dice
from .strategies import Undecidable, fuzz_by_strategy

_ROUNDS = 8
"""How often Hypothesis is started again, with another seed, to make up the number of cases."""

_LISTED, _SAMPLED = 40, 3
"""A class of a counting claim is listed if it has at most so many states, and else sampled."""


class _Falsified(Exception):
    """Makes Hypothesis shrink the case. The replay is slow, so it waits for the last one."""

    def __init__(self, replay: Callable[[], Refuted | Undecided]) -> None:
        self.replay = replay


def run(reference: Reference, settings: Settings) -> Outcome:
    law = law_of(reference)
    if law.counting and not law.counting.formula.members:
        return {
            "outcome": "not-applicable",
            "reason": "the claim gives no way to build its classes",
        }
    if not (law.has_states or law.parameters):
        return {"outcome": "not-applicable", "reason": "it has nothing that could vary"}
    if law.family.system != PAPERS or not law.has_states:
        return fuzz_by_strategy(law, settings)
    return fuzz(law, settings)


def fuzz(law: Law, settings: Settings) -> Outcome:
    cases = Cases(law)
    valid: dict[object, int] = {}  # Each distinct case in the domain so far, with its length.
    shrinking = False

    def try_bytes(drawn: bytes) -> None:
        if len(valid) == settings.fuzz_cases and not shrinking:
            return
        dice = Dice(drawn, cases.hints)
        if case := cases.draw(dice):
            calls = try_case(case)
            if aimed := cases.aim(dice, case, calls):
                try_case(aimed)

    def try_case(case: Case) -> list[Call]:
        nonlocal shrinking
        u, parameters = case
        if not shrinking:
            key = (u, *parameters.values())
            if key in valid or len(valid) == settings.fuzz_cases:
                return []
            valid[key] = runs.length(u)
        try:
            return _check(law, u, parameters)
        except NoWitness as doubt:
            if shrinking:
                return []
            raise Undecidable(f"at {write_case(u, parameters)}: {doubt}") from None
        except Exception:  # A crash is shrunk like a counterexample.
            shrinking = True
            raise

    def try_round(seed: int, count: int) -> None:
        try:
            for drawn in strings(seed, count):
                try_bytes(drawn)
        except Undecidable:
            raise
        except Exception:
            search(try_bytes, seed, count)  # It comes to the same string, and shrinks it.
            raise

    for attempt in range(_ROUNDS):
        # The count is a ceiling, and some cases repeat or miss the domain.
        wanted = settings.fuzz_cases - len(valid)
        try:
            try_round(settings.seed * _ROUNDS + attempt, wanted * (10 + 3 * attempt) // 10 + 20)
        except Undecidable as doubt:
            return undecided(str(doubt))
        except _Falsified as falsified:
            outcome = falsified.replay()
            outcome["cases"] = len(valid)
            return outcome
        if len(valid) == settings.fuzz_cases:
            return {"outcome": "passed", "cases": len(valid), "longest": max(valid.values())}
        if not valid:
            break
    reason = f"only {len(valid)} of the {settings.fuzz_cases} cases could be found in the domain"
    return {"outcome": "unknown", "reason": reason, "cases": len(valid)}


def _check(law: Law, u: State, parameters: dict[str, Any]) -> list[Call]:
    """Raises if the law fails at this case. Gives the calls of operators that it made."""
    value = Evaluation(u, parameters, "runs")
    calls: list[Call] = []
    token = call_log.set(calls)
    try:
        holds = value(law.statement)
    finally:
        call_log.reset(token)
    law.check_reading(u, parameters)
    if not holds:
        raise _Falsified(partial(shrink_and_replay, law, cells_of(u), parameters))
    if law.counting and wrong_class(law, value):
        raise _Falsified(partial(shrink_and_replay_class, law, cells_of(u), parameters))
    # Plain Python has logged its calls. For a term, they are read off the values of its subterms.
    for term, result in value.values.items():
        if term.operator in EVOLUTIONS:
            calls.append((term.operator, [value.values[x] for x in term.arguments], result))
    return calls


def wrong_class(law: Law, value: Evaluation) -> tuple[int, Key] | None:
    """N and the key of the class of this state, if something about that class is wrong.

    The class is rebuilt from its riggings. A small one is listed, and its sum must be the closed
    form. Of a large one a few random members are tried, each of which must belong to the class and
    have a weight that the closed form allows.
    """
    counting = law.counting
    assert counting and counting.formula.members
    labels = [value(label) for label in counting.labels.values()]
    key = (*value.parameters.values(), *labels)
    length = runs.length(value.u)
    # Take N at or just past the state's length, which keeps many classes small enough to list. If
    # the formula says nothing there, as in Remark 29, take the first N where it does.
    for n in (length + runs.maj(value.u) % 2, *range(length + 1)):
        if (closed := counting.formula.closed_form(n, *key)) is not None:
            break
    else:
        raise ValueError(f"the formula is silent on the class of {value.u}")

    def weight(u: State) -> int | None:
        member = Evaluation(u, value.parameters, "runs")
        inside = runs.length(u) <= n and member(law.domain)
        same = inside and [member(label) for label in counting.labels.values()] == labels
        return member(counting.weight) if same else None

    members = counting.formula.members(n, *key)
    listed = members.count() <= _LISTED
    rng = random.Random(str(value.u))
    states = list(members) if listed else [members.sample(rng) for _ in range(_SAMPLED)]
    weights = [w for u in states if (w := weight(u)) is not None]
    right = len(weights) == len(states) and sum(closed) == members.count()
    if listed:
        right &= len(set(states)) == len(states) and (length > n or value.u in states)
        right &= polynomial(Counter(weights)) == closed
    else:
        right &= all(0 <= w < len(closed) and closed[w] > 0 for w in weights)
    return None if right else (n, key)


def shrink_and_replay_class(
    law: Law, cells: Sequence[int], parameters: Mapping[str, int]
) -> Refuted | Undecided:
    """Replay the smallest wrong class that can be reached from this state's."""

    def wrong(cells: Sequence[int], parameters: Mapping[str, int]) -> bool:
        value = Evaluation(from_cells(cells), parameters, "runs")
        return bool(value(law.domain)) and wrong_class(law, value) is not None

    found = wrong_class(law, Evaluation(*shrink(law, cells, parameters, wrong), "runs"))
    assert found
    outcome = replay_class(law, *found)
    if found[0] > LONGEST_CLASS and outcome["outcome"] == "error":
        # It is only too large to replay. An error would override another engine's refutation.
        outcome["outcome"] = "unknown"
    return outcome
