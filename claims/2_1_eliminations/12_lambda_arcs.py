"""Section 2.1: λ_i, which is asc(Φ01^(i−1) u), is the number of i-th 01-arcs of u."""

from bbs_verify import State, U, claim
from bbs_verify.authoring import arc_counts, lambda01


@claim(over=U, paper="Section 2.1", missing="A machine for the arcs of one round.")
def lambda_arcs(u: State) -> bool:
    return arc_counts(u) == lambda01(u)
