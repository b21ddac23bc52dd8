"""The proof object and its rules: all that a z3 proof rests on, beside the terms and the machines.

`trusted` states what a proof must show, asks z3 through `smtlib`, and alone makes a `Proof`.
`assembly` wires a law's machines together. For a derivation, `derivations` writes the terms,
`facts` says what the definitions give, and `plans` reads what the search found.
None imports the search.
"""
