"""`exists`, for a claim in Python. Over finitely many values, `any` and `all` serve."""

from collections.abc import Callable

from ..errors import InputError
from ..terms.searching import NoWitness, search


def exists(
    condition: Callable[[int], bool], at_least: int | None = None, at_most: int | None = None
) -> bool:
    """Whether the condition holds of some integer, of any size and sign unless an end is given.

    With an end left open, an integer at which an operator has no value is no witness. A claim is
    then inconclusive at a state for which none is found, unless none can exist.

    >>> from bbs_verify import State, evolve
    >>> exists(lambda t: evolve(State("01"), steps=t) == State("0001"))
    True
    """
    if at_least is not None and at_most is not None:
        return any(map(condition, range(at_least, at_most + 1)))

    def found(t: int) -> bool:
        try:
            return bool(condition(t))
        except InputError:
            return False

    if search(found, at_least, at_most) is None:
        raise NoWitness("no witness was found, but one may exist")
    return True
