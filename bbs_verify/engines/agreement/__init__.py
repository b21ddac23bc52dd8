"""Each faster reading of each operator, compared with its definition."""

from .agreements import Agreements

__all__ = ["Agreements"]
