"""What holds for one shift holds for k."""

from bbs_verify import (
    State,
    U,
    asc,
    block_lengths,
    claim,
    phi01,
    phi10,
    rho01,
    rho10,
    shift,
    sigma,
    use,
)
from bbs_verify.authoring import Use, in_u


def by_induction(u: State, k: int) -> list[Use]:
    v = shift(u, k - 1)
    lemmas = ["phi-shift", "shift-statistics", "shift-blocks", "rho10-lambda"]
    return [
        use("shift-powers", u, k=k - 1),
        use("first-sites", v, M=1),
        *(use(lemma, v) for lemma in lemmas),
    ]


@claim(over=U, at_least={"k": 0}, beyond_paper=True, derivation=by_induction)
def shift_powers(u: State, k: int) -> bool:
    """Λ^k keeps U, asc and the block lengths, commutes with Φ01, and moves ρ10 up by k."""
    v = shift(u, k)
    keeps = in_u(v, 1) and asc(v) == asc(u) and block_lengths(v) == block_lengths(u)
    return keeps and phi01(v) == shift(phi01(u), k) and rho10(v) == sigma(rho10(u), k)


def for_rho01(u: State, k: int) -> list[Use]:
    return [
        use("rho01-powers", shift(u), k=k - 1),
        use("first-sites", u, M=1),
        use("rho01-lambda", u),
    ]


@claim(over=U(2), at_least={"k": 0}, beyond_paper=True, derivation=for_rho01)
def rho01_powers(u: State, k: int) -> bool:
    """On U(2), Λ^k moves ρ01 up by k."""
    return rho01(shift(u, k)) == sigma(rho01(u), k)


def for_phi10(u: State, k: int) -> list[Use]:
    v = phi01(u, k - 1)
    return [
        use("phi-shift-powers", u, k=k - 1),
        use("chain-levels", u, k=k - 1, n=1),
        use("shift-powers", v, k=k - 1),
        use("phi-shift", shift(v, k - 1)),
    ]


@claim(over=lambda k: U(k), at_least={"k": 0}, beyond_paper=True, derivation=for_phi10)
def phi_shift_powers(u: State, k: int) -> bool:
    """k eliminations of the one kind and of the other differ by k shifts."""
    return phi10(u, k) == shift(phi01(u, k), k)
