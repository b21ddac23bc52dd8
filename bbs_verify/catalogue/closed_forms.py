"""What a closed form may return, and its conversion to the coefficients of a polynomial in q."""

from dataclasses import dataclass
from fractions import Fraction
from operator import index
from typing import Any

from ..errors import InputError
from ..systems.line.library.formulas import Coefficients

LARGEST_WEIGHT = 1_000_000
"""The highest power of q on either side. A polynomial is stored with all its coefficients."""

_EXACT_FLOATS = 2**53
"""From here on, a float cannot tell neighbouring integers apart."""


@dataclass(slots=True)
class Polynomial:
    """The paper's closed forms return this, since SymPy is too slow for millions of classes."""

    coefficients: Coefficients


def coefficients_of(value: object) -> Coefficients:
    """Raises InputError unless the value is a polynomial in q with integer coefficients.

    >>> from sympy.abc import q
    >>> coefficients_of(3), coefficients_of((1 - q**3) / (1 - q))
    ((3,), (1, 1, 1))
    """
    if type(value) is Polynomial:
        return value.coefficients
    if type(value) is int:
        return (value,) if value else ()
    if type(value).__module__.partition(".")[0] == "sympy":
        return _from_sympy(value)
    return coefficients_of(int(_integer(value)))


def _integer(value: Any) -> int:
    if hasattr(value, "__index__"):
        return index(value)
    if isinstance(value, Fraction) and value.denominator == 1:
        return int(value)
    if isinstance(value, float) and value.is_integer() and abs(value) < _EXACT_FLOATS:
        return int(value)
    if isinstance(value, Fraction | float):
        hint = "; `/` gives a float, and `//` an integer" * isinstance(value, float)
        raise InputError(f"it gives {value}, which is no exact integer{hint}")
    hint = "; is a `return` missing? `when=` leaves classes out" * (value is None)
    raise InputError(
        f"it gives {value!r}, and must give an integer, or a SymPy expression or polynomial in q"
        + hint
    )


def _from_sympy(value: Any) -> Coefficients:
    import sympy

    if isinstance(value, sympy.Poly) and value.domain.is_ZZ and [*map(str, value.gens)] == ["q"]:
        return () if value.is_zero else tuple(map(int, reversed(value.rep.to_list())))
    if not isinstance(value, sympy.Expr | sympy.Poly):
        raise InputError(f"it gives {value}, which is no expression")
    expression = value.as_expr().doit()
    if others := sorted({*map(str, expression.free_symbols)} - {"q"}):
        raise InputError(f"it gives {expression}, but its only symbol may be q, not {others[0]}")
    if expression.has(sympy.Float):
        raise InputError(f"it gives {expression}, which is not exact: `/` gives a float")
    # To SymPy, Symbol("q") and Symbol("q", positive=True) are two symbols.
    expression = expression.xreplace(dict.fromkeys(expression.free_symbols, sympy.Symbol("q")))
    try:
        ratio = sympy.field("q", sympy.ZZ)[0].from_expr(expression)  # In lowest terms.
    except (ValueError, ZeroDivisionError):
        ratio = None
    if ratio is None or ratio.denom not in (1, -1):
        raise InputError(f"it gives {expression}, which is no polynomial with integer coefficients")
    terms = {power: int(c) for (power,), c in (ratio.numer * ratio.denom).terms()}
    if (degree := max(terms, default=-1)) > LARGEST_WEIGHT:
        raise InputError(f"it has the degree {degree:,}, and the limit is {LARGEST_WEIGHT:,}")
    return tuple(terms.get(power, 0) for power in range(degree + 1))
