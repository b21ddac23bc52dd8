"""Machine checks and proofs for the box-ball system, and a library to compute with it.

The names below and those of `bbs_verify.authoring` are the public API. The subpackages may change.
"""

from . import interrupts  # noqa: F401

# isort: split
import inspect
import typing

from .answers import check as check
from .catalogue.claims import claim as claim
from .catalogue.claims import counting as counting
from .catalogue.claims import equidistributed as equidistributed
from .catalogue.claims import use as use
from .discovery import discover as discover
from .errors import InputError as InputError
from .python.functions import *  # noqa: F403
from .python.quantifiers import exists as exists
from .systems.boxes.library import BoxConfiguration as BoxConfiguration
from .systems.boxes.library import BoxState as BoxState
from .systems.colours.library import ColourConfiguration as ColourConfiguration
from .systems.colours.library import ColourState as ColourState
from .systems.colours.library import r_matrix as r_matrix
from .systems.line.domains import U_PLUS as U_PLUS
from .systems.line.domains import U_TILDE as U_TILDE
from .systems.line.domains import U_TILDE_PLUS as U_TILDE_PLUS
from .systems.line.domains import WORDS as WORDS
from .systems.line.domains import U as U
from .systems.line.library.capacities import carrier_loads as carrier_loads
from .systems.line.library.capacities import evolve_boxes as evolve_boxes
from .systems.line.library.enumeration import CarrierClass as CarrierClass
from .systems.line.library.enumeration import LatticeClass as LatticeClass
from .systems.line.library.enumeration import LatticeWords as LatticeWords
from .systems.line.library.formulas import fermionic as fermionic
from .systems.line.library.formulas import fermionic_carrier as fermionic_carrier
from .systems.line.library.formulas import q_binomial as q_binomial
from .systems.line.library.formulas import q_catalan as q_catalan
from .systems.line.library.pictures import ArcDiagram as ArcDiagram
from .systems.line.library.pictures import SpaceTimeDiagram as SpaceTimeDiagram
from .systems.line.library.pictures import YoungDiagram as YoungDiagram
from .systems.line.library.scattering import (
    ModifiedRiggedConfiguration as ModifiedRiggedConfiguration,
)
from .systems.line.library.scattering import RiggedConfiguration as RiggedConfiguration
from .systems.line.library.scattering import modified_scatter as modified_scatter
from .systems.line.library.scattering import time_to_separate as time_to_separate
from .systems.line.library.state import State as State
from .systems.line.library.takagi import takagi_stages as takagi_stages
from .systems.ring.library import RingConfiguration as RingConfiguration
from .systems.ring.library import RingState as RingState
from .systems.sagemath import from_sage as from_sage
from .systems.sagemath import to_sage as to_sage
from .tables import table as table
from .terms.values import Rigging as Rigging
from .version import __version__ as __version__

if not typing.TYPE_CHECKING:  # A type checker cannot follow a computed list, and needs none.
    __all__ = sorted(n for n, x in globals().items() if n[0] != "_" and not inspect.ismodule(x))
