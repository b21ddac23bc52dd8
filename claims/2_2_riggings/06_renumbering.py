"""Lemma 6: f_d − f_a is 2 inside a block, 1 at its edges and else 0. That is u_n + u_{n+1}."""

from bbs_verify import State, U, ascents, claim, descents
from bbs_verify.authoring import cell, renumber


@claim(over=U, at_least={"n": 0}, paper="Lemma 6")
def renumbering(u: State, n: int) -> bool:
    return renumber(descents(u), n) - renumber(ascents(u), n) == cell(u, n) + cell(u, n + 1)
