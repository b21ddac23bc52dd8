"""The walk through the tree. It knows the names in scope, and the rule for each kind of node."""

import difflib
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

from ..errors import InputError
from ..terms.binders import fresh
from ..terms.bounds import lowest
from ..terms.operators import applied
from ..terms.symbols import TUPLES, NotATerm
from ..terms.system import current_system
from ..terms.terms import STATE, UNBOUNDED, Bound, Sort, Term, further_state, literal, parameter
from . import objects
from .grammar import Node, ungrouped
from .pieces import NUMBERS, Piece, a_kind, of_wrong_kind, piece
from .tokens import STATES, Token
from .vocabulary import BUILTINS, PARAMETERS, Vocabulary

Rule = TypeVar("Rule", bound=Callable[..., Piece])

RULES: dict[str, Callable[..., Piece]] = {}
"""By the grammar's name for a node. A rule is given the reader, the node, and its children."""

CONVERSIONS: dict[Sort, Callable[["Reader", Piece], Term | None]] = {}
"""What can be read in two ways until it is known what is needed: digits, and a written list."""

_MOST_STEPS = 50_000


def rule(*names: str) -> Callable[[Rule], Rule]:
    def register(function: Rule) -> Rule:
        RULES.update(dict.fromkeys(names, function))
        return function

    return register


class Indexed(NamedTuple):
    """One use of an index, such as μ_j. A sum with no range runs over what its variable indexes."""

    owner: Piece
    at: Term
    term: Term


class Reader:
    def __init__(self, vocabulary: Vocabulary, is_python: bool = False) -> None:
        self.vocabulary, self.system = vocabulary, vocabulary.system
        self.is_python = is_python
        """The whole text is also an expression of Python."""
        self.scope: dict[str, Piece | Callable[[], Piece]] = {}
        """A name that is defined for the whole statement is read when it is first used."""
        self.least: dict[str, float] = {}
        """The least value of each variable that is known to have one."""
        self.free: dict[str, Node] = {}
        """The parameters and states that were used with no quantifier, at their first use."""
        self.reaching: dict[str, Node] = {}
        """The variables of the sums and quantifiers whose reach is not shown by brackets."""
        self.indexed: list[Indexed] = []
        self.doubted: list[Node] = []
        """The names whose first value was not typed, and might be meant otherwise."""
        self.other_first: int | None = None
        """For a second reading: where `forall k ≤ 3` starts. `exists M` then starts at 1."""
        self.named_u = "u"
        """The name that the text has for u, as in `forall x ∈ U⁺`."""
        self._texts: dict[Node, str] = {}
        self._steps = 0

    def __call__(self, node: Node) -> Piece:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise node.mistake(f"written out, this passes the limit of {_MOST_STEPS:,} symbols")
        if node.rule not in RULES:
            raise node.mistake("this cannot stand on its own here")
        try:
            made = RULES[node.rule](self, node, *node.children)
        except (InputError, NotATerm) as refusal:
            raise node.mistake(str(refusal)) from None
        self._texts[node] = made.text
        return made

    def text(self, node: Node) -> str:
        """The echo of a node that has been read."""
        return self._texts[node]

    def term(self, given: Node | Piece, sort: Sort) -> Term:
        """It as a term of the sort that is needed where it stands."""
        made = given if isinstance(given, Piece) else self(given)
        if sort in CONVERSIONS and (converted := CONVERSIONS[sort](self, made)):
            return converted
        if made.sort is sort and made.below == 1 and not made.is_rows:
            return made.term
        if sort is Sort.INTEGER and made.sort is Sort.BOOLEAN:
            is_known = type(made.value) is bool
            return (
                literal(int(made.value), sort) if is_known else applied("choose", made.term, 1, 0)
            )
        is_written = made.is_list and sort not in TUPLES
        is_alike = made.sort in (sort, Sort.OBJECT) or {made.sort, sort} <= {*TUPLES}
        if is_alike and not is_written and type(made.value) is not int:
            return objects.checked(made.as_object, sort, made.text)
        if sort is Sort.BOOLEAN:
            hint = _HINTS.get(ungrouped(made.node).rule, "")
            raise made.node.mistake(f"this must be True or False, and it is {made.kind}{hint}")
        raise of_wrong_kind(made, a_kind(sort))

    def integer(self, given: Node | Piece) -> Any:
        """As `Piece.value` gives it."""
        made = given if isinstance(given, Piece) else self(given)
        return piece(made.node, made.text, self.term(made, Sort.INTEGER)).value

    def condition(self, node: Node) -> Any:
        if ungrouped(node).rule in ("generator", "list_of", "set_of"):
            raise node.mistake("this lists conditions; write all(…) or any(…) around it")
        return piece(node, "", self.term(node, Sort.BOOLEAN)).value

    def number(self, given: Piece) -> Piece:
        """An integer, a fraction, or a Python value that may turn out to be one."""
        if given.sort is Sort.BOOLEAN:
            return piece(given.node, given.text, self.term(given, Sort.INTEGER))
        if given.term == UNBOUNDED:
            raise given.node.mistake(f"{given.text} serves only as a capacity")
        if given.is_list or given.sort not in (*NUMBERS, Sort.OBJECT):
            raise of_wrong_kind(given, "an integer")
        return given

    def first_below(self, name: Node) -> int:
        """The first value of a name that `forall` gives only an upper bound."""
        self.doubted.append(name)
        return 1 if self.other_first is None else self.other_first

    def lowest(self, term: Term) -> float:
        return lowest(term, self.least)

    @contextmanager
    def naming(self, name: Node, meaning: Piece) -> Iterator[None]:
        if name.name in ("True", "False", "None"):
            raise name.mistake(f"{name.name} cannot be the name of a variable")
        before, self.scope = self.scope, self.scope | {name.name: meaning}
        try:
            yield
        finally:
            self.scope = before

    @contextmanager
    def binding(self, name: Node, least: float, sort: Sort = Sort.INTEGER) -> Iterator[Bound]:
        variable = fresh(name.name, sort)
        self.least[variable.name] = least
        with self.naming(name, Piece(name, name.name, variable)):
            yield variable


_HINTS = dict.fromkeys(
    ("name", "number", "sum"), "; `x = 1 or 2` is always true in Python, so write x = 1 or x = 2"
)

_CONSTANTS = {"true": True, "false": False}


@rule("name")
def _name(r: Reader, node: Node, token: Token) -> Piece:
    name = token.text
    if name in r.scope:
        meaning = r.scope[name]
        meaning = meaning if isinstance(meaning, Piece) else meaning()
        return meaning.at(node, "u" if name == r.named_u else name)
    if name == (system := current_system()).letter:
        raise node.mistake(
            f"{name} may be the {system.parameter} of {system.name}, or every integer from 1 on; "
            f"write {system.parameter}, or use another letter such as M or k"
        )
    if name in PARAMETERS or name in STATES:
        r.free.setdefault(name, node)
        if name in STATES:
            return Piece(node, name, STATE if name == "u" else further_state(name))
        r.least.setdefault(name, 1)
        return Piece(node, name, parameter(name))
    if name.lower() in _CONSTANTS:
        return piece(node, name.capitalize(), _CONSTANTS[name.lower()])
    if name == "None":
        return Piece(node, name, UNBOUNDED)
    raise node.mistake(_unknown(name, r.vocabulary))


@rule("implied")
def _implied(r: Reader, node: Node) -> Piece:
    return _name(r, node, Token("NAME", "u", node.place))


def _unknown(name: str, vocabulary: Vocabulary) -> str:
    import bbs_verify

    if name in vars(bbs_verify) and callable(getattr(bbs_verify, name)):
        hint = "; for larger boxes, use --system boxes:L" * (name == "evolve_boxes")
        return f"{name} is no operator on states, so it serves in a claim file but not here{hint}"
    symbols = vocabulary.symbols
    nearest = difflib.get_close_matches(name, [*symbols, *BUILTINS], 1) * (len(name) > 2)
    if name == "N":
        nearest = ["length(u)"]
    elif numbered := re.fullmatch(r"(\D+)(\d+)", name):
        nearest += [f"{numbered[1]}_{numbered[2]}"] * (numbered[1] == "T")
    elif not name.isascii():
        nearest += [symbol for symbol in symbols if symbol.startswith(name)]
    elif len(name) == 2 and name.isalpha():
        nearest = ["·".join(name)]
    if nearest:
        return f"unknown name {name}; did you mean {' or '.join(nearest[:2])}?"
    advice = f"the state is u, and `forall {name}:` in front makes {name} an integer"
    return f"unknown name {name}; {advice}"


def script(made: Piece) -> str:
    """As an index or an exponent: in parentheses, unless it is one name or number."""
    inside = ungrouped(made.node)
    text = made.text[1:-1] if made.node.rule == "group" and not made.is_enclosed else made.text
    text = text if "(" in text or re.search("[a-z] [a-z]", text) else text.replace(" ", "")
    is_short = inside.rule in ("name", "number", "infinity") and re.fullmatch(r"[\w∞]+", text)
    return text if is_short or made.is_enclosed else f"({text})"
