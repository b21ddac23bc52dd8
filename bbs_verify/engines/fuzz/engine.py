"""Runs Hypothesis so that a seed fixes the cases, and counts the valid ones itself."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from unittest import mock

import hypothesis
from hypothesis import configuration
from hypothesis.internal.conjecture import providers

from ...boxball import runs
from ...boxball.state import cells_of
from ...language.evaluation import Evaluation
from ...language.laws import Law
from ..records import Outcome
from ..replay import replay_class
from ..settings import Settings
from ..shrinking import shrink_and_replay
from .cases import Case, cases
from .classes import wrong_class

_LONGEST_STATE, _LONGEST_IN_CLASS = 400, 36
_ROUNDS = 8


class _Falsified(Exception):
    def __init__(self, replay: Callable[[], Outcome]) -> None:
        self.replay = replay


def fuzz(law: Law, settings: Settings) -> Outcome:
    valid: dict[object, int] = {}
    failed = False

    def check(case: Case | None) -> None:
        nonlocal failed
        if case is None:
            return
        u, parameters = case
        if not failed:
            key = (u, *parameters.values())
            if key in valid or len(valid) == settings.fuzz_cases:
                return
            valid[key] = runs.length(u)
        value, replay = Evaluation(u, parameters, "runs"), None
        was_failed, failed = failed, True  # A crash is shrunk like a counterexample.
        if not value(law.statement):
            replay = partial(shrink_and_replay, law, cells_of(u), parameters)
        elif law.tally and (wrong := wrong_class(law, value)):
            replay = partial(replay_class, law, *wrong)
        if replay:
            raise _Falsified(replay)
        failed = was_failed

    strategy = cases(law, _LONGEST_IN_CLASS if law.tally else _LONGEST_STATE)
    with _isolated():
        for attempt in range(_ROUNDS):
            # max_examples is a ceiling, and some cases repeat or miss the domain.
            wanted = settings.fuzz_cases - len(valid)
            test = _options(wanted * (10 + 3 * attempt) // 10 + 20)(
                hypothesis.given(strategy)(check)
            )
            try:
                hypothesis.seed(settings.seed * _ROUNDS + attempt)(test)()
            except _Falsified as falsified:
                return falsified.replay() | {"cases": len(valid)}
            if len(valid) == settings.fuzz_cases:
                return {"outcome": "passed", "cases": len(valid), "longest": max(valid.values())}
            if not valid:
                break
    reason = f"only {len(valid)} of the {settings.fuzz_cases} cases could be found in the domain"
    return {"outcome": "unknown", "reason": reason, "cases": len(valid)}


def _options(examples: int) -> hypothesis.settings:
    """Every setting is given, since Hypothesis loads other defaults where CI is set."""
    return hypothesis.settings(
        max_examples=examples,
        derandomize=False,
        database=None,
        deadline=None,
        phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
        suppress_health_check=list(hypothesis.HealthCheck),
        report_multiple_bugs=False,
        print_blob=False,
        verbosity=hypothesis.Verbosity.quiet,
        backend="hypothesis",
    )


@contextmanager
def _isolated() -> Iterator[None]:
    """Hypothesis would write to the working directory, and draw on constants in loaded modules."""
    with (
        tempfile.TemporaryDirectory() as folder,
        mock.patch.object(configuration, "__hypothesis_home_directory", configuration.Path(folder)),  # type: ignore[attr-defined]
        mock.patch.object(providers, "_get_local_constants", providers.Constants),  # type: ignore[attr-defined]
    ):
        providers.CONSTANTS_CACHE.cache.clear()
        yield
