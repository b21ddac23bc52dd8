"""Example 8: the box-adding procedure, with the rows and vacancy numbers after each site."""

from bbs_verify import State
from bbs_verify.authoring import Comparisons, add_boxes, shape, vacancy, values

WORD = "00001101100110100"

# From k = 4 on: (vacancy number, length, rigging) for each row.
PRINTED = [
    [(2, 1, 2)],
    [(1, 2, 1)],
    [(2, 2, 1)],
    [(1, 2, 1), (3, 1, 3)],
    [(0, 3, 0), (4, 1, 3)],
    [(1, 3, 0), (5, 1, 3)],
    [(2, 3, 0), (6, 1, 3)],
    [(1, 3, 0), (5, 1, 5), (5, 1, 3)],
    [(0, 3, 0), (2, 2, 2), (6, 1, 3)],
    [(1, 3, 0), (3, 2, 2), (7, 1, 3)],
    [(0, 3, 0), (2, 2, 2), (6, 1, 6), (6, 1, 3)],
]


@values(paper="Example 8")
def example_8() -> Comparisons:
    def diagram(k: int) -> list[tuple[int, int, int]]:
        found = add_boxes(State(WORD[: k + 1]))
        return [(vacancy(shape(found), k, i), i, rigging) for i, rigging in found.rows]

    printed = enumerate([[], [], [], *PRINTED], start=1)
    return {f"the diagram after u_{k}": (diagram(k), rows) for k, rows in printed}
