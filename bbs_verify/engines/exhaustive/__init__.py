"""The `exhaustive` engine: tries a claim on every state of its domain, up to a length.

Such a run is a *sweep*. `words` numbers the states, each as a word whose bit j is site j. `sweep`
cuts those numbers into ranges, one for each task, and merges in order what the tasks find.
`checkpoint` saves how far it has come, and `fingerprints` tells whether that is for the same claim.

A task is done by `scanner`. It runs one function, which `codegen` writes for the claim out of the
*kernels*, the operators on words in `line.packed`. `saturation` says when the loop over a
parameter may end. `compiling` and `wide` turn the function into machine code, and `packing`
converts values to words and back. `values` runs a single kernel, so that it can be compared with
its definition.

With further states, `extent` says how far each is swept, and `dependence` sweeps a law such as
f(u) = f(v) ⇒ g(u) = g(v) without trying the pairs.

For a counting claim, `row_counter` adds up what the compiled function writes, `histogram` stores
the counts, and `classes` compares them with the closed form, or `marginals` with each other. A
table is the same sweep with no closed form, and `tabulation` keeps its counts.

A new operator needs no edit here. Without a kernel, claims that use it are swept term by term.
Importing this package loads neither NumPy nor numba: the first sweep that compiles does.
"""

from .packing import has_packed
from .sweep import Sweep, job
from .values import TOO_WIDE, packed_values, widths_for

__all__ = ["TOO_WIDE", "Sweep", "has_packed", "job", "packed_values", "widths_for"]
