"""How far a sweep goes: the length of each state, when a law has several states or none."""

from math import prod

from ...terms.laws import Law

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
