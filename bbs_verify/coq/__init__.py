"""The Coq proofs in proofs/, tied to the claims.

`statements` and `expressions` write a claim's term in Coq. `certification` runs the `compiler`, has
`checks` confirm that the proofs prove just that, and `agreement` that Coq's definitions agree with
Python's. The results go into certified.json, the `record`. `standing` tells, without Coq, whether
a record still holds.

For a user's claim, `own` finds a plan, and `scripts` writes it as a Coq file: an invariant through
`invariants`, `citing` and `machines`, and a derivation through `derivations` and `quantifiers`.
None of these is trusted. `export` writes the project to cite.
"""
