"""Section 4: a state that begins with 01 has the rigging −1."""

from bbs_verify import State, phi01, rho01
from bbs_verify.authoring import Comparisons, values


@values(paper="Section 4")
def example_negative_rigging() -> Comparisons:
    u = State("010010000")
    return {"Φ01(u)": (phi01(u), State("0")), "ρ01(u)": (rho01(u), (0, -1))}
