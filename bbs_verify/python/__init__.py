"""From a Python function to a term.

An author writes a claim with the public operators (`functions` and `constructions`), and `reading`
turns it into a law. `syntax` finds the function's syntax tree. `interpreter` walks it with symbols
in the place of u, admits only what `allowed` lists, and joins its cases in `branches`.
Any other function runs as it is: see `plain`.

`code_text` gathers the code behind a user's function, and `canonical` writes it for a fingerprint.
"""
