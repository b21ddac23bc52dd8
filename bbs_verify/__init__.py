"""Machine checks and proofs for the box-ball system, and a library to compute with it.

The names below are the public API. Everything in the subpackages may change.
"""

from .boxball.capacities import evolve_boxes
from .boxball.enumeration import CarrierClass, LatticeClass, LatticeWords
from .boxball.formulas import fermionic, fermionic_carrier, q_binomial, q_catalan
from .boxball.pictures import ArcDiagram, SpaceTimeDiagram, YoungDiagram
from .boxball.rigging import Rigging
from .boxball.sagemath import from_sage, to_sage
from .boxball.scattering import ModifiedRiggedConfiguration, RiggedConfiguration, modified_scatter
from .boxball.state import State
from .boxball.takagi import takagi_stages
from .errors import InputError
from .language.claims import claim, use
from .language.domains import U_PLUS, U_TILDE, U_TILDE_PLUS, WORDS, U
from .language.functions import (
    arcs01,
    arcs10,
    asc,
    ascents,
    balls,
    block_lengths,
    comaj,
    des,
    descents,
    evolve,
    kappa,
    maj,
    phi01,
    phi10,
    psi01,
    psi10,
    rho01,
    rho10,
    scatter,
    shift,
    sigma,
    solve,
)
from .version import __version__ as __version__

__all__ = [
    "U_PLUS",
    "U_TILDE",
    "U_TILDE_PLUS",
    "WORDS",
    "ArcDiagram",
    "CarrierClass",
    "InputError",
    "LatticeClass",
    "LatticeWords",
    "ModifiedRiggedConfiguration",
    "RiggedConfiguration",
    "Rigging",
    "SpaceTimeDiagram",
    "State",
    "U",
    "YoungDiagram",
    "arcs01",
    "arcs10",
    "asc",
    "ascents",
    "balls",
    "block_lengths",
    "claim",
    "comaj",
    "des",
    "descents",
    "evolve",
    "evolve_boxes",
    "fermionic",
    "fermionic_carrier",
    "from_sage",
    "kappa",
    "maj",
    "modified_scatter",
    "phi01",
    "phi10",
    "psi01",
    "psi10",
    "q_binomial",
    "q_catalan",
    "rho01",
    "rho10",
    "scatter",
    "shift",
    "sigma",
    "solve",
    "takagi_stages",
    "to_sage",
    "use",
]
