"""Section 3: the two figures of T_2."""

from bbs_verify import State, evolve
from bbs_verify.authoring import Comparisons, carry, cells_of, evolve_by_arcs, underlined, values


@values(paper="Section 3")
def figure_carrier() -> Comparisons:
    u, later = State("01110111000"), State("00011011110")
    return {
        "T_2(u) by the carrier": (evolve(u, capacity=2), later),
        "the loads v": (carry(cells_of(u), 2)[1][:12], (0, 0, 1, 2, 2, 1, 2, 2, 2, 1, 0, 0)),
        "the underlined sites": (underlined(cells_of(u), 2), (3, 6, 7)),
        "T_2(u) by the arcs": (evolve_by_arcs(u, 2), later),
    }
