"""One term for each quantity that has several, and one with a machine where there is such a term.

μ_1, max(μ) and #λ10 all become the carrier's highest load, and a level λ10_i becomes
E_i - E_(i-1). Nothing here is trusted: `restating` derives each equation from the facts.
"""

from collections.abc import Iterator
from dataclasses import replace

from ...kernel.plans import Step
from ...terms.operators import applied as of
from ...terms.symbols import Symbol
from ...terms.terms import TRUE, UNBOUNDED, Constant, Term, conjunction, number
from .clauses import at_least, tidy
from .steps import fact

_LONGEST_CHAIN = 4
"""Up to this power, T^k is written as T T ... T."""

Rewriting = tuple[Term, Term]
"""An equal term, and the condition under which it is equal."""


def rewritings(term: Term) -> Iterator[Rewriting]:
    """The term's arguments are rewritten already. The first whose condition holds is taken."""
    yield from _of_levels(term)
    yield from _of_powers(term)
    if term.arguments and state_of(term.arguments[0]):
        yield from _of_partition(term, *term.arguments)


def state_of(partition: Term) -> Term | None:
    """The x of λ10(x), or of μ(x), which is written as its conjugate."""
    levels = partition.arguments[0] if partition.operator == "conjugate" else partition
    return levels.arguments[0] if levels.operator == "lambda10" else None


def _of_levels(term: Term) -> Iterator[Rewriting]:
    match term:
        case Term("shape", _, (Term("scatter", _, (x,)),)):
            yield of("conjugate", of("lambda10", x)), TRUE
        case Term("lambda01" | "eliminations" as name, _, (x,)):
            yield of("lambda10" if name == "lambda01" else "scatter", x), of("in_u_plus", x)
        case Term("sequence_sum", _, (Term("first_parts", _, (Term("lambda10", _, (x,)), i)),)):
            yield of("energy", x, i), TRUE
        case Term("des", _, (Term("phi10", _, (x, k)),)) if not isinstance(k, Constant):
            yield of("minus", of("energy", x, of("plus", k, 1)), of("energy", x, k)), TRUE
        case Term("balls", _, (Term("phi10", _, (x, k)),)) if not isinstance(k, Constant):
            yield of("minus", of("balls", x), of("energy", x, k)), TRUE
        case Term("asc", _, (Term("phi10", _, (x, k)) as y,)) if not isinstance(k, Constant):
            yield of("des", y), of("in_u", x, 1)
        case Term("asc", _, (Term("phi01", _, (x, k)),)) if not isinstance(k, Constant):
            yield of("des", of("phi10", x, k)), of("in_u_plus", x)
        case Term("sites_sum", _, (Term("positions", _, (Term("evolve", _, (x,)),)),)):
            yield of("plus", of("sites_sum", of("positions", x)), of("area", x)), TRUE
        case Term("block_lengths", _, (Term("after", _, (x, t, Constant(None))),)):
            rows = of("scatter", x)
            yield of("shape", rows), of("at_most", of("separation_time", rows), t)


def _of_partition(term: Term, p: Term, i: Term = UNBOUNDED) -> Iterator[Rewriting]:
    x, is_content = state_of(p), p.operator == "conjugate"
    assert x
    columns, size = p.arguments[0] if is_content else of("conjugate", p), of("sequence_size", p)
    positive, filled = of("at_most", 1, i), of("at_most", 1, size)
    match term.operator.removeprefix("sequence_"):
        case "conjugate" if is_content:
            yield columns, TRUE
        case "equal" if is_content and i.operator == "conjugate" and state_of(i):
            yield of("equal", columns, i.arguments[0]), TRUE
        case "size":
            yield of("des" if is_content else "highest_load", x), TRUE
        case "sum":
            yield of("balls", x), TRUE
        case "part" if not is_content:
            yield of("des", of("phi10", x, of("minus", i, 1))), TRUE
        case "part" if i == number(1):
            yield of("sequence_size", columns), TRUE
        case "part" if i == number(2):
            yield of("minus", of("sequence_sum", p), of("part", p, 1)), of("at_most", size, 2)
        case "min":
            yield of("part", p, size), filled
        case "entry" if at_least(of("minus", 0, i), {}) > 0:
            yield (
                of("part", p, of("plus", size, of("plus", i, 1))),
                of("at_most", 0, of("plus", size, i)),
            )
        case "entry":
            inside = conjunction(of("at_most", 0, i), of("less", i, size))
            yield of("part", p, of("plus", i, 1)), inside
        case "max":
            yield of("part", p, 1), filled
        case "max_or":
            yield of("part", p, 1), TRUE if i == number(0) else filled
        case "count_from":
            yield of("part", columns, i), positive
        case "count":
            yield (
                of("minus", of("part", columns, i), of("part", columns, of("plus", i, 1))),
                positive,
            )
        case "first_parts":
            yield p, of("at_most", size, i)
        case "has":
            yield of("less", 0, of("sequence_count", p, i)), TRUE
        case "capped_sum":
            yield of("sequence_sum", of("first_parts", columns, i)), of("at_most", 0, i)


def step_of(x: Term, capacity: Term) -> Term:
    return of("evolve", x) if capacity == UNBOUNDED else of("carrier", x, capacity)


def _of_powers(term: Term) -> Iterator[Rewriting]:
    match term:
        case Term("after", _, (x, Constant(int(k)), capacity)) if 0 <= k <= _LONGEST_CHAIN:
            valid = TRUE if capacity == UNBOUNDED else of("at_most", 0, capacity)
            yield step_of(of("after", x, k - 1, capacity), capacity) if k else x, valid
        case Term("shift" | "phi10" | "phi01" as name, _, (x, Constant(int(k)))):
            if k != 1 and 0 <= k <= _LONGEST_CHAIN:
                yield of(name, of(name, x, k - 1), 1) if k else x, TRUE
        case Term("solve", _, (x, t, capacity)):
            back = (-Symbol(t)).term
            yield of("after", x, t, capacity), of("at_most", 0, t)
            if earlier := _undone(x, back, capacity):
                yield (
                    earlier,
                    conjunction(
                        of("at_most", 0, back), of("equal", of("after", earlier, back, capacity), x)
                    ),
                )


def _undone(x: Term, steps: Term, capacity: Term) -> Term | None:
    """The chain of maps x with so many steps fewer. It comes to x again if the maps commute."""
    if (steps := tidy(steps)) == number(0):
        return x
    if not x.arguments:
        return None
    inner, *others = x.arguments
    if x.operator == "after" and others[1] == capacity:
        return of("after", inner, of("minus", others[0], steps), capacity)
    if x == step_of(inner, capacity):
        return _undone(inner, of("minus", steps, 1), capacity)
    earlier = _undone(inner, steps, capacity)
    return earlier and replace(x, arguments=(earlier, *others))


def hints_for(term: Term, equal: Term) -> list[Step]:
    """The steps of a rewriting that no pattern would bring in."""
    match term:
        case Term("solve", _, (_, t, capacity)) if equal.arguments != term.arguments:
            name = "T, undone" if capacity == UNBOUNDED else "T_M, undone"
            return [fact(name, x=equal, i=of("minus", 0, t), n=capacity)]
        case Term("part", _, (p, Constant(2))) if p.operator == "conjugate":
            return [fact("the first parts, the last step", p=p, i=i) for i in (1, 2)]
    return []
