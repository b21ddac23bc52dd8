"""From the paper's notation to a term. Nothing that was typed is run while it is read.

`tokens` cuts the text, with the `spellings` of the signs and the `vocabulary` of a system. `marks`
settles the few signs whose meaning depends on their neighbours, so that `grammar` has no conflict.

A `reader` then walks the tree, and makes a `Piece` of each node: its term, and its echo. The rules
are in `lists`, `words`, `numbers`, `relations`, `logic`, `calls` and `binding`. For a sum or a
quantifier, `ranges` says what each name runs over, and `folds` makes the term. `statements` puts the
law together, with its outermost `scope`. What only Python can compute becomes one
of the `objects`, and the whole statement of that `reading` then runs as plain Python.
The little of Python that the grammar lacks, such as a dictionary, is left to `plain`.

Wherever a mathematician could mean two things, a rule raises `Mistake`, and says how to write each.
"""
