"""The signs that the reports know: each LaTeX spelling with its Unicode character."""


def _commands(pairs: str) -> dict[str, str]:
    return {f"\\{pair[1:]}": pair[0] for pair in pairs.split()}


LETTERS = _commands(
    "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi "
    "πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi "
    "ΣSigma ΦPhi ΨPsi ΩOmega ∞infty ∅emptyset …ldots ⋯cdots ##"
)

RELATIONS = {sign: sign for sign in "=<>"} | _commands(
    "≤le ≥ge ≠ne ∈in ∉notin ⊂subset ⊆subseteq ≡equiv ≈approx →to ↦mapsto ↔leftrightarrow "
    "⇒Rightarrow ⇔Leftrightarrow ∧wedge ∨vee"
)
"""A long formula may break at these."""

OPERATORS = (
    {sign: sign for sign in "+/()[]|,;:.!"}
    | {"-": "−", "'": "′"}
    | _commands("{{ }} ·cdot ×times ∘circ ±pm ¬neg ∑sum ∏prod ∪cup ∩cap ∀forall ∃exists")
)
