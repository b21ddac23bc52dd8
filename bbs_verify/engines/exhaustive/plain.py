"""A sweep with no shortcut: each word on the runs, for every choice of the parameters.

This says what the faster rungs must find, and takes the words and the laws that they cannot.
"""

from collections.abc import Iterable

from ...boxball import runs
from ...boxball.state import from_bits
from ...language.evaluation import Evaluation
from ...language.laws import Law
from ...language.notation import write_case
from ..jobs import describe
from .findings import Findings


def scan_plainly(law: Law, max_n: int, words: Iterable[int], found: Findings) -> None:
    for word in words:
        _scan_word(law, max_n, word, found)
        if found.ended:
            return


def _scan_word(law: Law, max_n: int, word: int, found: Findings) -> None:
    u, inside = from_bits(word), False
    for parameters in law.choices(max_n):
        value = Evaluation(u, parameters, "runs")
        try:
            if not value(law.condition):
                continue
            inside = True
            if not value(law.statement):
                found.counterexample = word, parameters
                break
            if law.tally:
                labels = map(value, law.tally.labels.values())
                key = (runs.length(u), *parameters.values(), *labels)
                found.count(key, value(law.tally.weight))
        except (Exception, SystemExit) as error:  # A claim that calls exit() has not passed.
            found.error = f"at {write_case(u, parameters)}: {describe(error)}"
            break
    found.words += 1
    found.states += inside
