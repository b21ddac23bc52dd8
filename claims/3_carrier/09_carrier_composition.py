"""Theorem 18: T_M keeps ν, the block lengths after M − 1 eliminations."""

from bbs_verify import State, U, block_lengths, claim, evolve, phi01, use
from bbs_verify.authoring import Use


def from_iterated_elimination(u: State, M: int) -> list[Use]:
    v = phi01(u, M - 1)
    return [
        use("carrier-iterated", u, M=M, k=M - 1),
        use("chain-levels", u, k=M - 1, n=1),
        use("carrier-one", v),
        use("shift-powers", v, k=M),
    ]


@claim(
    over=lambda M: U(M), at_least={"M": 2}, paper="Theorem 18", derivation=from_iterated_elimination
)
def carrier_composition(u: State, M: int) -> bool:
    return block_lengths(phi01(evolve(u, capacity=M), M - 1)) == block_lengths(phi01(u, M - 1))
