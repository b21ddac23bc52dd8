"""Section 3: Lemma 2 with a carrier. Each of k eliminations lowers the capacity by one."""

from bbs_verify import State, U, claim, evolve, phi01, shift, use
from bbs_verify.authoring import Use


def by_induction(u: State, M: int, k: int) -> list[Use]:
    v, capacity = phi01(u, k - 1), M - k + 1
    return [
        use("carrier-iterated", u, M=M, k=k - 1),
        use("chain-levels", u, k=k - 1, n=1),
        use("first-sites", v, M=capacity),
        use("shift-powers", evolve(v, capacity), k=k - 1),
        use("carrier-eliminate", v, M=capacity),
        use("phi-shift", v),
        use("shift-carrier", phi01(v), M=capacity - 1),
    ]


@claim(
    over=lambda k: U(k),
    at_least={"k": 0},
    where=lambda M, k: k <= M,
    paper="Section 3",
    derivation=by_induction,
)
def carrier_iterated(u: State, M: int, k: int) -> bool:
    return shift(evolve(phi01(u, k), capacity=M - k), k) == phi01(evolve(u, capacity=M), k)
