"""Section 2.3: J = J⁰¹. The box-adding procedure and the 01-eliminations give the same rows."""

from bbs_verify import U_PLUS, State, claim
from bbs_verify.authoring import add_boxes, eliminations


@claim(
    over=U_PLUS,
    paper="Section 2.3",
    missing="The box-adding procedure keeps a whole diagram, which no machine with a few "
    "registers can.",
)
def kkr_eliminations(u: State) -> bool:
    return add_boxes(u) == eliminations(u)
