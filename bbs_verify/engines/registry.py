"""The table of engines. The command line, the runner and the reports all follow from it.

An entry names its code and does not import it, so z3, Hypothesis and numba are loaded only in the
processes that run them.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError

Backend = Literal["runs", "packed", "machine"]
"""A faster way than the definitions to compute the operators. Stored results hold these names."""


@dataclass(frozen=True)
class Engine:
    name: str
    """As in `--engines` and in results.json."""
    entry_point: str
    """`module:function`. A worker calls `function(reference, settings)`, which gives an outcome."""
    backends: tuple[Backend, ...]
    """What it computes with. Its pass is withdrawn if one of these disagrees with a definition."""
    splits: bool = False
    """If true, the entry point gives a `Job` in place of an outcome, to use many workers."""
    on_values: str | None = None
    """The entry point for a claim that is a list of values, such as a worked example."""


ENGINES = {
    engine.name: engine
    for engine in (
        Engine(
            "exhaustive",
            "bbs_verify.engines.exhaustive:job",
            ("runs", "packed"),
            splits=True,
            on_values="bbs_verify.engines.examples:run",
        ),
        Engine("fuzz", "bbs_verify.engines.fuzz.engine:run", ("runs",)),
        Engine("bounded", "bbs_verify.engines.bounded.engine:run", ("machine",)),
        Engine("induction", "bbs_verify.engines.induction.engine:run", ("machine",)),
    )
}
"""In the order in which they run, and in which tables show them."""

PROVER = "induction"
"""The one engine that can make a claim `proved`. A pass of any other gives `checked`."""


def engines_named(names: Collection[str]) -> tuple[str, ...]:
    """These engines in the table's order. An unknown name is an InputError.

    >>> engines_named(["bounded", "fuzz"])
    ('fuzz', 'bounded')
    """
    for name in names:
        if name not in ENGINES:
            raise InputError(f"no engine is called {name!r}; there are {', '.join(ENGINES)}")
    return tuple(name for name in ENGINES if name in names)


def engines_relying_on(backend: str) -> list[str]:
    """
    >>> engines_relying_on("machine")
    ['bounded', 'induction']
    """
    return [name for name, engine in ENGINES.items() if backend in engine.backends]
