"""A law as one circuit of streaming machines, for the engines `bounded` and `induction`.

The circuit reads a state one cell a tick, and its registers then tell whether the law holds.
`assembly` builds it from the law's terms, with one machine for each operator. `simulation` runs it
on given cells, and `smtlib` writes it for z3. Proofs rest on `assembly` and `smtlib`. For a bounded
proof, `cuts` or `unrolling` runs it on all inputs up to a length.
"""
