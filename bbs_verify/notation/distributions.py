"""`equidistributed(a, b)`: at every N, each value is taken as often by a as by b."""

from ..terms.distributions import are_comparable, same_distribution
from ..terms.symbols import TUPLES
from ..terms.terms import TRUE, Sort, Term
from .grammar import Node, ungrouped
from .pieces import Piece, of_wrong_kind
from .reader import Reader, rule
from .reading import Reading, for_the_engines
from .scope import Scope


def _label(r: Reader, made: Piece) -> Term:
    if made.items is not None:
        return r.term(made, Sort.SEQUENCE)
    if made.below > 1 or made.sort not in (Sort.INTEGER, Sort.BOOLEAN, Sort.OBJECT, *TUPLES):
        raise of_wrong_kind(made, "an integer, a truth value or a list of integers")
    return made.term


def read_equidistribution(r: Reader, scope: Scope, node: Node) -> Reading:
    """A tuple on each side, as in `equidistributed((asc, maj), (des, comaj))`, is joint."""
    if scope.inner:
        raise node.mistake("only integers with a first value, such as M ≥ 1, may be quantified")
    if "N" in r.scope:  # `for N = 2*balls` would define a name, and select no states.
        raise node.mistake(
            "this speaks of every N, so it cannot name one; to fix the balls, put them on each "
            "side, as in equidistributed((balls, a), (balls, b))"
        )
    sides, texts = [], []
    for side in map(ungrouped, node.nodes):
        made = [r(x) for x in (side.nodes if side.rule == "tuple" else [side])]
        sides.append([_label(r, x) for x in made])
        text = ", ".join(x.text for x in made)
        texts.append(text if len(made) == 1 else f"({text})")
    if not sides[0] or not are_comparable(*sides):
        raise node.mistake("the two sides must have values of the same kind, and as many")
    reading = for_the_engines(scope.law(TRUE, has_states=True))
    if reading.law.further:
        name = reading.law.further[0].name
        raise node.mistake(f"a distribution is over the states u alone, and this has {name} too")
    law = same_distribution(reading.law, [*sides[0], *sides[1]], *texts)
    assert law.counting
    return reading._replace(law=law, statement=law.counting.formula.text)


@rule("equidistributed")
def _inside_a_statement(r: Reader, node: Node, *_: Node) -> Piece:
    raise node.mistake(
        "this speaks of all states at once, so it must be the whole statement; "
        "a condition on the states goes after `for`"
    )
