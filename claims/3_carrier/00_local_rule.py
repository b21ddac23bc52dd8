"""Section 3: the carrier rule for a box of capacity L and a carrier of capacity M."""

from itertools import product

from bbs_verify.authoring import Comparisons, local_rule, pairing_rule, values

MISSING = "The prover speaks of states whose boxes hold one ball."

CAPACITIES = list(product(range(9), repeat=2))


def contents(L: int, M: int) -> list[tuple[int, int]]:
    """Every number of balls in the box, with every load."""
    return list(product(range(L + 1), range(M + 1)))


def conserves(L: int, M: int, box: int, load: int) -> bool:
    new_box, new_load = local_rule(L, M, box, load)
    return new_box + new_load == box + load and 0 <= new_box <= L and 0 <= new_load <= M


@values(paper="Section 3", missing=MISSING)
def local_rule_conserves() -> Comparisons:
    """The carrier rule conserves balls and keeps both capacities. Python tries L, M ≤ 8."""
    return {
        f"the (box, load) that break it for L = {L}, M = {M}": (
            [case for case in contents(L, M) if not conserves(L, M, *case)],
            [],
        )
        for L, M in CAPACITIES
    }


@values(paper="Section 3", missing=MISSING)
def local_rule_is_r_matrix() -> Comparisons:
    """The carrier rule is the combinatorial R-matrix of type A_1^(1). Python tries L, M ≤ 8."""
    return {
        f"the new (box, load) for L = {L}, M = {M}": (
            [local_rule(L, M, *case) for case in contents(L, M)],
            [pairing_rule(L, M, *case) for case in contents(L, M)],
        )
        for L, M in CAPACITIES
    }
