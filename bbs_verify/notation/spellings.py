"""The ways to write each sign, word and operator: in Unicode, in ASCII and in LaTeX."""

import inspect
import re
import unicodedata

from ..terms.operators import OPERATORS
from .names import FUNCTIONS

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
    "..": ".. ... …",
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
    "exists": r"exists ∃ \exists there_exists there_is",
    "for": "for For where on over",
    ",": ", with ,_with",
    "such that": "such_that s.t.",
}
"""Under the grammar's sign, its spellings. An underscore stands for a space."""

_SPELT_ONE_WAY = "( ) [ ] + / // % & | ~ << >> ; . _ is else"

SIGNS = {sign: sign for sign in _SPELT_ONE_WAY.split()} | {
    spelling.replace("_", " "): sign
    for sign, spellings in _SIGNS.items()
    for spelling in spellings.split()
}

SETS = r"(?:\\tilde\{?\s*U\}?|Ũ|[U𝒰](?:~|_?(?i:tilde))?|\\mathcal\{U\})(?:[_^]?\+|[⁺₊]|[_^]\{\+\}|_?(?i:plus))?"  # noqa: E501


def set_name(spelling: str) -> str:
    """
    >>> set_name("U~+"), set_name("U_PLUS"), set_name("Ũ")
    ('U_TILDE_PLUS', 'U_PLUS', 'U_TILDE')
    """
    if spelling == "WORDS":
        return spelling
    tilde, plus = (re.search(mark, spelling, re.I) for mark in ("~|Ũ|tilde", r"[+⁺₊]|plus"))
    return "U" + "_TILDE" * bool(tilde) + "_PLUS" * bool(plus)


def symbol_of(notation: str) -> str:
    """
    >>> symbol_of("T{1:_}({0})"), symbol_of("{0} + {1}")
    ('T', '')
    """
    found = re.match(r"([\w-]+)[({]", notation)
    return found[1] if found else ""


def _in_ascii(symbol: str) -> str:
    """
    >>> _in_ascii("Φ10"), _in_ascii("λ")
    ('Phi10', 'lambda')
    """

    def spell(letter: str) -> str:
        match unicodedata.name(letter).replace("LAMDA", "LAMBDA").split():
            case ["GREEK", size, "LETTER", name]:
                return name.capitalize() if size == "CAPITAL" else name.lower()
        return letter

    return "".join(map(spell, symbol))


OTHER_NOTATIONS = [("energy", "E{1:_}({0})"), ("energy", "energy{1:_}({0})")]
"""Read, though the reports print the row's own."""


def _symbols() -> dict[str, str]:
    symbols = {name: name for name in FUNCTIONS}
    for name, text in [*OTHER_NOTATIONS, *((row.name, row.text) for row in OPERATORS.values())]:
        if (symbol := symbol_of(text)) and symbol not in ("min", "max"):
            spellings = [symbol, _in_ascii(symbol), *[name] * (name in FUNCTIONS)]
            symbols |= dict.fromkeys(spellings, symbol)
    return symbols | {alias: symbols[name] for alias, name in _ALIASES.items()}


_ALIASES = {"φ10": "Φ10", "φ01": "Φ01", "ϕ10": "Φ10", "ϕ01": "Φ01", "ψ10": "Ψ10", "ψ01": "Ψ01"}
_ALIASES |= {"λ01": "λ", "lam": "λ", "soliton_content": "μ", "kkr": "KKR"}

SYMBOLS = _symbols()
"""Each name of an operator, with the symbol that the reports print: Phi10 and phi10 give Φ10."""

KEYWORDS = {"key", "default", "reverse", "start", "strict"} | {
    name
    for function in FUNCTIONS.values()
    for name in inspect.signature(function).parameters
    if len(name) > 1
}
"""In `evolve(u, capacity=2)`, the `=` after such a name is no equation."""
