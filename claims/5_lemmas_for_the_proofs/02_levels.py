"""Which U(k) a state lies in after eliminations. Derivations need that to use a premise."""

from bbs_verify import U_PLUS, WORDS, State, claim, phi01, use
from bbs_verify.authoring import Use, in_u, in_u_plus


@claim(over=U_PLUS, beyond_paper=True)
def lattice_start(u: State) -> bool:
    """A lattice word begins with an empty box."""
    return in_u(u, 1)


def for_lattice_words(u: State, k: int) -> list[Use]:
    return [
        use("lattice-levels", phi01(u), k=k - 1),
        use("lattice-closure", u),
        use("lattice-start", u),
        use("lattice-start", phi01(u, k)),
    ]


@claim(over=U_PLUS, at_least={"k": 0}, beyond_paper=True, derivation=for_lattice_words)
def lattice_levels(u: State, k: int) -> bool:
    """A lattice word lies in every U(k), and stays a lattice word under any number of Φ01."""
    return in_u(u, k) and in_u_plus(phi01(u, k)) and in_u(phi01(u, k), 1)


def for_the_chain(u: State, k: int, n: int) -> list[Use]:
    return [use("chain-levels", phi01(u), k=k - 1, n=n)]


@claim(
    over=WORDS,
    at_least={"k": 0, "n": 0},
    where=lambda u, k, n: in_u(u, k + n),
    beyond_paper=True,
    derivation=for_the_chain,
)
def chain_levels(u: State, k: int, n: int) -> bool:
    """U(k + n) lies in U(k), and k eliminations take it into U(n)."""
    return in_u(u, k) and in_u(phi01(u, k), n)
