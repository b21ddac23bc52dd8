"""Arithmetic. Comparisons and logic need no kernel: each value has just one packed form."""

from .words import checked


def plus(x: int, y: int) -> int:
    return checked(x + y)


def minus(x: int, y: int) -> int:
    return checked(x - y)


def times(x: int, y: int) -> int:
    return checked(x * y)


def minimum(x: int, y: int) -> int:
    return x if x < y else y


def maximum(x: int, y: int) -> int:
    return y if x < y else x
