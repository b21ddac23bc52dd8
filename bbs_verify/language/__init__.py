"""How a statement is written once, for every engine.

An author writes a claim (`claims`) as a Python function of the public operators (`functions`), over
a domain (`domains`). `reading` turns it into a law (`laws`), whose parts are terms (`terms`): trees
of the operators in the table (`operators`). `evaluation` computes a term at one state, and
`notation` prints it. `catalogue` finds the claims of the paper and of a user's files.

Several modules serve `reading`. `syntax` finds the syntax tree. `interpreter` walks it with
`symbols` in the place of u, admits only what `allowed` lists, and joins its cases in `branches`.
Any other function runs as plain Python, and `rewriting` first gives it the `meanings` of `==` and
`~` that a mathematician expects.
"""
