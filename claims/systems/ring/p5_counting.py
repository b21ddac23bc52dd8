"""P5: the rings of content μ number det F · Π_i C(p_i + m_i − 1, m_i − 1) / m_i."""

from collections import Counter
from fractions import Fraction
from math import comb

from bbs_verify import balls
from bbs_verify.authoring import Comparisons, content, current_system, partitions, values
from bbs_verify.systems.ring import definitions as ring

SYSTEM = current_system()


@values(paper="P5")
def ring_counting(N: int) -> Comparisons:
    rings = SYSTEM.domains["WORDS"].states(N)
    found = Counter(content(u) for u in rings if 2 * balls(u) <= N)
    comparisons = {}
    for mu in (mu for k in range(N // 2 + 1) for mu in partitions(k) if N):
        count = Fraction(ring.determinant(ring.matrix(N, mu)))
        for i, m in Counter(mu).items():
            count *= Fraction(comb(ring.vacancy(N, mu, i) + m - 1, m - 1), m)
        comparisons[f"the rings of content {mu}"] = (found[mu], count)
    return comparisons
