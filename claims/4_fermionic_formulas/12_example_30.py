"""Example 30: P⁺(10; (2, 2, 1)), its table and its generating function."""

from bbs_verify import ascents, comaj, phi01, rho01
from bbs_verify.authoring import (
    Comparisons,
    expand,
    fermionic_coefficients,
    from_cells,
    lattice_class,
    times_q,
    values,
)

# Each state with Asc(u) and J_1, J_2, J_3.
TABLE = {
    "00011000111": ((7, 2), [(), (0,), (0,)]),
    "00001100111": ((7, 3), [(), (1,), (0,)]),
    "00001110011": ((8, 3), [(), (2,), (0,)]),
}


@values(paper="Example 30")
def example_30() -> Comparisons:
    states = [from_cells(u) for u in lattice_class(10, (2, 2, 1))]
    table = {str(u): (ascents(u), [rho01(phi01(u, k)) for k in range(3)]) for u in states}
    return {
        "the table": (table, TABLE),
        "the powers of q": (sorted(map(comaj, states)), [2 + 7, 3 + 7, 3 + 8]),
        "the product": (fermionic_coefficients(10, (2, 2, 1)), times_q((1, 1, 1), 9)),
        "its printed factors": (expand((9, [(6, 0), (3, 1), (1, 1)])), times_q((1, 1, 1), 9)),
    }
