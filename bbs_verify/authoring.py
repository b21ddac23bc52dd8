"""What the paper's claims are written with, beyond the names of `bbs_verify` itself.

`__all__` is public: the further operators, such as `lambda01` for λ, the decorator `values` for
worked examples, and the types that a claim's notes use. docs/claims.md describes them.
"""

from typing import TYPE_CHECKING

from .catalogue.claims import Erratum as Erratum
from .catalogue.claims import Use as Use
from .catalogue.claims import values as values
from .python import constructions, other_systems
from .python.constructions import *  # noqa: F403
from .python.other_systems import *  # noqa: F403
from .terms.laws import Comparisons as Comparisons
from .terms.system import current_system as current_system

if not TYPE_CHECKING:  # A type checker cannot follow a computed list, and needs none.
    __all__ = ["Comparisons", "Erratum", "Use", "values", *constructions.__all__]
    __all__ += ["current_system", *other_systems.__all__]

# The rest is here for the paper's own claims. It checks no arguments, and may change.

# The classes of section 4, for its counting claims.
# isort: split
from .systems.line.library.enumeration import Choices as Choices
from .systems.line.library.enumeration import block_shapes as block_shapes
from .systems.line.library.enumeration import carrier_rigging_count as carrier_rigging_count
from .systems.line.library.enumeration import carrier_shapes as carrier_shapes

# Its closed forms as tuples of coefficients, which need no SymPy.
# isort: split
from .catalogue.closed_forms import Polynomial as Polynomial
from .systems.line.library.enumeration import partitions as partitions
from .systems.line.library.formulas import expand as expand
from .systems.line.library.formulas import (
    fermionic_carrier_coefficients as fermionic_carrier_coefficients,
)
from .systems.line.library.formulas import fermionic_coefficients as fermionic_coefficients
from .systems.line.library.formulas import plus as plus
from .systems.line.library.formulas import q_binomial_coefficients as q_binomial_coefficients
from .systems.line.library.formulas import q_catalan_coefficients as q_catalan_coefficients
from .systems.line.library.formulas import times_q as times_q

# The paper's procedures and sets, for claims that compare values. They work on tuples of cells.
# isort: split
from .systems.line.definitions.configurations import kkr_riggings as kkr_riggings
from .systems.line.definitions.configurations import modified_riggings as modified_riggings
from .systems.line.definitions.configurations import takagi_stages as takagi_stages
from .systems.line.definitions.elimination import remove_pairs as remove_pairs
from .systems.line.definitions.evolution import carry as carry
from .systems.line.definitions.evolution import underlined as underlined
from .systems.line.definitions.local_rule import local_rule as local_rule
from .systems.line.definitions.local_rule import pairing_rule as pairing_rule
from .systems.line.definitions.sets import carrier_class as carrier_class
from .systems.line.definitions.sets import carrier_riggings as carrier_riggings
from .systems.line.definitions.sets import lattice_class as lattice_class
from .systems.line.definitions.sets import riggings as riggings
from .systems.line.definitions.sets import words as words
from .systems.line.library.state import cells_of as cells_of
from .systems.line.library.state import from_cells as from_cells
