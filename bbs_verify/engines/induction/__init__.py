"""The `induction` engine: proofs for every length.

This is the search, which may be as clever and as wrong as it likes: it gives a plan, and `kernel`
checks that. Start at `engine` and `planner`. docs/prover.md says what each module does.
"""
