"""The paper's system: one ball to a box, of one colour, on a half-line.

`definitions` has the paper's procedures, and `library` the public states and scattering.
`operators` and `domains` offer them to terms. Two back ends make the engines fast:

- `packed` holds a state in the bits of a machine word, so that a sweep can try billions of states.
- `machines` reads a state one cell at a time and remembers only a few numbers, so that z3 can
  reason about every length at once.

Neither is trusted alone: each is compared with `definitions` when it is used.
"""
