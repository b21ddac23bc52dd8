"""What the paper's claims are written with, beyond the names of `bbs_verify` itself.

`__all__` is public: the further operators, such as `lambda01` for λ, the decorator `values` for
worked examples, and the types that a claim's notes use. docs/claims.md describes them.
"""

from typing import TYPE_CHECKING

from .language import constructions
from .language.claims import Erratum as Erratum
from .language.claims import Use as Use
from .language.claims import values as values
from .language.constructions import *  # noqa: F403
from .language.laws import Comparisons as Comparisons

if not TYPE_CHECKING:  # A type checker cannot follow a computed list, and needs none.
    __all__ = ["Comparisons", "Erratum", "Use", "values", *constructions.__all__]

# The rest is here for the paper's own claims. It checks no arguments, and may change.

# The classes of section 4, for its counting claims.
# isort: split
from .boxball.enumeration import Choices as Choices
from .boxball.enumeration import block_shapes as block_shapes
from .boxball.enumeration import carrier_rigging_count as carrier_rigging_count
from .boxball.enumeration import carrier_shapes as carrier_shapes

# Its closed forms as tuples of coefficients, which need no SymPy.
# isort: split
from .boxball.enumeration import partitions as partitions
from .boxball.formulas import expand as expand
from .boxball.formulas import fermionic_carrier_coefficients as fermionic_carrier_coefficients
from .boxball.formulas import fermionic_coefficients as fermionic_coefficients
from .boxball.formulas import plus as plus
from .boxball.formulas import q_binomial_coefficients as q_binomial_coefficients
from .boxball.formulas import q_catalan_coefficients as q_catalan_coefficients
from .boxball.formulas import times_q as times_q
from .language.closed_forms import Polynomial as Polynomial

# The steps of the paper's procedures that its examples print. They work on tuples of cells.
# isort: split
from .boxball.state import cells_of as cells_of
from .boxball.state import from_cells as from_cells
from .definitions.configurations import takagi_stages as takagi_stages
from .definitions.elimination import remove_pairs as remove_pairs
from .definitions.evolution import carry as carry
from .definitions.evolution import underlined as underlined
from .definitions.sets import carrier_class as carrier_class
from .definitions.sets import lattice_class as lattice_class
from .definitions.sets import words as words
