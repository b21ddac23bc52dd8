"""The ways to write each sign and word: in Unicode, in ASCII and in LaTeX."""

import re

_SIGNS = {
    "==": "= == equals",
    "!=": r"!= ≠ <> =/= /= \ne \neq",
    "<": r"< \lt",
    ">": r"> \gt",
    "<=": r"<= ≤ ⩽ ≦ \le \leq \leqslant",
    ">=": r">= ≥ ⩾ ≧ \ge \geq \geqslant",
    "≡": r"≡ \equiv is_congruent_to",
    "in": r"in ∈ ∊ \in is_in lies_in belongs_to",
    "not in": r"not_in ∉ \notin is_not_in",
    "⊂": r"⊂ ⊆ \subset \subseteq subset subseteq",
    "divides": r"divides ∣ \mid",
    "is even": "is_even",
    "is odd": "is_odd",
    "is not": "is_not",
    "-": "- − –",
    "*": r"* · ⋅ × ∙ \cdot \times",
    "^": "^ **",
    "mod": r"mod \bmod \mod modulo",
    "modulo": r"\pmod",
    "∩": r"∩ \cap",
    "∪": r"∪ \cup",
    "∘": r"∘ \circ",
    "..": r".. ... … \dots \ldots \cdots",
    "|": r"| \vert \lvert \rvert",
    "frac": r"\frac \dfrac \tfrac",
    "binom": r"\binom \dbinom \tbinom",
    "ℤ": r"ℤ \mathbb{Z} \Z",
    "#": r"# \#",
    "Σ": r"Σ ∑ Sigma \sum",
    "∞": r"∞ inf infinity \infty math.inf",
    "∅": r"∅ \emptyset \varnothing",
    "{": r"{ \{",
    "}": r"} \}",
    "⌊": r"⌊ \lfloor",
    "⌋": r"⌋ \rfloor",
    "⌈": r"⌈ \lceil",
    "⌉": r"⌉ \rceil",
    "not": r"not ¬ \neg \lnot",
    "and": "and AND ∧ && /\\ \\wedge \\land",
    "or": r"or OR ∨ || \/ \vee \lor",
    "implies": r"implies => ==> -> ⇒ ⟹ → \implies \Rightarrow only_if",
    "iff": r"iff <=> <==> <-> ⇔ ⟺ ↔ \iff \Leftrightarrow if_and_only_if",
    "if": "if If when whenever",
    "then": "then ,_then",
    "forall": r"forall Forall ∀ \forall for_all For_all for_each For_each for_any for_every"
    " For_every every Every each",
    ":": ": satisfies we_have ,_we_have",
    "exists": r"exists Exists ∃ \exists there_exists There_exists there_is There_is for_some",
    "for": "for For where on over",
    "such that": "such_that s.t. with for_which",
}
"""Under the grammar's sign, its spellings. An underscore stands for a space."""

_SPELT_ONE_WAY = "( ) [ ] + / // % & ~ << >> ; , . _ ++ is else equidistributed"

SIGNS = {sign: sign for sign in _SPELT_ONE_WAY.split()} | {
    spelling.replace("_", " "): sign
    for sign, spellings in _SIGNS.items()
    for spelling in spellings.split()
}

PRINTED = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥", "in": "∈", "not in": "∉", "-": "−", "*": "·"}
PRINTED |= {"implies": "⇒", "iff": "⇔"}
"""How the echo writes a sign, where that differs from the grammar."""

_U = r"(?:U|\\mathcal\{U\})"
_TILDE = rf"\\(?:wide)?tilde(?:\{{\s*{_U}\s*\}}|\s*{_U})|Ũ|U(?:~|_?(?i:tilde))"
SETS = rf"(?:{_TILDE}|{_U})(?:[_^]?\+|[⁺₊]|[_^]\{{\+\}}|_?(?i:plus))?"
"""The paper's sets, without their levels."""


def set_name(spelling: str) -> str:
    """
    >>> set_name("U~+"), set_name("U_PLUS"), set_name("Ũ")
    ('U_TILDE_PLUS', 'U_PLUS', 'U_TILDE')
    """
    tilde, plus = (re.search(mark, spelling, re.I) for mark in ("~|Ũ|tilde", r"[+⁺₊]|plus"))
    return "U" + "_TILDE" * bool(tilde) + "_PLUS" * bool(plus)
