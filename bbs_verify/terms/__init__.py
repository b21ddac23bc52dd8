"""What a statement says, written once for every engine. Nothing here knows a particular system.

A law (`laws`) is made of terms (`terms`): trees of the operators in the table (`operators`). Those
on numbers and sequences are in `arithmetic`, and defined in `entries`. Each system (`system`) adds
its own. `evaluation` computes a term, `definedness` says where it has a value, with the help of
`bounds`, and `printing` writes it out. `symbols` builds terms with Python's own signs.

`binders` makes sums and quantifiers, and `unbinding` removes those that it can. `searching` decides
one over infinitely many integers, with the help of `saturation`.
"""

from . import arithmetic  # noqa: F401  It fills in its rows of the table.
