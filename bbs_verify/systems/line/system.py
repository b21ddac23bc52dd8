"""The record of the paper's system."""

from ...terms.evaluation import compute, current_backend
from ...terms.system import PAPERS, STATE_TYPES, SYSTEMS, System
from ..common.records import members
from .domains import U_PLUS, U_TILDE, U_TILDE_PLUS, WORDS, U, family_size
from .library import sagemath, scattering
from .library.enumeration import family_states
from .library.scattering import RiggedConfiguration
from .library.state import State
from .operators import ROWS


def _scatter(u: State) -> RiggedConfiguration:
    if current_backend.get() == "definitions":
        return RiggedConfiguration(compute("scatter", [u], "definitions"))
    return scattering.scatter(u)  # Without sorting millions of rows again.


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
    generate=lambda family, n: family_states(n, family.zeros, family.lattice),
    size=family_size,
    most_balls=lambda n: n + 1,
    members=members,
    scatter=_scatter,
    configuration=lambda record: RiggedConfiguration(record["rows"]),
    usual_n=16,
    to_sage=sagemath.to_sage,
    from_sage=sagemath.from_sage,
)

SYSTEMS[PAPERS] = lambda _: LINE
STATE_TYPES[State] = lambda _: PAPERS
