"""The strings of bytes that Hypothesis draws and shrinks. Only this module runs it.

Hypothesis takes several times longer to draw a string than most claims take to check a case. But
the strings depend only on the seed, so they are drawn once, kept in the cache, and tried on every
claim. Hypothesis is then loaded only to shrink a counterexample.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...cache import load, prune, save
from ...digests import digest, digest_of_data
from ...files import temporary_folder
from .states import BYTES

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_PART, _DAYS = "strings", 30
"""The folder in the cache, and how long strings that are not used stay there."""

_HOME = "__hypothesis_home_directory"
"""Hypothesis has no public way to ask for its home, which the caller may have set."""


@lru_cache(maxsize=16)
def strings(seed: int, count: int) -> tuple[bytes, ...]:
    """At most so many, in the order in which `search` tries them."""
    drawer = version("hypothesis"), sys.version, digest(Path(__file__).read_bytes())
    key = f"{_PART}/{digest_of_data(drawer, BYTES, seed, count)}"
    if saved := load(key):
        return tuple(saved[k : k + BYTES] for k in range(0, len(saved), BYTES))
    drawn: list[bytes] = []
    search(lambda string: drawn.append(string), seed, count)
    save(key, b"".join(drawn))
    prune(_PART, _DAYS)
    return tuple(drawn)


def search(
    test: Callable[[Any], None],
    seed: int,
    count: int,
    drawn: "SearchStrategy[Any] | None" = None,
) -> None:
    """If the test raises on a case, this raises what it does on the simplest one to be found."""
    import hypothesis
    from hypothesis import configuration, strategies

    if drawn is None:
        drawn = strategies.binary(min_size=BYTES, max_size=BYTES)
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
    with temporary_folder() as folder, _without_local_constants():
        home = getattr(configuration, _HOME)
        configuration.set_hypothesis_home_dir(folder)  # Or it writes to the working directory.
        try:
            hypothesis.seed(seed)(options(given(test)))()
        finally:
            configuration.set_hypothesis_home_dir(home)


@contextmanager
def _without_local_constants() -> Iterator[None]:
    """Hypothesis would parse every loaded file that is not installed, for constants to try.

    That takes seconds in a checkout, and the cases would depend on what happens to be loaded.
    """
    from unittest.mock import patch

    with ExitStack() as stack:
        with suppress(ImportError, AttributeError):  # It has no public switch for this.
            from hypothesis.internal.conjecture import providers
            from hypothesis.internal.constants_ast import Constants

            stack.enter_context(patch.object(providers, "_get_local_constants", Constants))
        yield
