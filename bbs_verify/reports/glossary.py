"""What the symbols mean: enough to redo a step by hand, and the names that the paper lacks."""

import re
from collections.abc import Iterable

from ..results.records import ClaimRecord, Results

_ENTRIES = [
    (
        r"\bU\b",
        "U, U(n), U⁺",
        "The states with no ball at site 0; those to which Φ01 can be applied n times, each time "
        "to a state of U; the lattice words.",
    ),
    (
        r"\bT\b|T_|arcs10",
        "T, T_M",
        "One time step: each ball moves along its 10-arc. T_M is the step with a carrier that "
        "holds at most M balls.",
    ),
    ("κ", "κ_M", "Removes the balls that a carrier of capacity M passes while it is full."),
    ("Λ", "Λ", "Moves every ball one site to the right."),
    (
        "[Aa]sc|[Dd]es|ρ",
        "Asc, Des",
        "The sites at which a pair 01, or 10, begins. asc and des count them.",
    ),
    ("Φ", "Φ10, Φ01", "Removes every pair 10, or 01, and closes the gaps."),
    (
        "ρ",
        "ρ10, ρ01",
        "Remove those pairs one at a time, from the right, and record each whose removal lowers "
        "des, or asc. Its entry is the number of sites on its left that lie in no such pair of u, "
        "less 1.",
    ),
    ("σ", "σ", "Adds 1 to every entry."),
    (
        "Ψ",
        "Ψ10, Ψ01",
        "Inserts 10, or 01, after each site that is in the rigging or in Des, or Asc.",
    ),
    (
        r"λ(10)?\(",
        "λ(u), λ10(u)",
        "asc of u, Φ01(u), Φ01²(u), … until that is 0; the same with des and Φ10.",
    ),
    (r"ν\(", "ν(u)", "The lengths of the blocks of balls, from the right."),
    (
        r"KKR\(|boxes\(|Takagi\(|\bscatter\(",
        "KKR, boxes, Takagi, scatter",
        "The rigged configuration, as (length, rigging) pairs: by 01-eliminations, by adding "
        "boxes, by Takagi's matrix, and by 10-eliminations, which serve for every state.",
    ),
    (
        r"spread\(",
        "spread",
        "The largest rigging less the smallest: a time by which the solitons have separated.",
    ),
    (
        r"solitons\(|speeds\(",
        "solitons, speeds",
        "The lengths of the blocks from the right, and how far each moves in the next step, once "
        "they are separated.",
    ),
]


def glossary(texts: Iterable[str]) -> dict[str, str]:
    """The entries for the symbols in these texts."""
    text = "\n".join(texts)
    return {name: meaning for pattern, name, meaning in _ENTRIES if re.search(pattern, text)}


def glossary_of(results: Results) -> dict[str, str]:
    return glossary(f"{record['statement']} {record['domain']}" for record in results["claims"])


def rules_for(record: ClaimRecord) -> dict[str, str]:
    """Those that its counterexample uses."""
    steps = record["counterexample"].get("steps", []) if "counterexample" in record else []
    return glossary(step["term"] for step in steps)
