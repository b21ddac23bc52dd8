"""U(k + n) lies in U(k), and k eliminations take it into U(n)."""

from bbs_verify import WORDS, State, claim, phi01, use
from bbs_verify.language.claims import Use
from bbs_verify.language.constructions import in_u


def by_induction(u: State, k: int, n: int) -> list[Use]:
    return [use("chain-levels", phi01(u), k=k - 1, n=n)]


@claim(
    over=WORDS,
    at_least={"k": 0, "n": 0},
    where=lambda u, k, n: in_u(u, k + n),
    beyond_paper=True,
    derivation=by_induction,
)
def chain_levels(u: State, k: int, n: int) -> bool:
    return in_u(u, k) & in_u(phi01(u, k), n)
