"""What the systems beyond the paper's are built from.

`definitions` has the procedures that do not depend on the rule. `states` has a state that remembers
only its occupied boxes, `kkr` the fast way to its rigged configuration and back, `records` the
rows and sets that every system has, and `random_states` what the fuzzer tries.
"""
