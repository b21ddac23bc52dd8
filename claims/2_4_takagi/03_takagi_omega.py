"""Section 2.4: Takagi's ω is the least length of a block of balls or of a gap between two."""

from bbs_verify import State, U, authoring, claim
from bbs_verify.authoring import run_lengths


@claim(over=U, paper="Section 2.4", missing="A machine for Takagi's subtractions.")
def takagi_omega(u: State) -> bool:
    return authoring.takagi_omega(u) == min(run_lengths(u), default=0)
