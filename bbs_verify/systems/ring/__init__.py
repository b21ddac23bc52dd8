"""One ball to a box, on a ring of N boxes: `--system ring`.

Start an audit in `definitions`. `library` has the public state, its scattering and its period, and
`system` the operators and the record.
"""
