"""Example 14: the three stages of Takagi's algorithm."""

from bbs_verify import State, ascents, descents
from bbs_verify.authoring import Comparisons, cells_of, takagi, values
from bbs_verify.authoring import takagi_stages as matrix_stages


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
