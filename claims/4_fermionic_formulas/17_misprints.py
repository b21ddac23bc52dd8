"""Four misprints, each on the paper's own example: the repair holds and the print does not."""

from bbs_verify import State, ascents, descents, evolve, phi01, phi10, rho01
from bbs_verify.authoring import Comparisons, Erratum, values

ERRATUM = Erratum(
    10,
    "misprint",
    printed="Φ10∘T_3 in the example of T_{M−1}Φ10 = Φ01T_M; 2N − 4 in the second row of the "
    "matrix that Takagi's algorithm subtracts; the rows a and d exchanged in the "
    "proof of Proposition 15; ρ01 said to take values in ℤ≥0.",
    repair="Φ01∘T_3; 2N − 2; a above d; values from −1 on, as section 4 itself says.",
    group="minor",
)


@values(paper="Sections 2, 3", erratum=ERRATUM)
def misprints() -> Comparisons:
    later, result = evolve(State("0111100111"), capacity=3), State("000110111")
    u = State("00001101100110100")
    a, d = ascents(u)[::-1], descents(u)[::-1]

    def minus(row: tuple[int, ...], *amounts: int) -> list[int]:
        return [entry - amount for entry, amount in zip(row, amounts, strict=True)]

    # The rows of M' in Example 14, where N = 4.
    first, second = [2, 3, 5, 6], [3, 4, 6, 6]
    return {
        "Φ01 T_3 gives the printed state": (phi01(later) == result, True),
        "Φ10 T_3 does": (phi10(later) == result, False),
        "2N − 2 gives the second row": (minus(d, 2, 4, 6, 8) == second, True),
        "2N − 4 does": (minus(d, 2, 4, 4, 8) == second, False),
        "a gives the first row": (minus(a, 1, 3, 5, 7) == first, True),
        "d does": (minus(d, 1, 3, 5, 7) == first, False),
        "the least entry of ρ01(01)": (min(rho01(State("01"))), -1),
    }
