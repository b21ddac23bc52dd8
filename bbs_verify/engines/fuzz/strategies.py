"""Fuzzing with a system's own strategy for states. It also serves a law that has no state."""

from typing import TYPE_CHECKING, Any

from ...results.records import Outcome
from ...terms.evaluation import Evaluation
from ...terms.laws import Law
from ...terms.printing import write_case
from ...terms.searching import NoWitness
from ..jobs import Settings
from ..replay import replay_state, undecided
from .drawing import search

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_LONGEST, _LARGEST = 60, 1000
"""Of a state, in sites, and of a parameter in a law with no state."""

_ROUNDS = 4


class Undecidable(Exception):
    """A search at this case found nothing. That ends the run, and there is nothing to shrink."""


class _Fails(Exception):
    pass


def fuzz_by_strategy(law: Law, settings: Settings) -> Outcome:
    valid: dict[object, int] = {}
    doubts: list[str] = []
    failed = False

    def test(case: tuple[Any, dict[str, Any]]) -> None:
        nonlocal failed
        if not failed and (doubts or len(valid) == settings.fuzz_cases):
            return
        u, others = case
        value = Evaluation(u, others, "runs")
        try:
            if not value(law.domain):
                return
            if not failed:
                valid[u, *others.values()] = len(u.cells()) - (not law.system.fixed_length)
            law.check_reading(u, others)
            if not value(law.statement):
                raise _Fails(u, others)
        except NoWitness as doubt:
            doubts.append(f"at {write_case(u, others)}: {doubt}")
        except Exception:  # A crash is shrunk like a counterexample.
            failed = True
            raise

    for attempt in range(_ROUNDS):
        try:
            count = 2 * (attempt + 1) * (settings.fuzz_cases - len(valid)) + 20
            search(test, settings.seed * _ROUNDS + attempt, count, _cases(law))
        except _Fails as fails:
            outcome = replay_state(law, *fails.args)
            outcome["cases"] = len(valid)
            return outcome
        if doubts:
            return undecided(doubts[0])
        if len(valid) == settings.fuzz_cases:
            return {"outcome": "passed", "cases": len(valid), "longest": max(valid.values())}
        if not valid:
            break
    reason = f"only {len(valid)} of the {settings.fuzz_cases} cases could be found in the domain"
    return {"outcome": "unknown", "reason": reason, "cases": len(valid)}


def _cases(law: Law) -> "SearchStrategy[tuple[Any, dict[str, Any]]]":
    from hypothesis import strategies

    system = law.system
    strategy = system.strategy if law.has_states else None
    states = strategy(_LONGEST) if strategy else strategies.just(next(system.states(1)))
    most = system.most_balls(_LONGEST) if strategy else _LARGEST
    drawn: dict[str, SearchStrategy[Any]] = {v.name: states for v in law.further}
    for p in law.parameters:
        # Small capacities are the ones that matter most.
        drawn[p.name] = strategies.integers(p.least, p.least + 5) | strategies.integers(
            p.least, p.least + most
        )
    return strategies.tuples(states, strategies.fixed_dictionaries(drawn))
