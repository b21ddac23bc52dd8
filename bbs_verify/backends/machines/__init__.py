"""The machine reading: one cell a tick, with a few registers."""

from .. import functions_of
from . import numbers, streams, truths

MACHINES = functions_of(streams, numbers, truths)
