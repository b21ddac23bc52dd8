"""The strings of bytes that Hypothesis draws and shrinks. Only this module runs it.

Hypothesis takes several times longer to draw a string than most claims take to check a case. But
the strings depend only on the seed, so a process draws them once, and tries them on every claim.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import hypothesis
from hypothesis import configuration, strategies
from hypothesis.configuration import set_hypothesis_home_dir

from ...files import temporary_folder
from .states import BYTES

_STRINGS = strategies.binary(min_size=BYTES, max_size=BYTES)

_HOME = "__hypothesis_home_directory"
"""Hypothesis has no public way to ask for its home, which the caller may have set."""


@lru_cache(maxsize=16)
def strings(seed: int, count: int) -> tuple[bytes, ...]:
    """At most so many, in the order in which `search` tries them."""
    drawn: list[bytes] = []
    search(lambda string: drawn.append(string), seed, count)
    return tuple(drawn)


def search(
    test: Callable[[Any], None],
    seed: int,
    count: int,
    drawn: strategies.SearchStrategy[Any] = _STRINGS,
) -> None:
    """If the test raises on a case, this raises what it does on the simplest one to be found."""
    # Every setting is given, since Hypothesis loads other defaults where CI is set.
    options = hypothesis.settings(
        max_examples=count,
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
    given = hypothesis.given(drawn)
    with temporary_folder() as folder:
        home = getattr(configuration, _HOME)
        set_hypothesis_home_dir(folder)  # Or it writes to the working directory.
        try:
            hypothesis.seed(seed)(options(given(test)))()
        finally:
            set_hypothesis_home_dir(home)
