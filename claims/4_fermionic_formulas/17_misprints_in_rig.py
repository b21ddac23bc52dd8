"""Rig⁽ᴹ⁾ has the riggings J_1 to J_{M−1}, and not J_1 to J_{ℓ−1} as printed."""

from bbs_verify import State
from bbs_verify.authoring import Comparisons, Erratum, cells_of, lambda01, modified_riggings, values

ERRATUM = Erratum(
    10, "misprint", printed="The index ℓ − 1 in Rig⁽ᴹ⁾.", repair="In Rig⁽ᴹ⁾, M − 1.", group="minor"
)


@values(paper="Section 4", erratum=ERRATUM)
def misprint_in_rig() -> Comparisons:
    # A state of Example 33, where M = 2. Its λ has ℓ = 3 parts.
    v = State("00011100110")
    *levels, _ = modified_riggings(cells_of(v), 2)
    return {
        "M − 1 is the number of riggings J_i": (len(levels) == 2 - 1, True),
        "ℓ − 1 is": (len(levels) == len(lambda01(v)) - 1, False),
    }
