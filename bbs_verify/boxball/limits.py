"""Size limits. Past one, a call refuses at once instead of running out of memory or time."""

from ..errors import InputError

WRITTEN_SITES = 500_000_000
"""Sites of one state written out as 0s and 1s."""

TABLE_CELLS = 50_000_000
"""Cells of an orbit or of a listed class, all rows together."""

LISTED = 20_000_000
"""Entries of a result that has one for each ball or site: arcs, λ, SageMath's letters."""

STAGE_WORK = 4_000_000_000
"""Solitons handled in all the stages of a transform: at most the balls, and at most blocks² / 2."""

PICTURE_SIDE = 1_000
"""Rows or columns of a picture. TeX's largest dimension allows little more."""

CLASS_SITES = 1_000_000
"""N of a class, and M of a modified rigged configuration."""

DEGREE = 50_000
"""Degree of a polynomial in q."""


def check_size(size: int, limit: int, what: str, instead: str) -> None:
    """Refuse a size that is past the limit, and say what to do instead."""
    if size > limit:
        # Python refuses to write out an integer of thousands of digits.
        shown = f"{size:,}" if size < 10**30 else "over 10^30"
        raise InputError(f"{what}: {shown} is past the limit of {limit:,}; {instead}")
