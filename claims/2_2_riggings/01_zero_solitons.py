"""Section 2.2: the two examples of 0-solitons."""

from bbs_verify import State, des, descents, phi10, rho10
from bbs_verify.authoring import Comparisons, cells_of, from_cells, from_edges, remove_pairs, values


@values(paper="Section 2.2")
def example_zero_solitons() -> Comparisons:
    u, v = State("011100100111011000"), State("00110100")

    def without(u: State, *sites: int) -> State:
        return from_cells(remove_pairs(cells_of(u), sites))

    return {
        "Des(u)": (descents(u), (14, 11, 6, 3)),
        "φ_14(u)": (without(u, 14), State("0111001001110100")),
        "φ_11(u)": (without(u, 11), State("0111001001111000")),
        "des after each φ": ([des(without(u, d)) for d in descents(u)], [4, 3, 3, 4]),
        "Φ10(u)": (phi10(u), State("0110011100")),
        "the 0-solitons of u": (rho10(u), (6, 3)),
        "u(4, 1; 5, 3)": (from_edges((4, 1), (5, 3)), v),
        "des after φ_5, φ_3": ([des(x) for x in (v, without(v, 5), without(v, 5, 3))], [2, 1, 1]),
        "the 0-solitons of u(4, 1; 5, 3)": (rho10(v), (2,)),
    }
