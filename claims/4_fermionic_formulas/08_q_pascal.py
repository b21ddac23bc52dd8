"""Under Lemma 27: the q-binomials obey the q-Pascal recursion and its boundary values."""

from bbs_verify.boxball.polynomials import plus, q_binomial_coefficients, times_q
from bbs_verify.language.claims import values
from bbs_verify.language.laws import Comparisons


@values(
    paper="Section 4",
    missing="An engine for identities of rational functions. The tests have SymPy reduce "
    "this one to zero for symbolic p and m, which no certificate records.",
)
def q_pascal(n: int) -> Comparisons:
    binomial = q_binomial_coefficients
    return {
        f"[N + 1, {m + 1}]": (
            binomial(n + 1, m + 1),
            plus(binomial(n, m), times_q(binomial(n, m + 1), m + 1)),
        )
        for m in range(n + 1)
    } | {
        "[N, 0]": (binomial(n, 0), (1,)),
        "[N, N]": (binomial(n, n), (1,)),
        "[N, 1]": (binomial(n, 1), (1,) * n),
    }
