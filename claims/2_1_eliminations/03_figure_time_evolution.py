"""Section 2.1: the figure of one time step."""

from bbs_verify import State, arcs01, arcs10, evolve
from bbs_verify.authoring import Comparisons, values


@values(paper="Section 2.1")
def figure_time_evolution() -> Comparisons:
    u, arcs = State("001110010000"), ((2, 9), (3, 6), (4, 5), (7, 8))
    return {
        "T(u)": (evolve(u), State("000001101100")),
        "10-arcs of u": (arcs10(u), arcs),
        "01-arcs of T(u)": (arcs01(evolve(u)), arcs),
    }
