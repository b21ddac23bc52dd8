"""The `fuzz` engine: seeded Hypothesis cases inside the domain, far past the sweep."""

from .engine import fuzz

__all__ = ["fuzz"]
