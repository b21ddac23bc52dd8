"""Theorem 10: the box-adding procedure's μ is conjugate to λ, from either elimination."""

from bbs_verify import U_PLUS, State, claim
from bbs_verify.authoring import add_boxes, conjugate, lambda01, lambda10, shape


@claim(
    over=U_PLUS,
    paper="Theorem 10",
    missing="The box-adding procedure keeps a whole diagram, which no machine with a few "
    "registers can.",
)
def kkr_shape(u: State) -> bool:
    mu = shape(add_boxes(u))
    return mu == conjugate(lambda10(u)) and mu == conjugate(lambda01(u))
