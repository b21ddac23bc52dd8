"""Under Lemma 27: the q-binomials obey the q-Pascal recursion and its boundary values."""

from typing import Any

from bbs_verify.authoring import Comparisons, plus, q_binomial_coefficients, times_q, values

MISSING = "The prover speaks of states, and has no polynomials."


@values(paper="Section 4", missing=MISSING)
def q_pascal(n: int) -> Comparisons:
    """The q-binomials obey the q-Pascal recursion and its boundary values."""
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


@values(paper="Section 4", missing=MISSING)
def q_pascal_symbolic() -> Comparisons:
    """From [n + 1]! = [n + 1] [n]! alone, SymPy reduces the recursion to 0 for symbolic p and m."""
    import sympy

    q, p, m = sympy.symbols("q p m", positive=True)
    factorial = sympy.Function("factorial")

    def binomial(n: object, k: object) -> Any:
        return factorial(n) / (factorial(k) * factorial(sympy.Add(n) - k))

    difference = (
        binomial(p + m + 1, m + 1) - binomial(p + m, m) - q ** (m + 1) * binomial(p + m, m + 1)
    )
    unfolded = {
        factorial(n): (1 - q**n) / (1 - q) * factorial(n - 1) for n in (p + m + 1, m + 1, p)
    }
    return {"left side less right side": (sympy.simplify(difference.subs(unfolded)), 0)}
