"""The paper's sets of states."""

from dataclasses import dataclass
from math import comb

from ...arguments import integer
from ...terms.symbols import build, is_symbolic, term_of
from ...terms.system import Domain, Family
from ...terms.terms import STATE, TRUE, conjunction
from . import operators  # noqa: F401  The sets are built from its rows.


def family_size(family: Family, n: int) -> int:
    free = max(n + 1 - family.zeros, 0)
    return comb(free, free // 2) if family.lattice else 1 << free


@dataclass(frozen=True)
class Chain(Domain):
    """U or Ũ, which gives U(n) or Ũ(n) when it is called."""

    def __call__(self, n: int) -> Domain:
        if not is_symbolic(n) and integer(n, "n in U(n)", 1) == 1:
            return self
        deeper = build(self.membership.operator, STATE, term_of(n)).term
        # A parameter may be 0, and then the states are still those of the family.
        whole = conjunction(self.membership, deeper) if is_symbolic(n) else deeper
        return Domain(self.family, whole, deeper)


WORDS = Domain(Family(0, lattice=False), TRUE)
"""Every state, a ball at site 0 allowed."""

U = Chain(Family(1, lattice=False), build("in_u", STATE, 1).term)
"""The states with u_0 = 0. U(n) is the part that can take Φ01 n times."""

U_PLUS = Domain(Family(0, lattice=True), build("in_u_plus", STATE).term)
"""The lattice words: no u_0 ... u_k has more balls than empty boxes."""

U_TILDE = Chain(Family(2, lattice=False), build("in_u_tilde", STATE, 1).term)
"""The states with u_0 = u_1 = 0."""

U_TILDE_PLUS = Domain(Family(1, lattice=True), build("in_u_tilde_plus", STATE).term)
"""The states of Ũ in which u_1 u_2 ... is a lattice word."""
