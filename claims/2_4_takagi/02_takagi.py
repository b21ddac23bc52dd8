"""Proposition 15: Takagi's matrix algorithm gives the rigged configuration of the eliminations."""

from bbs_verify import U_PLUS, State, authoring, claim
from bbs_verify.authoring import eliminations


@claim(
    over=U_PLUS,
    paper="Proposition 15",
    missing="Takagi's algorithm keeps a matrix of any size, which no machine with a few registers"
    " can.",
)
def takagi(u: State) -> bool:
    return authoring.takagi(u) == eliminations(u)
