"""From the paper's notation to a term. Nothing that was `typed` is run while it is read.

`tokens` cuts the text, with the `spellings` of the signs and the `vocabulary` of a system. `marks`
settles the few signs whose meaning depends on their neighbours, so that `grammar` has no conflict.

A `reader` then walks the tree, and makes one of the `pieces` of each node: its term, and its echo.
The rules are in `lists`, `words`, `numbers`, `relations`, `logic`, `calls`, `functions`, `entries`
and `binding`. For a sum or a quantifier, `ranges` says what each name runs over, and `folds` makes
the term. `statements` puts the `reading` together, with its outermost `scope`.

What only Python can compute becomes one of the `objects`, and the whole statement then runs as
plain Python. The little of Python that the grammar lacks, such as a dictionary, is left to `plain`.

Wherever a mathematician could mean two things, a rule raises one of the `mistakes`, and says how to
write each.
"""
