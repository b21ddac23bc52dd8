"""Python's branches as terms: each case is run in turn, and the results are joined.

`if c: return a` followed by `return b` becomes (c and a) or (not c and b). That is exact because
the code that the interpreter admits changes nothing, so it can be run once for each case.
"""

from collections.abc import Callable, Iterable, Mapping

from ..terms.definedness import may_be_undefined, surely_defined
from ..terms.printing import write
from ..terms.symbols import Symbol, Truth, build, choice, refuse, term_of
from ..terms.terms import Term


class _Undecided(BaseException):
    def __init__(self, condition: Term) -> None:
        self.condition = condition


class Branches:
    def __init__(self, least: Mapping[str, int]) -> None:
        self.least: dict[str, float] = dict(least)
        """The least value of each parameter and bound variable."""
        self.assumed: dict[Term, bool] = {}
        self.unused: list[Term] = []
        """Computed on this path, perhaps undefined, and not yet known to be part of the result."""
        self.conditional = False
        """Whether any code has been run that some states do not reach."""

    def decide(self, value: Truth) -> bool:
        """The value on the path being run. A new condition sends `cases` down both ways."""
        if isinstance(value, bool):
            return value
        self.conditional = True
        if value.term not in self.assumed:
            raise _Undecided(value.term)
        return self.assumed[value.term]

    def cases(self, run: Callable[[], Truth], whole: bool = False) -> Truth:
        """What `run` gives, over all of its paths. `whole` marks the claim itself."""
        outer, self.unused = self.unused, []
        try:
            result = run()
        except _Undecided as undecided:
            condition = undecided.condition
        else:
            self.unused = outer + self._left_unused(result, whole)
            return result
        self.unused, results = outer, []
        for outcome in (True, False):
            self.assumed[condition] = outcome
            results.append(self.cases(run, whole))
            del self.assumed[condition]
        return choice(Symbol(condition), *results)

    def join(self, every: bool, parts: Iterable[Callable[[], Truth]]) -> Truth:
        """`all` of the parts, or `any`. As in Python, it stops at one that settles the matter."""
        whole: Truth = every
        for part in parts:
            value = self.cases(part)
            if isinstance(whole, Symbol):
                whole = build("both" if every else "either", whole, value)
            else:
                whole = value
            if value is (not every):
                break
            self.conditional |= isinstance(value, Symbol)
        return whole

    def computed(self, term: Term) -> None:
        """Python raises where an operator is undefined, even if its value is then thrown away."""
        if may_be_undefined(term, self.least):
            self.unused.append(term)

    def for_each_entry(self, run: Callable[[], Term]) -> Term:
        """The body of a loop that may have no turn: it may not branch, nor be undefined."""
        before, self.conditional = len(self.unused), True
        try:
            body = run()
        except _Undecided:
            refuse("a branch for each entry of a value")
        if len(self.unused) > before or not surely_defined(body, self.least):
            refuse("what may be undefined for an entry of a value")
        return body

    def searched(self, run: Callable[[], Truth]) -> Term:
        """The body of `exists`. Where it has no value, the integer is just no witness."""
        before, self.conditional = self.unused, True
        self.unused = []
        body = term_of(self.cases(run, whole=True))
        self.check_all_used()
        self.unused = before
        return body

    def check_all_used(self) -> None:
        if self.unused:
            refuse(f"{write(self.unused[0])}, which may be undefined, in only some of its cases")

    def _left_unused(self, result: Truth, whole: bool) -> list[Term]:
        # Only a pass can be false, so the claim need use a value only where it comes out true.
        if not self.unused or (whole and result is False):
            return []
        known = [*self.assumed.items(), (term_of(result), True if whole else None)]
        used = _surely_evaluated(known)
        return [term for term in self.unused if term not in used]


def _surely_evaluated(known: list[tuple[Term, bool | None]]) -> set[Term]:
    """The subterms that were evaluated if these terms were, with these values where known."""
    seen: set[tuple[Term, bool | None]] = set()
    while known:
        term, value = entry = known.pop()
        if entry in seen:
            continue
        seen.add(entry)
        if term.operator in ("both", "either"):
            # Both parts are looked at if `and` is true, or `or` is false. Else only the first.
            full = value is (term.operator == "both")
            known += [(x, value) for x in term.arguments] if full else [(term.arguments[0], None)]
        elif term.operator == "negation":
            known.append((term.arguments[0], None if value is None else not value))
        else:
            known += [(argument, None) for argument in term.arguments]
    return {term for term, _ in seen}
