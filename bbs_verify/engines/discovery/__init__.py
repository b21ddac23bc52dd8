"""Guesses laws among statistics. Nothing here is trusted: every guess then goes to the engines.

`columns` reads the statistics, at u and at its image, and `samples` evaluates them on short states
and on long ones. `linear` finds the simplest basis of the relations among columns of integers.
`guessing` writes those as statements, and picks the pairs that seem equidistributed.
"""
