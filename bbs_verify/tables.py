"""`table`, which gives the distribution of statistics, from Python and for the command."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .answers import domain_text
from .arguments import integer
from .errors import InputError
from .terms.system import PAPERS, Domain, system_named

if TYPE_CHECKING:
    from .reports.distributions import Table
    from .runner.run import Work

Statistic = str | Callable[..., Any]


def table(
    *statistics: Statistic | Sequence[Statistic],
    over: Domain | str | None = None,
    n: int | Iterable[int] | str | None = None,
    weight: Statistic | None = None,
    factor: bool = False,
    system: str | None = None,
    jobs: int = 0,
    checkpoint: str | Path | None = None,
    scheduler: str | None = None,
    observe: "Callable[[Sequence[Work]], None]" = lambda _: None,
) -> "Table":
    """The joint distribution of the statistics on the states with no ball past site N.

    A statistic is a text, as in a conjecture, or a function of u. `n` is one N or several. With a
    `weight` each entry is Σ q^weight, which `factor` factors. All runs in this process, unless
    there are `jobs`. `observe` is called often, to show progress.

    >>> table("asc", over="U+", n=range(2, 5)).oeis
    '1, 2, 1, 4, 1, 1, 6, 3'
    """
    from .catalogue.tables import Tabulated
    from .engines.jobs import Settings
    from .reports.distributions import Entry, Table
    from .runner.tables import tabulate, usual_lengths

    given = listed(statistics)
    if not given and weight is None:
        raise InputError("a table needs a statistic, such as asc, or a weight")
    if factor and weight is None:
        raise InputError("only polynomials are factored, so give a weight")
    system = system_for(over, system)
    weight = None if weight is None else as_statistic(weight)
    asked = Tabulated(tuple(given), weight, domain_text(over), system)
    echoes = asked.echoes
    names = [x if isinstance(x, str) else echo for x, echo in zip(given, echoes, strict=False)]
    names = [f"{x} [{k + 1}]" if x in names[:k] else x for k, x in enumerate(names)]
    lengths = tuple(usual_lengths(asked)) if n is None else _lengths(n)
    if asked.mentions_n:
        asked = replace(asked, lengths=lengths)
    settings = Settings(
        max_n=lengths[-1],
        engines=("exhaustive",),
        jobs=integer(jobs, "jobs", 0),
        checkpoint=None if checkpoint is None else str(checkpoint),
        scheduler=scheduler,
    )
    entries = [Entry(*x) for x in tabulate(asked, lengths, settings, observe)]
    if not entries:
        raise InputError(f"no table was made: at these N no state has {asked.domain}")
    entries.sort(key=lambda x: (x.n, [(type(label) is tuple, label) for label in x.labels]))
    return Table(
        tuple(names),
        tuple(echoes[: len(given)]),
        None if weight is None else echoes[-1],
        asked.domain,
        system,
        lengths,
        tuple(entries),
        bool(factor),
    )


def listed(statistics: Sequence[object]) -> list[Statistic]:
    """They may be given one by one, or as a list."""
    flat = (y for x in statistics for y in (x if isinstance(x, list | tuple) else [x]))
    return [*map(as_statistic, flat)]


def as_statistic(given: object) -> Statistic:
    """One of the package's own functions, such as `asc`, is the same as its name."""
    from .notation.vocabulary import FUNCTIONS

    if isinstance(given, str):
        return given.strip()
    if not callable(given) or not hasattr(given, "__name__"):
        raise InputError(f"a statistic is a text such as 'asc', or a function of u, not {given!r}")
    return next((name for name, x in FUNCTIONS.items() if x is given), given)


def system_for(over: object, system: str | None) -> str:
    """Unless one is named, that of the domain."""
    if not isinstance(system, str | None):
        raise InputError(f"`system` is a name such as 'boxes:2', not {system!r}")
    return system_named(system or (over.family.system if isinstance(over, Domain) else PAPERS)).name


def _lengths(n: int | Iterable[int] | str) -> tuple[int, ...]:
    """
    >>> _lengths("2..4, 8"), _lengths(5), _lengths(range(0, 5, 2))
    ((2, 3, 4, 8), (5,), (0, 2, 4))
    """
    from .engines.jobs import LARGEST_N

    found = set()
    for x in _in_text(n) if isinstance(n, str) else n if isinstance(n, Iterable) else [n]:
        found.add(length := integer(x, "N", 0))
        if length > LARGEST_N:
            raise InputError(f"N must be at most {LARGEST_N}: each site doubles the sweep")
    if not found:
        raise InputError(f"no N is in {n!r}")
    return tuple(sorted(found))


def _in_text(text: str) -> Iterable[int]:
    for part in text.split(","):
        if not (ends := re.fullmatch(r"\s*([0-9]{1,9})\s*(?:\.\.\s*([0-9]{1,9})\s*)?", part)):
            raise InputError(f"N is a number, a range such as 1..12, or a list of those: {text!r}")
        if ends[2] and int(ends[2]) < int(ends[1]):
            raise InputError(f"no N is in {part.strip()}; write the smaller end first")
        yield from range(int(ends[1]), int(ends[2] or ends[1]) + 1)
