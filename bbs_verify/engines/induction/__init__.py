"""The `induction` engine: proofs for every length.

It has a search, which may be as clever and as wrong as it likes, and a check, which must be right.

- Trusted: `trusted` states what a proof must show, asks z3, and alone makes a `Proof`. For a
  derivation, `derivations` writes the terms, `facts` says what the definitions give, and `plans`
  reads what the search found. None of them imports the search.
- Not trusted: `engine` decides what to try. In `by_invariant`, `exploration` runs the machines for
  sample points and long counterexamples, and `invariant_search` guesses `regions` that hold them.
  `derivation_search` proves the `guesses` that fit the `samples`, with instances from `matching`.
"""
