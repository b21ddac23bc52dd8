"""Boxes that hold up to L balls, on a half-line: `--system boxes:L`.

Start an audit in `definitions`. `library` has the public state and its scattering, `system` the
operators and the record, and `machines` what z3 reasons about.
"""
