"""B1: the rule for one box is an R-matrix, whatever the capacities are."""

from bbs_verify import BoxState, claim
from bbs_verify.authoring import current_system, load

# These claims say nothing of u, so any set will do.
STATES = current_system().domains["U"]


def meet(v: int, M: int, b: int, L: int) -> tuple[int, int]:
    """The new load, and the new box."""
    return load(v, M, b, L), v + b - load(v, M, b, L)


@claim(
    over=STATES,
    paper="B1",
    at_least={"x": 0, "y": 0, "z": 0},
    where=lambda u, x, A, y, B, z, C: x <= A and y <= B and z <= C,
)
def yang_baxter(u: BoxState, x: int, A: int, y: int, B: int, z: int, C: int) -> bool:
    """Three carriers, with x of A, y of B and z of C balls, may overtake in either order."""
    x1, y1 = meet(x, A, y, B)
    x1, z1 = meet(x1, A, z, C)
    y1, z1 = meet(y1, B, z1, C)
    y2, z2 = meet(y, B, z, C)
    x2, z2 = meet(x, A, z2, C)
    x2, y2 = meet(x2, A, y2, B)
    return x1 == x2 and y1 == y2 and z1 == z2


@claim(
    over=STATES,
    paper="B1",
    at_least={"a": 0, "b": 0},
    where=lambda u, a, M, b, L: a <= M and b <= L,
)
def r_matrix_inverse(u: BoxState, a: int, M: int, b: int, L: int) -> bool:
    """Applied to its own output, the rule gives back its input."""
    held, left = meet(a, M, b, L)
    return 0 <= held <= M and 0 <= left <= L and load(held, M, left, L) == a


@claim(
    over=STATES,
    paper="B1",
    at_least={"a": 0, "b": 0},
    where=lambda u, a, M, b, L: a <= M and b <= L,
)
def r_matrix_duality(u: BoxState, a: int, M: int, b: int, L: int) -> bool:
    """The rule commutes with exchanging balls and free places."""
    return load(M - a, M, L - b, L) == M - load(a, M, b, L)


@claim(
    over=STATES,
    paper="B1",
    at_least={"a": 0, "b": 0},
    where=lambda u, a, b, L: a <= L and b <= L,
)
def r_matrix_swap(u: BoxState, a: int, b: int, L: int) -> bool:
    """Where the capacities are equal, the load and the box change places."""
    return load(a, L, b, L) == b
