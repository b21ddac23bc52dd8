"""The box-ball systems, a folder for each. `line` is the paper's.

A folder holds the system's definitions, library, operators and fast back ends. Its module `system`
fills in the `System` record, through which the rest of the package knows it. `machines` has what
the streaming machines of any system are made of.
"""

from .line import system as _line  # noqa: F401
