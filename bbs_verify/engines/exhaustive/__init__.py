"""The `exhaustive` engine: every state of a domain up to a length, on compiled code.

Importing it loads neither NumPy nor numba. The first sweep that compiles does.
"""

from .packing import has_packed
from .sweep import Sweep
from .values import TOO_WIDE, packed_values, widths_for

__all__ = ["TOO_WIDE", "Sweep", "has_packed", "packed_values", "widths_for"]
