"""The public library, for computing with states of any size.

`parsing` reads what people type into a `state`, which is kept as the edges of its blocks. `runs`
has the paper's operators on those edges. `scattering` goes from a state to its rigged configuration
and back, by the algorithm in `takagi`. `enumeration` lists, counts and samples the classes of
section 4, and `formulas` gives their closed forms. `pictures` draws states, diagrams and orbits.

Wrong or oversized input raises `InputError`, through the checks in `arguments`.
"""
