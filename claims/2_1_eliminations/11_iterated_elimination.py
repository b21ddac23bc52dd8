"""Lemma 2: k eliminations commute with T, up to a shift by k."""

from bbs_verify import U_PLUS, State, claim, evolve, phi01, shift, use
from bbs_verify.authoring import Use


def by_induction(u: State, k: int) -> list[Use]:
    v = phi01(u, k - 1)
    return [
        use("iterated-elimination", u, k=k - 1),
        use("lattice-levels", u, k=k - 1),
        use("first-sites", v, M=1),
        use("shift-powers", evolve(v), k=k - 1),
        use("evolve-eliminate", v),
        use("phi-shift", v),
        use("shift-evolve", phi01(v)),
    ]


@claim(over=U_PLUS, at_least={"k": 0}, paper="Lemma 2", derivation=by_induction)
def iterated_elimination(u: State, k: int) -> bool:
    return shift(evolve(phi01(u, k)), k) == phi01(evolve(u), k)
