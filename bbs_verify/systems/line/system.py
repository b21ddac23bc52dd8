"""The record of the paper's system."""

from ...terms.system import PAPERS, STATE_TYPES, SYSTEMS, System
from .definitions.sets import words
from .domains import U_PLUS, U_TILDE, U_TILDE_PLUS, WORDS, U, family_size
from .library.state import State, from_cells
from .operators import ROWS

LINE = System(
    name=PAPERS,
    state_type=State,
    operators={row.name: row.name for row in ROWS},
    domains={
        "U": U,
        "U_PLUS": U_PLUS,
        "U_TILDE": U_TILDE,
        "U_TILDE_PLUS": U_TILDE_PLUS,
        "WORDS": WORDS,
    },
    read=State,
    states=lambda n: map(from_cells, words(n)),
    size=family_size,
    most_balls=lambda n: n + 1,
)

SYSTEMS[PAPERS] = lambda _: LINE
STATE_TYPES[State] = lambda _: PAPERS
