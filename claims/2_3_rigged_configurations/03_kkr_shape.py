"""Theorem 10: the box-adding procedure's μ is conjugate to λ, from either elimination."""

from bbs_verify import U_PLUS, State, claim
from bbs_verify.authoring import add_boxes, conjugate, lambda01, lambda10, shape


@claim(
    over=U_PLUS,
    paper="Theorem 10",
    missing="As for Theorem 9: a lemma that one elimination removes the first column of the "
    "box-adding procedure's diagram.",
)
def kkr_shape(u: State) -> bool:
    mu = shape(add_boxes(u))
    return mu == conjugate(lambda10(u)) and mu == conjugate(lambda01(u))
