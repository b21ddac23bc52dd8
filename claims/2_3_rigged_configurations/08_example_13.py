"""Example 13: the rigged configuration before and after one time step."""

from bbs_verify import State, evolve
from bbs_verify.authoring import Comparisons, eliminations, lambda01, values


@values(paper="Example 13")
def example_13() -> Comparisons:
    u = State("0000110110011010000")
    return {
        "T(u)": (evolve(u), State("0000001001100101110")),
        "λ before and after": ([lambda01(u), lambda01(evolve(u))], [(4, 2, 1), (4, 2, 1)]),
        "KKR(u)": (eliminations(u).rows, ((3, 0), (2, 2), (1, 6), (1, 3))),
        "KKR(T(u))": (eliminations(evolve(u)).rows, ((3, 3), (2, 4), (1, 7), (1, 4))),
    }
