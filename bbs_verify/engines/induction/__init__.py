"""The `induction` engine: proofs for every length. Only `trusted` can make one count."""
