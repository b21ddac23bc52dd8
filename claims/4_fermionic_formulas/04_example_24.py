"""Example 24: P⁺(6, 3) and its three classes."""

from bbs_verify import balls
from bbs_verify.authoring import (
    Comparisons,
    from_cells,
    in_u_tilde_plus,
    lattice_class,
    values,
    words,
)

PRINTED = {
    (1, 1, 1): ["0000111"],
    (2, 1): ["0010011", "0001011", "0001101"],
    (3,): ["0010101"],
}


@values(paper="Example 24")
def example_24() -> Comparisons:
    whole = [str(u) for u in map(from_cells, words(6)) if in_u_tilde_plus(u) and balls(u) == 3]
    return {
        f"P⁺(6; {lam})": (sorted(str(from_cells(u)) for u in lattice_class(6, lam)), sorted(states))
        for lam, states in PRINTED.items()
    } | {"P⁺(6, 3)": (sorted(whole), sorted(u for states in PRINTED.values() for u in states))}
