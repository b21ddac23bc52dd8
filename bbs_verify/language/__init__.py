"""How a statement is written once, for every engine.

An author writes a claim (`claims`) as a Python function of the public operators (`functions` and
`constructions`), over a domain (`domains`). `reading` turns it into a law (`laws`), whose parts are
terms (`terms`): trees of the operators in the table (`operators`). `evaluation` computes a term at
one state, and `notation` prints it. `catalogue` finds the paper's claims and a user's.

The other modules serve three kinds of input:

- A Python function. `syntax` finds its syntax tree. `interpreter` walks it with `symbols` in the
  place of u, admits only what `allowed` lists, joins its cases in `branches`, and removes loops
  over entries in `comprehensions`. Any other function runs as plain Python, once `rewriting`
  has given it the `meanings` of `==` and `~` that a mathematician expects.
- A line in the paper's notation (`conjectures`). `parsing` translates it into such a function, with
  the `names` that it may use, and with exact `division`.
- A counting claim (`counting`), with the `labels` of its classes and its `closed_forms`.
  `code_text` gathers the code behind them, and `canonical` writes it out for a fingerprint.
"""
