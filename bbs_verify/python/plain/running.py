"""A function that is no term, as a leaf of one."""

from collections.abc import Callable
from functools import cache

from ...errors import InputError
from ...terms.terms import PlainPython, Sort, Term
from .rewriting import as_meant


def plain_python(
    function: Callable[..., object], arguments: tuple[Term, ...], reason: str
) -> PlainPython:
    """A claim, or a condition, that runs as Python on one state at a time."""
    rewritten = cache(lambda: as_meant(function))

    def run(*values: object) -> bool:
        result = rewritten()(*values)
        # By name, since NumPy's bool is no subclass of Python's.
        if type(result).__name__ not in ("bool", "bool_"):
            raise InputError(f"a claim must return True or False, and this one gave {result!r}")
        return bool(result)

    return PlainPython("python", Sort.BOOLEAN, arguments, function=function, reason=reason, run=run)
