"""Machine checks and proofs for the box-ball system, and a library to compute with it.

The names below and those of `bbs_verify.authoring` are the public API. The subpackages may change.
"""

import inspect
import typing

from .answers import check as check
from .boxball.capacities import carrier_loads as carrier_loads
from .boxball.capacities import evolve_boxes as evolve_boxes
from .boxball.enumeration import CarrierClass as CarrierClass
from .boxball.enumeration import LatticeClass as LatticeClass
from .boxball.enumeration import LatticeWords as LatticeWords
from .boxball.formulas import fermionic as fermionic
from .boxball.formulas import fermionic_carrier as fermionic_carrier
from .boxball.formulas import q_binomial as q_binomial
from .boxball.formulas import q_catalan as q_catalan
from .boxball.pictures import ArcDiagram as ArcDiagram
from .boxball.pictures import SpaceTimeDiagram as SpaceTimeDiagram
from .boxball.pictures import YoungDiagram as YoungDiagram
from .boxball.rigging import Rigging as Rigging
from .boxball.sagemath import from_sage as from_sage
from .boxball.sagemath import to_sage as to_sage
from .boxball.scattering import ModifiedRiggedConfiguration as ModifiedRiggedConfiguration
from .boxball.scattering import RiggedConfiguration as RiggedConfiguration
from .boxball.scattering import modified_scatter as modified_scatter
from .boxball.scattering import time_to_separate as time_to_separate
from .boxball.state import State as State
from .boxball.takagi import takagi_stages as takagi_stages
from .errors import InputError as InputError
from .language.claims import claim as claim
from .language.claims import counting as counting
from .language.claims import use as use
from .language.domains import U_PLUS as U_PLUS
from .language.domains import U_TILDE as U_TILDE
from .language.domains import U_TILDE_PLUS as U_TILDE_PLUS
from .language.domains import WORDS as WORDS
from .language.domains import U as U
from .language.functions import *  # noqa: F403
from .version import __version__ as __version__

if not typing.TYPE_CHECKING:  # A type checker cannot follow a computed list, and needs none.
    __all__ = sorted(n for n, x in globals().items() if n[0] != "_" and not inspect.ismodule(x))
