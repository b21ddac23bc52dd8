"""Errors that are the caller's to fix."""


class InputError(ValueError):
    """Input that is wrong, ambiguous or too large. The message is one line: place and cause."""
