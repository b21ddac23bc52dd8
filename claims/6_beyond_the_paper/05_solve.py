"""The library's `solve`, which goes through the linearization, agrees with single steps."""

from bbs_verify import WORDS, State, claim, evolve, solve

MISSING = "`solve` rebuilds a state from all its levels at once, which no machine can do."


@claim(over=WORDS, beyond_paper=True, missing=MISSING)
def solve_evolve(u: State) -> bool:
    """`solve` agrees with T for no step, one and two. Its riggings move by equal steps."""
    later = evolve(u)
    return solve(u, 0) == u and solve(u, 1) == later and solve(u, 2) == evolve(later)


@claim(over=WORDS, beyond_paper=True, missing=MISSING)
def solve_carrier(u: State, M: int) -> bool:
    """`solve` agrees with one step of T_M."""
    return solve(u, 1, capacity=M) == evolve(u, capacity=M)
