"""A claim written on one line: in the paper's notation, in Python, or in a mixture of the two."""

from dataclasses import dataclass, replace
from itertools import product

from ..errors import InputError
from ..notation.reading import as_function
from ..notation.typed import Typed
from ..terms.terms import TRUE, PlainPython, Term, conjunction, conjuncts
from .claims import Claim


@dataclass(frozen=True)
class Conjecture(Typed):
    def claim(self) -> Claim:
        law, statement, domain, own = self.reading

        def plain(name: str, source: str, term: Term) -> PlainPython:
            return term if isinstance(term, PlainPython) else as_function(name, source, term, law)

        # The same as an earlier release may have run it, with some parts in plain Python.
        function = plain("conjecture", statement, law.statement)
        sets = [
            [x for x in conjuncts(y) if x not in conjuncts(own)]
            for y in (law.domain, law.condition)
        ]
        tests = [own] if own == TRUE else [own, plain("condition", domain, own)]
        forms = tuple(
            replace(
                law,
                domain=conjunction(*sets[0], test),
                condition=conjunction(*sets[1], test),
                statement=said,
            )
            for test, said in product(tests, (law.statement, function))
        )
        whole = replace(law, plainer_forms=forms[1:] if self.was_read_alike else ())
        return Claim(
            "conjecture",
            self.expression,
            function.function,
            lambda: whole,
            parameters=law.parameters,
            conjecture=self,
        )

    def on_lattice_words(self) -> "Conjecture":
        """The same, for the states of its domain that are in U⁺."""
        return replace(self, over="U+" if self.over == "U" else f"U+, {self.over}")

    def check_harmless(self) -> None:
        """Anyone may have written a stored file, so its text counts only if it is a term."""
        if plain := self.reading.law.plain_parts:
            raise InputError(
                f"the conjecture is no term, since {plain[0].reason}, so it was not run"
            )
