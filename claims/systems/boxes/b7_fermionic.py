"""B7: the fermionic formula. The boxes are the sites 1 to N."""

from collections import Counter

from bbs_verify import BoxState, claim, scatter
from bbs_verify.authoring import (
    Comparisons,
    charge,
    content,
    current_system,
    expand,
    in_u_tilde_plus,
    length,
    partitions,
    path_energy,
    values,
)

SYSTEM = current_system()
L = SYSTEM.parameter


HIGHEST = SYSTEM.domains["U_TILDE_PLUS"]


def vacancy_of(N: int, mu: tuple[int, ...], i: int) -> int:
    return N * min(i, L) - 2 * sum(min(i, part) for part in mu)


@claim(over=SYSTEM.domains["U"], paper="B7")
def boxes_highest(u: BoxState) -> bool:
    """A state is highest exactly when each rigging of length i is in [0, p_i]."""
    N, mu = length(u), content(u)
    return in_u_tilde_plus(u) == all(0 <= J <= vacancy_of(N, mu, i) for i, J in scatter(u).rows)


@claim(over=HIGHEST, paper="B7")
def boxes_charge(u: BoxState) -> bool:
    """On a highest state, D is Σ min(μ_a, μ_b) plus the riggings."""
    return path_energy(u) == charge(scatter(u))


@values(paper="B7")
def boxes_fermionic(N: int) -> Comparisons:
    """Over the highest states of content μ, Σ q^D = q^c(μ) Π_i [p_i + m_i, m_i]."""
    found = Counter((content(u), path_energy(u)) for u in HIGHEST.states(N))
    expected: Counter[tuple[tuple[int, ...], int]] = Counter()
    for mu in (mu for k in range(N * L // 2 + 1) for mu in partitions(k)):
        binomials = [(vacancy_of(N, mu, i) + m, m) for i, m in Counter(mu).items()]
        if all(top >= m for top, m in binomials):
            polynomial = expand((sum(min(a, b) for a in mu for b in mu), binomials))
            expected.update({(mu, power): c for power, c in enumerate(polynomial) if c})
    return {
        f"the coefficient of q^{power} for μ = {mu}": (found[mu, power], expected[mu, power])
        for mu, power in found | expected
    }
