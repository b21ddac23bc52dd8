"""The commands that compute with states, as opposed to checking claims."""

from . import arcs, enumeration, evolve, fermionic, scatter, solve, unscatter
from .options import Subparsers


def add_commands(subparsers: Subparsers) -> None:
    """Each command sets `run`, which takes the parsed arguments and returns the exit status."""
    for command in (evolve, solve, scatter, unscatter, arcs, enumeration, fermionic):
        command.add_command(subparsers)
