"""Size limits. Past one, a call refuses at once instead of running out of memory or time."""

from ..errors import InputError

WRITTEN_SITES = 500_000_000
"""Cells written out as 0s and 1s: one word, or all the rows of an orbit."""

ARCS = 20_000_000
"""Arcs listed for one state; there is one for each ball."""


def check_size(size: int, limit: int, what: str, instead: str) -> None:
    """Refuse `size` of `what` if that is past the limit, and say what to do instead."""
    if size > limit:
        # Python refuses to write out an integer of thousands of digits.
        shown = f"{size:,}" if size < 10**30 else "over 10^30"
        raise InputError(f"{shown} {what} is past the limit of {limit:,}; {instead}")
