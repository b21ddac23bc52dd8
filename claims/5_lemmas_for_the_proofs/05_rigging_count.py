"""Φ01 loses one ascent for each rigging."""

from bbs_verify import State, U, asc, claim, phi01, rho01


@claim(over=U, beyond_paper=True)
def rigging_count(u: State) -> bool:
    return (len(rho01(u)) == asc(u) - asc(phi01(u))) & (asc(phi01(u)) <= asc(u))
