"""The proof object and its rules: all that a z3 proof rests on, beside the terms and the machines.

`plans` has the proof object. `trusted` states what a plan must show, asks z3 through `smtlib`, and
alone makes a `Proof`. `assembly` wires a law's machines together. For a derivation, `derivations`
writes the terms, `binding` has the rules for sums and quantifiers, and `facts` and `theorems` say
what may be assumed of the operators. A test fences all that they import.
"""
