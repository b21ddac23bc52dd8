"""Proposition 16: T_M is the arc rule, with the underlined balls left out."""

from bbs_verify import State, U, claim, evolve
from bbs_verify.authoring import evolve_by_arcs


@claim(over=U, paper="Proposition 16")
def carrier_arcs(u: State, M: int) -> bool:
    return evolve(u, capacity=M) == evolve_by_arcs(u, M)
