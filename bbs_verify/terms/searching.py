"""`exists` and `forall` over infinitely many integers, at one state.

Both look for an integer at which the body has a wanted value: a witness, or a counterexample. That
none was found settles nothing, unless the integers that were left out can show nothing new.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, pairwise, zip_longest

from .binders import slot
from .terms import Sort, Term, subterms

_NEAR, _EACH, _FARTHEST = 8, 128, 4096
"""Every distance up to _NEAR is tried first, then powers of two, and then the rest up to _EACH."""

Polynomial = list[int]
"""In the variable, from its constant term up."""


class NoWitness(Exception):
    """A search found nothing, and cannot show that there is nothing to find."""


def search(
    found: Callable[[int], bool],
    first: int | None,
    last: int | None,
    settled_from: Callable[[int], bool] = lambda _: False,
    hints: Iterable[int] = (),
) -> bool | None:
    """Whether `found` holds of an integer between the ends. None if that is left open.

    `settled_from(t)` says that every integer above t gives the same as t does.
    """
    start = first if first is not None else last or 0
    tried = set()
    for t in _order(start, hints):
        if t in tried or (first is not None and t < first) or (last is not None and t > last):
            continue
        if found(t):
            return True
        tried.add(t)
        if first is not None and t - first <= _FARTHEST and settled_from(t):
            return any(found(x) for x in range(first, t) if x not in tried)
    return None


def _order(start: int, hints: Iterable[int]) -> Iterator[int]:
    doubling = (1 << k for k in range(_FARTHEST.bit_length()))
    for distance in chain(range(_NEAR + 1), doubling, range(_EACH + 1)):
        yield from (start + distance, start - distance)
    yield from (x + step for x in hints for step in (0, 1, -1))


def deciding_values(body: Term, value: Callable[[Term], int]) -> set[int] | None:
    """Integers at which the body takes each value that it ever takes, from each one to the next.

    None unless the variable stands only in comparisons of polynomials, as in balls(u) = 2k.
    `value` gives what does not depend on the variable.
    """
    varying: dict[Term, Polynomial | None] = {slot(0, Sort.INTEGER): [0, 1]}
    starts = {0}
    for term in subterms(body):
        if not any(x in varying for x in term.arguments):
            continue
        varying[term] = None
        if term.operator in ("both", "either", "negation", "equal") and (
            term.arguments[0].sort is Sort.BOOLEAN
        ):
            continue
        if term.operator not in ("plus", "minus", "times", "equal", "less", "at_most"):
            return None
        x, y = (varying.get(part) or [value(part)] for part in term.arguments)
        if term.operator == "times":
            varying[term] = _product(x, y)
            continue
        sign = 1 if term.operator == "plus" else -1
        varying[term] = result = [a + sign * b for a, b in zip_longest(x, y, fillvalue=0)]
        if term.sort is Sort.BOOLEAN:
            starts |= _sign_changes(result)
    return starts


def _product(x: Polynomial, y: Polynomial) -> Polynomial:
    product = [0] * (len(x) + len(y) - 1)
    for i, a in enumerate(x):
        for j, b in enumerate(y):
            product[i + j] += a * b
    return product


def _sign_changes(p: Polynomial) -> set[int]:
    """One integer below every root, and each integer at which the sign is new.

    >>> _sign_changes([-9, 0, 1]) >= {-3, -2, 3, 4}
    True
    """
    beyond = 2 + max(map(abs, p))  # Cauchy's bound on the roots.

    def starts(f: Callable[[int], int], degree: int) -> list[int]:
        """f is monotone wherever its difference keeps one sign, so bisection finds the changes."""
        if degree == 0:
            return [-beyond]
        found = []
        for a, b in pairwise([*starts(lambda t: f(t + 1) - f(t), degree - 1), beyond + 1]):
            while a < b:
                found.append(a)
                a = _next_sign(f, a, b)
        return found

    return set(starts(lambda t: sum(c * t**k for k, c in enumerate(p)), len(p) - 1))


def _next_sign(f: Callable[[int], int], low: int, high: int) -> int:
    """The first integer with another sign than `low` has, or `high`. They may not fit `bisect`."""

    def sign(t: int) -> int:
        return max(-1, min(f(t), 1))

    before = sign(low)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if sign(middle) == before else (low, middle)
    return high
