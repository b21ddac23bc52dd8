"""The engines: four independent ways to check a claim. They print nothing but a warning.

`registry` lists them. The runner gives each a reference to a claim and the run's `jobs.Settings`,
and gets back an outcome, or from `induction` a proof.

- `exhaustive` tries every state up to a length, and `comparisons` does its worked examples.
- `fuzz` tries random states, far longer.
- `bounded` has z3 rule out a counterexample up to a length, and `induction` for every length.
  Both first turn the claim into a circuit of streaming machines, in `circuits`.

For speed they compute on back ends, and not on the paper's definitions. Two modules guard against a
wrong back end: `replay` confirms each counterexample on the definitions, and `agreement` compares
each back end with them. `certificates` checks the proofs of an earlier run again.
"""
