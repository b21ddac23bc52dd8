"""On all of U, T_M moves the rigging of every row of length i by min(i, M)."""

from bbs_verify import State, U, claim, evolve, phi10, rho10, sigma


@claim(
    over=U,
    beyond_paper=True,
    missing="The case i > M, which needs the eliminations of a shifted state outside U(2).",
)
def general_linearization(u: State, M: int, i: int) -> bool:
    return rho10(phi10(evolve(u, capacity=M), i - 1)) == sigma(rho10(phi10(u, i - 1)), min(i, M))
