"""Functions that are no terms, and so run as plain Python. They are checked, and never proved.

`running` wraps one as a leaf of a term. `rewriting` first gives it the `comparisons` that a
mathematician expects of `==`, `in` and `~`. `sides` shows why it failed, and `lint` warns of Python
that its author may have meant otherwise.
"""
