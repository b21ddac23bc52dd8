"""Example 14: the three stages of Takagi's algorithm."""

from bbs_verify import State, ascents, descents
from bbs_verify.boxball.state import cells_of
from bbs_verify.definitions.configurations import takagi_stages as matrix_stages
from bbs_verify.language.claims import values
from bbs_verify.language.constructions import takagi
from bbs_verify.language.laws import Comparisons


@values(paper="Example 14")
def example_14() -> Comparisons:
    u = State("00001101100110100")
    # Each stage as ω, the matrix M' read down its columns, and the riggings.
    printed = [
        (1, (2, 3, 3, 4, 5, 6, 6, 6), (6, 3)),
        (1, (1, 2, 2, 2), (2,)),
        (1, (0, 0), (0,)),
    ]
    return {
        "M_0": ([ascents(u)[::-1], descents(u)[::-1]], [(3, 6, 10, 13), (5, 8, 12, 14)]),
        "the stages": (matrix_stages(cells_of(u)), printed),
        "the result": (takagi(u).rows, ((3, 0), (2, 2), (1, 6), (1, 3))),
    }
