"""Example 11: three eliminations with their riggings, and three time steps."""

from bbs_verify import State, ascents, phi01, rho01
from bbs_verify.authoring import (
    Comparisons,
    after,
    eliminations,
    lambda01,
    renumber,
    soliton_lengths,
    values,
)


@values(paper="Example 11")
def example_11() -> Comparisons:
    u = State("00001101100110100")
    stages = [phi01(u, k) for k in range(3)]

    def renumbering(v: State, last: int) -> str:
        return "".join(str(renumber(ascents(v), n)) for n in range(last + 1))

    return {
        "the eliminations": (stages[1:], [State("000110100"), State("00100")]),
        "f_Asc(u)": (renumbering(u, 16), "01222333455566678"),
        "f_Asc(Φ01 u)": (renumbering(stages[1], 8), "011122234"),
        "f_Asc(Φ01² u)": (renumbering(stages[2], 4), "00012"),
        "λ": (lambda01(u), (4, 2, 1)),
        "J": ([rho01(v) for v in stages], [(6, 3), (2,), (0,)]),
        "KKR(u)": (eliminations(u).rows, ((3, 0), (2, 2), (1, 6), (1, 3))),
        "T(u)": (after(u, 1, None), State("000000100110010111000000000")),
        "T²(u)": (after(u, 2, None), State("000000010001101000111000000")),
        "T³(u)": (after(u, 3, None), State("000000001000010110000111000")),
        "the solitons of T³(u)": (soliton_lengths(u, 3, None), (3, 2, 1, 1)),
    }
