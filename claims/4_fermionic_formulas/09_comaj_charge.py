"""In the proof of Theorem 28: comaj is the sum of λ_i² and of all riggings."""

from bbs_verify import U_TILDE_PLUS, State, claim, comaj
from bbs_verify.authoring import charge, eliminations


@claim(
    over=U_TILDE_PLUS,
    paper="Section 4",
    missing="A sum over all levels, which a derivation cannot write.",
)
def comaj_charge(u: State) -> bool:
    return comaj(u) == charge(eliminations(u))
