"""Lemma 1: the 10-arcs of u are the 01-arcs of Tu."""

from bbs_verify import State, U, arcs01, arcs10, claim, evolve


@claim(over=U, paper="Lemma 1")
def arc_coincidence(u: State) -> bool:
    return arcs10(u) == arcs01(evolve(u))
