"""C5: after three steps for each box, the weakly decreasing runs of balls are the solitons."""

from bbs_verify import ColourState, claim, evolve
from bbs_verify.authoring import content, current_system, length
from bbs_verify.systems.colours import definitions as colours

EVERY_STATE = current_system().domains["WORDS"]


def runs_of(u: ColourState) -> list[tuple[int, tuple[int, ...]]]:
    return colours.runs(colours.Colours(u.cells(), u.colours))


@claim(over=EVERY_STATE, paper="C5")
def colours_sorting(u: ColourState, k: int) -> bool:
    late = evolve(u, steps=3 * (length(u) + 1))
    runs, later = ([run for _, run in runs_of(v)] for v in (late, evolve(late, steps=k)))
    return runs == later and tuple(map(len, runs)) == content(u)
