"""The `bounded` engine: a proof that no state up to a length is a counterexample.

`engine` runs a law's machines on unknown cells, with `reachability`, `frontiers` and `unrolling`.
"""
