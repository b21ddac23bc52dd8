"""index.html: one file that needs no network, and no script to be read."""

from .document import page

__all__ = ["page"]
