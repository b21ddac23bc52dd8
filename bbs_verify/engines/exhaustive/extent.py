"""How far a sweep goes: the length of each state, when a law has several states or none."""

from math import prod

from ...arguments import check_size
from ...terms.laws import Law
from ...terms.system import PAPERS

_QUICK_CASES, PLAIN_CASES = 25_000, 100_000_000
"""Evaluated term by term, these take a few seconds, and about an hour."""

_FEW_CASES = 1 << 16
_MORE_CASES = 4
"""A sweep over several states tries this many times as many cases as one over u alone, or a few."""


def bound_of(law: Law, max_n: int) -> int:
    """The length up to which u and each further state are swept, in every combination."""
    if not law.speaks_of_u and not law.further:
        return int(law.system.fixed_length)  # One state is needed, and no ring has length 0.
    families = [law.family, *(v.family for v in law.further)]
    most = max(_MORE_CASES * law.family.size(max_n), _FEW_CASES)
    return next((n for n in range(max_n, 0, -1) if prod(x.size(n) for x in families) <= most), 0)


def cases_of(law: Law, max_n: int) -> int:
    """The states of a sweep, times the choices of the parameters."""
    families, n = [law.family, *(v.family for v in law.further)], bound_of(law, max_n)
    return prod(x.size(n) for x in families) * prod(map(len, law.ranges(max_n).values()))


def usual_n(law: Law) -> int:
    """The length for one law, unless the user names one. Fewer parameters leave time for more."""
    least = law.system.usual_n
    if law.family.system == PAPERS or not law.speaks_of_u:
        return least
    quick = [n for n in range(1, 17) if cases_of(law, n) <= _QUICK_CASES]
    return max(quick) if len(law.parameters) > 2 and quick else max([least, *quick])


def check_reach(law: Law, max_n: int, long_run: bool) -> None:
    """Beyond the paper's system nothing is compiled, so a sweep is soon out of reach."""
    if law.family.system != PAPERS:
        instead = (
            "lower --max-n, leave `exhaustive` out of --engines"
            + ", or give --checkpoint for a run of days" * (not long_run)
        )
        what = f"the cases of a sweep of {law.family.system} to length {max_n}"
        check_size(cases_of(law, max_n), PLAIN_CASES * (10_000 if long_run else 1), what, instead)
