"""The paper's procedures, step by step, in plain slow Python. An audit starts here.

A state is a tuple of 0s and 1s, and every other value is an integer or a tuple. Read `words` first,
then `elimination` (Φ, ρ, Ψ), `evolution` (T, T_M), `configurations` (KKR) and `sets`.

Every faster back end is compared with these functions, and every counterexample is replayed on
them. So they import nothing from the rest of the package.
"""
