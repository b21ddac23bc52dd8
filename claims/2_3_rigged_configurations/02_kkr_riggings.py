"""Theorem 9: the i-th 10-rigging is the box-adding procedure's J_i, moved up by i."""

from bbs_verify import U_PLUS, State, claim, phi10, rho10, sigma
from bbs_verify.authoring import add_boxes, riggings_of


@claim(
    over=U_PLUS,
    paper="Theorem 9",
    missing="The box-adding procedure keeps a whole diagram, which no machine with a few "
    "registers can.",
)
def kkr_riggings(u: State, i: int) -> bool:
    return rho10(phi10(u, i - 1)) == sigma(riggings_of(add_boxes(u), i), i)
