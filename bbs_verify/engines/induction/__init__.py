"""The `induction` engine: proofs for every length.

It has a search, which may be as clever and as wrong as it likes, and a check, which must be right.

- Trusted: `trusted` states what a proof must show, asks z3, and alone makes a `Proof`.
  `derivations` writes the premises and terms of a derivation for it. Neither imports the search.
- Not trusted: `exploration` runs the machines for sample points and long counterexamples,
  `invariant_search` guesses an invariant from those points, and `engine` decides what to try.
"""
