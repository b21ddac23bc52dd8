"""Section 2.2: the two figures of the renumbering f."""

from bbs_verify import State, ascents, descents
from bbs_verify.authoring import Comparisons, renumber, values


@values(paper="Section 2.2")
def figure_renumbering() -> Comparisons:
    u = State("0001001110101100")

    def row(sites: tuple[int, ...], last: int) -> str:
        return "".join(str(renumber(sites, n)) for n in range(last + 1))

    return {
        "f_c(-1)": (renumber((11, 8, 6, 2), -1), -1),
        "f_c": (row((11, 8, 6, 2), 14), "011123333344456"),
        "f_a": (row(ascents(u), 15), "0111222344444567"),
        "f_d": (row(descents(u), 15), "0122234555556667"),
    }
