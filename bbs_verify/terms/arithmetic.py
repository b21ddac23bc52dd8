"""The rows of the operators that every system shares: on numbers, truth values and sequences."""

import operator
from functools import partial

from . import entries
from .operators import Apply, GlossaryEntry, Operator, register, row, total
from .terms import TRUE, Constant, Term

_OVER_ENTRIES = GlossaryEntry(
    "count_from(s, L), capped_sum(s, L)",
    "The number of entries of s that are at least L, and the sum of min(m, L) over its entries m.",
)


def _positive_divisor(of: Apply, x: Term, divisor: Term) -> Term:
    known = isinstance(divisor, Constant) and isinstance(divisor.value, int) and divisor.value > 0
    return TRUE if known else of("less", 0, divisor)


def _rows_of_entries(kind: str, x: str) -> list[Operator]:
    """What is read off a sequence, a rigging or a set of sites. `x` is its sort in a signature."""
    size = f"{kind}_size"

    def not_empty(of: Apply, values: Term) -> Term:
        return of("less", 0, of(size, values))

    def in_range(of: Apply, values: Term, i: Term) -> Term:
        n = of(size, values)
        if isinstance(i, Constant) and isinstance(i.value, int):
            return of("less", i.value if i.value >= 0 else -i.value - 1, n)
        return of("both", of("at_most", of("minus", 0, n), i), of("less", i, n))

    partly = partial(row, never_negative=kind != "rigging")
    with_default = r"({0}, \mathrm{{default}} = {1})"
    # fmt: off
    return [
        partly(f"{kind}_entry {x} n -> n", entries.entry, None, "{0}[{1}]", "{0}[{1}]",
               defined_if=in_range),
        partly(f"{kind}_max {x} -> n", entries.largest, None, "max({0})", defined_if=not_empty),
        partly(f"{kind}_min {x} -> n", entries.smallest, None, "min({0})", defined_if=not_empty),
        total(f"{kind}_max_or {x} n -> n", entries.largest_or, None, "max({0}, default={1})",
               r"\mathrm{{max}}" + with_default),
        total(f"{kind}_min_or {x} n -> n", entries.smallest_or, None, "min({0}, default={1})",
               r"\mathrm{{min}}" + with_default),
        total(f"{kind}_has {x} n -> bool", entries.has_entry, None, "{1} ∈ {0}", r"{1} \in {0}",
               ignores_integers_if_empty=True),
        total(f"{kind}_count {x} n -> n", entries.multiplicity, None, "count({0}, {1})",
               never_negative=True, ignores_integers_if_empty=True),
        total(f"{kind}_count_from {x} n -> n", entries.count_from, None, "count_from({0}, {1})",
               r"\mathrm{{countfrom}}({0}, {1})", never_negative=True, glossary=(_OVER_ENTRIES,),
               saturation_test=lambda of, value, x, n: of("equal", value, 0)),
        total(f"{kind}_capped_sum {x} n -> n", entries.capped_sum, None, "capped_sum({0}, {1})",
               r"\mathrm{{cappedsum}}({0}, {1})", glossary=(_OVER_ENTRIES,),
               saturation_test=lambda of, value, x, n: of("equal", value, of(f"{kind}_sum", x))),
    ]
    # fmt: on


# fmt: off
ROWS = [
    # Sizes and sums.
    total("rigging_size J -> n", len, None, "#{0}", r"\#{0}", never_negative=True),
    total("sites_size sites -> n", len, None, "#{0}", r"\#{0}", never_negative=True),
    total("sequence_size parts -> n", len, None, "#{0}", r"\#{0}", never_negative=True),
    total("rigging_sum J -> n", sum, None, "Σ {0}", r"\sum {0}"),
    total("sites_sum sites -> n", sum, None, "Σ {0}", r"\sum {0}", never_negative=True),
    total("sequence_sum parts -> n", sum, None, "Σ {0}", r"\sum {0}", never_negative=True),
    total("part parts n -> n", entries.part, None, "{0}{1:_}", "{0}{1:_}", least=1,
          never_negative=True,
          saturation_test=lambda of, value, x, n: of("less", of("sequence_size", x), n)),
    *_rows_of_entries("sequence", "parts"),
    *_rows_of_entries("rigging", "J"),
    *_rows_of_entries("sites", "sites"),
    # Arithmetic and logic. `both` and `either` look at their second argument only if they must.
    total("plus n n -> n", operator.add, None, "{0} + {1}", "{0} + {1}"),
    total("minus n n -> n", operator.sub, None, "{0} − {1}", "{0} - {1}"),
    total("times n n -> n", operator.mul, None, "{0}·{1}", r"{0} \cdot {1}"),
    row("quotient n n -> n", entries.quotient, None, "{0} // {1}", r"{0} \;\mathrm{{div}}\; {1}",
         defined_if=_positive_divisor),
    row("remainder n n -> n", entries.remainder, None, "{0} % {1}", r"{0} \;\mathrm{{mod}}\; {1}",
         defined_if=_positive_divisor, never_negative=True),
    total("minimum n n -> n", min, None, "min({0}, {1})"),
    total("maximum n n -> n", max, None, "max({0}, {1})"),
    total("choose bool n n -> n", entries.choose, None, "({1} if {0} else {2})",
          r"({1} \text{{ if }} {0} \text{{ else }} {2})"),
    total("less n n -> bool", operator.lt, None, "{0} < {1}", "{0} < {1}"),
    total("at_most n n -> bool", operator.le, None, "{0} ≤ {1}", r"{0} \le {1}"),
    total("negation bool -> bool", operator.not_, None, "not {0}", r"\neg {0}"),
    total("both bool bool -> bool", operator.and_, None, "{0} and {1}", r"{0} \;\wedge\; {1}"),
    total("either bool bool -> bool", operator.or_, None, "{0} or {1}", r"{0} \;\vee\; {1}"),
    # `equal` takes two arguments of any one sort.
    total("equal n n -> bool", operator.eq, None, "{0} = {1}", "{0} = {1}"),
]
# fmt: on

register(ROWS)
