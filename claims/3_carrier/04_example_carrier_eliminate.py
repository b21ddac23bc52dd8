"""Section 3: the example of T_2 Φ10 = Φ01 T_3, with the values of its figure."""

from bbs_verify import State, evolve, phi01, phi10
from bbs_verify.authoring import Comparisons, values


@values(paper="Section 3")
def example_carrier_eliminate() -> Comparisons:
    u = State("0111100111000")
    return {
        "T_3(u)": (evolve(u, capacity=3), State("0000111001111")),
        "Φ10(u)": (phi10(u), State("011101100")),
        "T_2 Φ10(u)": (evolve(phi10(u), capacity=2), State("000110111")),
        "Φ01 T_3(u)": (phi01(evolve(u, capacity=3)), State("000110111")),
    }
