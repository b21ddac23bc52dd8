"""What `==`, `in` and `~` mean in a claim, where Python would quietly take them otherwise.

To Python no tuple equals a list, and `~True` is -2, which counts as true. Here each gets the
meaning that a mathematician gives it, or an error that says how to write it. `rewriting.py` sends
a claim's comparisons through this module.
"""

import operator
from collections import Counter, deque
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from types import FunctionType, GeneratorType, MethodType
from typing import Any, NoReturn

from ...errors import InputError
from ...systems.line.library.scattering import RiggedConfiguration
from ...systems.line.library.state import State
from ...terms.values import Braces, Rigging


class Doubtful(InputError):
    """What is written cannot mean what its author thinks, whether or not a state reaches it."""


_PARENTHESES = (
    "& and | bind before a comparison does; write `a == b and c == d`, or `(a == b) & (c == d)`"
)

Comparison = tuple[str, object, object]
"""The text of a comparison, and its two sides."""

comparison_log: ContextVar[list[Comparison] | None] = ContextVar("comparison_log", default=None)


_SEQUENCES: tuple[type, ...] = (tuple, list, range, deque, type({}.values()))
_SETS: tuple[type, ...] = (set, frozenset, Braces, type({}.keys()))
_COLLECTIONS = (*_SEQUENCES, *_SETS, RiggedConfiguration, Iterator)


def same(left: Any, right: Any) -> Any:
    """
    >>> same((2, 1), [2, 1]), same(Rigging([0, 0]), Braces([0, 0])), same((1, 2), [2, 1])
    (True, True, False)
    """
    if type(left) is type(right) is dict:
        return left.keys() == right.keys() and all(same(x, right[k]) for k, x in left.items())
    if type(left) is type(right) and not isinstance(left, _COLLECTIONS):
        return left == right
    if isinstance(left, _COLLECTIONS) and isinstance(right, _COLLECTIONS):
        return _same_collections(left, right)
    for one, other in ((left, right), (right, left)):
        if type(one) is dict and not one and isinstance(other, _COLLECTIONS):
            return _same_collections(Braces(), other)  # To Python `{}` is no set.
        if type(one) is State and type(other) is str:
            raise InputError(f"nothing equals the text {other!r}; write State({other!r})")
        if type(one) is State and isinstance(other, (int, *_COLLECTIONS)):
            raise InputError(f"a state never equals {other!r}; compare it with a State(...)")
        if type(one) in (tuple, Rigging, RiggedConfiguration) and type(other) is int:
            raise InputError(f"{one} never equals the number {other}; one entry is ({other},)")
        if type(one) in (FunctionType, MethodType) and isinstance(other, (int, State, tuple, list)):
            raise InputError(f"the function {one.__name__} never equals {other}; call it")
    return left == right


def _same_collections(left: Any, right: Any) -> Any:
    if any(map(_has_own_equality, (left, right))):
        return left == right
    if all(isinstance(side, _SETS) for side in (left, right)):
        return set(left) == set(right)
    if isinstance(left, tuple) and isinstance(right, tuple) and left == right:
        return True
    one, other = _entries(left), _entries(right)
    unordered = (*_SETS, Rigging, RiggedConfiguration)
    if not isinstance(left, unordered) and not isinstance(right, unordered):
        return _entry_by_entry(one, other)
    counts, other_counts = Counter(map(_frozen, one)), Counter(map(_frozen, other))
    has_set = isinstance(left, set | frozenset) or isinstance(right, set | frozenset)
    if has_set and counts != other_counts and counts.keys() == other_counts.keys():
        raise InputError(
            f"{left} and {right} differ only in repeated entries, which a set cannot hold; "
            "write set(...) on both sides, or use a list"
        )
    return counts == other_counts


def _has_own_equality(value: object) -> bool:
    known: tuple[Any, ...] = (*_SEQUENCES, *_SETS, RiggedConfiguration, object)
    return all(type(value).__eq__ is not kind.__eq__ for kind in known)


def _entry_by_entry(left: Any, right: Any) -> bool:
    return len(left) == len(right) and all(map(same, left, right))


def _entries(value: Any) -> list[Any]:
    return list(value.rows if isinstance(value, RiggedConfiguration) else value)


def _frozen(entry: Any) -> Any:
    return tuple(map(_frozen, entry)) if isinstance(entry, list) else entry


def contains(container: Any, entry: Any) -> bool:
    searched = (tuple, list, set, frozenset) if type(entry) is Rigging else (tuple, list)
    if type(entry) is not int and type(container) in searched:
        return any(entry is other or same(entry, other) for other in container)
    if type(entry) is State and type(container) in (set, frozenset) and container:
        same(entry, next(iter(container)))  # For its error, if the set holds texts.
    return entry in container


def invert(value: Any) -> Any:
    return (
        (not value)
        if type(value) is bool
        else _Complement(~value)
        if type(value) is int
        else ~value
    )


class _Complement(int):
    """`~n` is −n − 1, which is true of every count. So it serves as a number, and no more."""

    def __bool__(self) -> bool:
        raise Doubtful("~ on a number is no condition; write `x == 0`, or `not (x > 0)`")


def tested(value: Any, place: str, lists_conditions: bool = False) -> Any:
    """A value whose truth is asked. A generator is true whatever its entries are."""
    if lists_conditions or isinstance(value, GeneratorType | map | filter):
        raise Doubtful(f"{place}: this lists conditions; write all(...) or any(...) around it")
    return value


def refuse_precedence(place: str, *_: object) -> NoReturn:
    raise Doubtful(f"{place}: {_PARENTHESES}")


def joined(name: str, left: Any, right: Any, place: str) -> Any:
    """`left & right` with no parentheses, as the side of a comparison: `x == 0 & (y == 1)`."""
    if (type(left) is bool) != (type(right) is bool):
        refuse_precedence(place)
    return getattr(operator, name)(left, right)


def _logged(compare: Callable[[Any, Any], Any]) -> Callable[["Side", "Side"], Any]:
    def method(self: "Side", other: "Side") -> Any:
        result = compare(self.value, other.value)
        if (log := comparison_log.get()) is not None:
            sides = (other, self) if compare is contains else (self, other)
            log.append((self.text, sides[0].value, sides[1].value))
        return result

    return method


def _different(left: Any, right: Any) -> Any:
    equal = same(left, right)
    return (not equal) if type(equal) is bool else left != right  # Such as NumPy's arrays.


IN_PLACE_OF: dict[object, Callable[..., Any]] = {
    operator.eq: same,
    operator.ne: _different,
    operator.contains: contains,
    operator.invert: invert,
}
"""The same signs, spelled as functions."""


class Side:
    """One side of a comparison. Wrapping the sides leaves chains such as a < b == c to Python."""

    __slots__ = ("text", "value")

    def __init__(self, value: Any, text: str) -> None:
        self.value, self.text = value, text

    __eq__, __ne__ = _logged(same), _logged(_different)  # type: ignore[assignment]
    __lt__, __le__ = _logged(operator.lt), _logged(operator.le)
    __gt__, __ge__ = _logged(operator.gt), _logged(operator.ge)
    __contains__ = _logged(contains)
