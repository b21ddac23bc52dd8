"""Balls of the colours 1 to n, one to a box, on a half-line: `--system colours:n`.

Start an audit in `definitions`. `library` has the public state, its scattering and the R-matrix,
and `system` the operators and the record.
"""
