"""Example 19: five steps of T_2, and the modified rigged configuration."""

from bbs_verify import State, asc, ascents, block_lengths, phi01, rho01
from bbs_verify.authoring import Comparisons, after, soliton_lengths, values

ORBIT = [
    "000011011001101000000000000",
    "000000101110010110000000000",
    "000000010011101001100000000",
    "000000001000110110011000000",
    "000000000100001011100110000",
    "000000000010000100111001100",
]


@values(paper="Example 19")
def example_19() -> Comparisons:
    u = State(ORBIT[0])
    return {f"T_2^{k}(u)": (after(u, k, 2), State(ORBIT[k])) for k in range(1, 6)} | {
        "λ_1, λ_2": ([asc(u), asc(phi01(u))], [4, 2]),
        "ρ01(u)": (rho01(u), (6, 3)),
        "Φ01(u)": (phi01(u), State("000110100")),
        "ν": (block_lengths(phi01(u)), (1, 2)),
        "a": (ascents(phi01(u)), (5, 2)),
        "the solitons": (soliton_lengths(u, 5, 2), (2, 3, 1, 1)),
    }
