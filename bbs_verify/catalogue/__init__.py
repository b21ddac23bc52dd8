"""What a claim is, and how claims are found.

`claims` has the decorators, `conjectures` the claims that are typed on one line, and `counting` the
sums over classes, with their `labels` and `closed_forms`. `finding` loads the paper's claims and a
user's. `fingerprints` tells whether a stored result still speaks of today's claim.
"""
