"""The commands that compute with states, as opposed to checking claims.

Each has an `add_` function that declares its flags, and a `run_` function. That reads its arguments
with `inputs` and `options`, calls the library, and prints text, a picture or a line of JSON.
"""

from . import classes, evolution, scattering
from .options import Subparsers


def add_commands(subparsers: Subparsers) -> None:
    """Each command sets `run`, which takes the parsed arguments and returns the exit status."""
    evolution.add_evolve(subparsers)
    evolution.add_solve(subparsers)
    scattering.add_scatter(subparsers)
    scattering.add_unscatter(subparsers)
    evolution.add_arcs(subparsers)
    classes.add_enumerate(subparsers)
    classes.add_fermionic(subparsers)
