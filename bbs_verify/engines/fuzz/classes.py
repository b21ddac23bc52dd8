"""Fuzzing a counting claim: the class of a random state, rebuilt from its riggings."""

import random
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from ...boxball import runs
from ...boxball.state import State, from_cells
from ...language.evaluation import Evaluation
from ...language.laws import Law
from ..records import Outcome
from ..replay import LONGEST_CLASS, polynomial, replay_class
from ..shrinking import shrink

_LISTED, _SAMPLED = 40, 3


def wrong_class(law: Law, value: Evaluation) -> tuple[int, tuple[Any, ...]] | None:
    """N and the key of the class of this state, if something about that class is wrong.

    A small class is listed and summed. Of a large one, random riggings go back to states.
    """
    tally = law.tally
    assert tally
    labels = [value(label) for label in tally.labels.values()]
    key = (*value.parameters.values(), *labels)
    length = runs.length(value.u)
    # Little room keeps many classes small enough to list. Remark 29 speaks of one N alone.
    for n in (length + runs.maj(value.u) % 2, *range(length + 1)):
        if (closed := tally.formula.closed_form(n, *key)) is not None:
            break
    else:
        raise ValueError(f"the formula is silent on the class of {value.u}")

    def weight(u: State) -> int | None:
        member = Evaluation(u, value.parameters, "runs")
        inside = runs.length(u) <= n and member(law.domain)
        same = inside and [member(label) for label in tally.labels.values()] == labels
        return member(tally.weight) if same else None

    members = tally.formula.members(n, *key)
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
) -> Outcome:
    """Replay the smallest wrong class that can be reached from this state's."""

    def wrong(cells: Sequence[int], parameters: Mapping[str, int]) -> bool:
        value = Evaluation(from_cells(cells), parameters, "runs")
        return bool(value(law.domain)) and wrong_class(law, value) is not None

    found = wrong_class(law, Evaluation(*shrink(law, cells, parameters, wrong), "runs"))
    assert found
    outcome = replay_class(law, *found)
    if found[0] > LONGEST_CLASS:
        # Nothing has gone wrong, so another engine's refutation must stand.
        outcome["outcome"] = "unknown"
    return outcome
