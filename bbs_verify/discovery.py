"""`discover`, which finds the laws among statistics, from Python and for the command."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from .answers import domain_text
from .arguments import integer
from .errors import InputError
from .tables import Statistic, as_statistic, listed, system_for
from .terms.system import Domain, system_named

if TYPE_CHECKING:
    from .engines.jobs import Settings
    from .reports.discoveries import Discovery
    from .runner.coq_results import CoqOptions
    from .runner.run import Work


def discover(
    *statistics: Statistic | Sequence[Statistic],
    under: Statistic | None = None,
    over: Domain | str | None = None,
    system: str | None = None,
    max_n: int | None = None,
    seed: int = 0,
    certify: bool = False,
    export: str | Path | None = None,
    jobs: int = 0,
    timeout: float | None = None,
) -> "Discovery":
    """The affine relations among the statistics, and the pairs that are equidistributed.

    With no statistics it takes the built-in ones. With a map `under`, such as "T", it also takes
    their values at the image of u. Each law has its verdict, as from `check`, and none is refuted.

    >>> discover("balls", "maj", "comaj", max_n=6).laws[0]["statement"]
    'maj(u) = balls(u) + comaj(u)'
    """
    from .engines.jobs import LARGEST_N, USUAL_SMT_N, Settings
    from .runner.coq_results import CoqOptions

    system = system_for(over, system)
    max_n = system_named(system).usual_n if max_n is None else integer(max_n, "max_n", 0)
    if max_n > LARGEST_N:
        raise InputError(f"max_n must be at most {LARGEST_N}: each site doubles the sweep")
    if isinstance(timeout, bool) or not isinstance(timeout, int | float | None):
        raise InputError(f"`timeout` is a number of seconds, not {timeout!r}")
    seed, jobs = integer(seed, "seed", 0), integer(jobs, "jobs", 0)
    settings = Settings(max_n, min(max_n, USUAL_SMT_N), seed=seed, jobs=jobs, timeout=timeout)
    coq = CoqOptions(None, bool(certify or export), Path(export) if export else None)
    texts = [*map(_as_text, listed(statistics))]
    image = None if under is None else _as_text(as_statistic(under))
    return discover_with(texts, image, domain_text(over), system, settings, coq)


def discover_with(
    statistics: Sequence[str],
    under: str | None,
    over: str,
    system: str,
    settings: "Settings",
    coq: "CoqOptions",
    observe: "Callable[[Sequence[Work]], None]" = lambda _: None,
) -> "Discovery":
    from .engines.discovery.columns import read_question
    from .engines.discovery.samples import Observations
    from .reports.discoveries import Discovery
    from .runner.discovery import search

    coq.check()
    question = read_question(statistics, under, over, system)
    samples = Observations(question, settings.seed)
    found = search(question, samples, settings, coq, observe)
    at_u = tuple(x.text for x in samples.values if not x.at_image)
    return Discovery(at_u, question.image, question.domain, system, tuple(found))


def _as_text(statistic: Statistic) -> str:
    if not isinstance(statistic, str):
        raise InputError(
            f"a law is printed as a conjecture, so give {statistic.__name__} as a text, "
            "such as 'maj - comaj'"
        )
    return statistic
