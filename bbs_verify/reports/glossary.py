"""What the symbols mean: enough to redo a step by hand, and the names that the paper lacks."""

import re
from collections.abc import Iterable
from itertools import groupby
from string import Formatter

from ..errors import InputError
from ..results.records import ClaimRecord
from ..results.wording import is_own
from ..terms.operators import OPERATORS, Operator
from ..terms.system import PAPERS, system_named

_OF_THE_PAPER = {
    "Ũ, Ũ(n), Ũ⁺": (
        "Ũ",
        "The states with no ball at sites 0 and 1; those to which Φ01 can be applied n times, each "
        "time to a state of Ũ; those of Ũ that are lattice words when read from site 1.",
    ),
    "maj, comaj": ("maj|Z", "The sum of the sites at which a pair 10, or 01, begins."),
    "balls, length": ("balls\\(|length\\(", "The number of balls, and the site of the last one."),
    "P⁺(N; λ), Z(N; λ)": (
        "P⁺|Z\\(",
        "The states of Ũ⁺ with no ball past site N and with λ(u) = λ, where λ_i is asc of u after "
        "i − 1 applications of Φ01; the sum of q^comaj over those states.",
    ),
    "P⁽ᴹ⁾(N; λ, ν), Z⁽ᴹ⁾(N; λ, ν)": (
        "P⁽ᴹ⁾|Z⁽ᴹ⁾",
        "The states of Ũ(M) with no ball past site N, whose λ(u) begins with λ_1, …, λ_M, and that "
        "have the block lengths ν after M − 1 applications of Φ01; the sum of q^comaj over them.",
    ),
    "P′(N; ν)": (
        "P′",
        "The states of Ũ with no ball past site N, whose n blocks have the lengths ν.",
    ),
    "p_i, m_i": (
        r"\b[pm]_",
        "The vacancy p_i = N − 2(λ_1 + … + λ_i), and m_i = λ_i − λ_{i+1}, the number of solitons "
        "of length i.",
    ),
    "[n, k]": (
        r"q\^.*\[",
        "The q-binomial coefficient: the product of (1 − q^(n − k + j)) / (1 − q^j) over j from 1 "
        "to k, and 0 unless 0 ≤ k ≤ n.",
    ),
}
"""The paper's symbols that no operator's row explains: where each occurs, and what it means."""


def _symbols(text: str) -> list[str]:
    """The runs of letters and digits: T, M and u in T_M(u)."""
    return ["".join(run) for is_symbol, run in groupby(text, str.isalnum) if is_symbol]


def symbol_of(operator: Operator) -> str:
    """The symbol by which the operator is known in print. It is empty for one such as +.

    >>> symbol_of(OPERATORS["phi10"]), symbol_of(OPERATORS["in_u"])
    ('Φ10', 'U')
    """
    without_arguments = " ".join(literal for literal, *_ in Formatter().parse(operator.text))
    return next(iter(_symbols(without_arguments)), "")


def _rows_of(system: str) -> Iterable[Operator]:
    """None for a system that only a later version knows."""
    try:
        return system_named(system).rows().values()
    except InputError:
        return ()


def glossary(texts: Iterable[str], system: str = PAPERS) -> dict[str, str]:
    """The entries of the operators whose symbols occur in these texts."""
    found = set(_symbols("\n".join(texts)))
    shown = (operator for operator in _rows_of(system) if symbol_of(operator) in found)
    entries = dict(entry for operator in shown for entry in operator.glossary)
    # The sets of states come first, since every statement is about one of them.
    sets = {entry.symbols for entry in OPERATORS["in_u"].glossary}
    return dict(sorted(entries.items(), key=lambda entry: entry[0] not in sets))


def glossary_of(records: Iterable[ClaimRecord]) -> dict[str, str]:
    """All that a reader needs for these claims."""
    texts, papers = dict[str, list[str]](), ""
    for record in records:
        text = f"{record['statement']} {record['domain']}"
        texts.setdefault(record.get("system", PAPERS), []).append(text)
        papers += "" if is_own(record) else f"{record['says']} {text}\n"
    entries = (entry for system in texts for entry in glossary(texts[system], system).items())
    further = {name: x for name, (where, x) in _OF_THE_PAPER.items() if re.search(where, papers)}
    return dict(entries) | further


def rules_for(record: ClaimRecord) -> dict[str, str]:
    """The entries that a reader needs to redo the steps of this claim's counterexample."""
    steps = record["counterexample"].get("steps", []) if "counterexample" in record else []
    return glossary((step["term"] for step in steps), record.get("system", PAPERS))
