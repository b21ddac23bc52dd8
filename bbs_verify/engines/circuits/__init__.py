"""A law as one circuit of machines, which can be simulated or written as SMT-LIB."""
