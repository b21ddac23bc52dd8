"""A lattice word lies in every U(k), and stays a lattice word under any number of Φ01."""

from bbs_verify import U_PLUS, State, claim, phi01, use
from bbs_verify.language.claims import Use
from bbs_verify.language.constructions import in_u, in_u_plus


@claim(over=U_PLUS, beyond_paper=True)
def lattice_start(u: State) -> bool:
    """A lattice word begins with an empty box."""
    return in_u(u, 1)


def by_induction(u: State, k: int) -> list[Use]:
    return [
        use("lattice-levels", phi01(u), k=k - 1),
        use("lattice-closure", u),
        use("lattice-start", u),
        use("lattice-start", phi01(u, k)),
    ]


@claim(over=U_PLUS, at_least={"k": 0}, beyond_paper=True, derivation=by_induction)
def lattice_levels(u: State, k: int) -> bool:
    """A lattice word lies in every U(k), and stays a lattice word under any number of Φ01."""
    return in_u(u, k) & in_u_plus(phi01(u, k)) & in_u(phi01(u, k), 1)
