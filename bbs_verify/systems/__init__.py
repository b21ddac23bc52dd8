"""The box-ball systems, a folder for each. `line` is the paper's.

A folder holds the system's definitions, library, operators and fast back ends. Its module `system`
fills in the `System` record, through which the rest of the package knows it. `common` has what
the systems beyond the paper's share, and `machines` what streaming machines are made of.
"""

from .line import system as _line  # noqa: F401

# isort: split
from .boxes import system as _boxes  # noqa: F401
from .colours import system as _colours  # noqa: F401
from .ring import system as _ring  # noqa: F401
