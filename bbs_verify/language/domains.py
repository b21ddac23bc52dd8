"""The sets that a claim ranges over."""

from dataclasses import dataclass
from math import comb

from ..boxball.arguments import integer
from .symbols import build, is_symbolic, term_of
from .terms import STATE, TRUE, Term, conjunction


@dataclass(frozen=True)
class Family:
    """Words that can be generated directly: so many empty boxes, and then any or a lattice word."""

    zeros: int
    lattice: bool

    def size(self, n: int) -> int:
        """The number of its states with no ball past site n."""
        free = max(n + 1 - self.zeros, 0)
        return comb(free, free // 2) if self.lattice else 1 << free


@dataclass(frozen=True)
class Domain:
    """The states of a family that meet a condition."""

    family: Family
    membership: Term
    """Says that u is in the domain, and so in the family too."""
    condition: Term = TRUE
    """What remains to be asked of a state of the family."""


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
