"""The Coq proofs in proofs/, tied to the claims.

`statements` and `expressions` write a claim's term in Coq. `certification` has Coq check that the
proofs prove just that, and `comparison` that Coq's definitions agree with Python's. The results go
into certified.json, the `record`. `standing` tells, without Coq, whether a record still holds.
"""
