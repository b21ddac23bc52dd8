"""An operator with its index, its exponent and its arguments, as printed or as in Python."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ..arguments import capacity
from ..python.applying import apply, row_for
from ..terms.operators import applied
from ..terms.symbols import TUPLES, Symbol, term_of
from ..terms.terms import UNBOUNDED, Constant, Sort, Term, number, subterms
from . import objects
from .grammar import Node, ungrouped
from .mistakes import Mistake
from .numbers import raised
from .pieces import Piece, piece
from .reader import Indexed, Reader, rule, script
from .tokens import Token
from .vocabulary import FUNCTIONS, Form

_MOST_STEPS = 10_000
"""Of T^k with a number for k. Every engine would take them one by one."""

_PARTS = {"lambda01": ("asc", "phi01"), "lambda10": ("des", "phi10")}
"""The definitions of λ_i and λ10_i: the blocks that are left after i − 1 eliminations."""


def _argument(r: Reader, node: Node) -> Piece:
    """∞ and None are a capacity with no bound."""
    return Piece(node, "∞", UNBOUNDED) if ungrouped(node).rule == "infinity" else r(node)


def operate(r: Reader, node: Node, name: str, given: Sequence[Piece | int | None]) -> Term:
    """The operator of this name, through its public function, which also checks the arguments."""
    name, given = ("after", [given[0], 1, given[1]]) if name == "carrier" else (name, given)
    sorts = [*row_for(name).arguments, *[Sort.INTEGER] * len(given)]
    values: list[Any] = []
    for x, sort in zip(given, sorts, strict=False):
        if (
            isinstance(x, Piece)
            and sort is Sort.CONFIGURATION
            and x.sort is Sort.STATE
            and name == "shape"
        ):
            x = piece(node, "", apply("scatter", Symbol(x.term)))  # μ(u), the soliton content.
        term = r.term(x, sort) if isinstance(x, Piece) else number(x)
        is_plain = isinstance(term, Constant) and sort is Sort.INTEGER and values
        values.append(term.value if is_plain and term.value in (1, None) else Symbol(term))  # type: ignore[attr-defined]
    if name in ("evolve", "after") and len(values) > 1 + (name == "evolve"):
        place = 1 if name == "after" else 2
        steps = term_of(values[place])
        if any(
            type(x.value) is int and abs(x.value) > _MOST_STEPS
            for x in subterms(steps)
            if isinstance(x, Constant)
        ):
            raise node.mistake(
                f"the limit is {_MOST_STEPS:,} steps; solve(u, k) takes any number at once"
            )
        if _is_never_positive(r, steps):  # T^-1 goes back in time.
            name, values = "solve", [values[0], values.pop(place), *values[1:], None][:3]
    if name == "solve" and values[2] is not None and r.lowest(term_of(values[2])) < 0:
        # Its row sets no least value, since the steps may be negative.
        reason = "a capacity that may be negative"
        values[2] = Symbol(objects.call(reason, capacity, term_of(values[2]), sort=Sort.INTEGER))
    return term_of(FUNCTIONS[name](*values) if name in FUNCTIONS else apply(name, *values))


def _is_never_positive(r: Reader, steps: Term) -> bool:
    match steps:
        case Constant(int(value)):
            return value < 0
        case Term("minus", _, (Constant(0), x)) | Term("times", _, (Constant(int()), x)):
            factor: Any = steps.arguments[0]
            return factor.value <= 0 and r.lowest(x) >= 0
    return False


@rule("applied")
def _applied(r: Reader, node: Node, head: Node, operand: Node) -> Piece:
    typed, scripts = head.children[0].text, {x.rule: x for x in head.nodes}
    arguments = operand.nodes if operand.rule == "arguments" else [operand]
    for argument in arguments:
        match argument:
            case Node("comparison", [Node("name") as option, Token(text="="), _]):
                raise argument.mistake(f"{typed} has no option {option.name}; give the value alone")
    index, exponent = (
        _argument(r, scripts[x].children[0]) if x in scripts else None for x in ("index", "raised")
    )
    symbol = r.vocabulary.symbols[typed]
    forms = r.vocabulary.forms.get(symbol, [])
    if not scripts and typed in FUNCTIONS:
        return _python_name(r, node, typed, arguments)
    if any(x.rule in ("keyword", "starred", "generated") for x in arguments):
        names = [form.name for form in forms if form.name in FUNCTIONS and not scripts]
        if not names:
            raise node.mistake(f"{typed} is written {' or '.join(x.usage for x in forms)}")
        return _python_name(r, node, names[0], arguments)
    given = [_argument(r, x) for x in arguments]
    if "prime" not in scripts and (made := _by_form(r, node, symbol, index, exponent, given)):
        return made
    # What is left are the index and the exponent of its value: λ_i(u), asc²(u), μ_j².
    made = None
    if exponent and index and "prime" not in scripts:
        made = _by_form(r, node, symbol, index, None, given)
        index = None if made else index
    made = made or (_by_form(r, node, symbol, None, None, given) if scripts else None)
    if made and (
        made.sort is Sort.SEQUENCE if index or "prime" in scripts else made.sort is Sort.INTEGER
    ):
        rest = made.text.removeprefix(symbol)
        if "prime" in scripts:
            made = conjugate_of(r, node, made)
        if index:
            shown = script(index)
            shown = f"({shown})" if shown in ("10", "01") else shown  # λ_10 could be λ10.
            made = indexed_by(r, node, made, index)
            made = made if "prime" in scripts else made.at(node, f"{symbol}_{shown}{rest}")
        return raised(r, node, made, exponent) if exponent else made
    names = [form.name for form in forms if form.name in FUNCTIONS]
    if not scripts and len(forms) == len(names) == 1 and len(given) > 1:
        return _python_name(
            r, node, names[0], arguments
        )  # κ(u, 2) has one meaning, unlike T(u, 2).
    raise node.mistake(f"{typed} is written {' or '.join(x.usage for x in forms) or f'{typed}(…)'}")


def _by_form(
    r: Reader,
    node: Node,
    symbol: str,
    index: Piece | None,
    exponent: Piece | None,
    given: list[Piece],
) -> Piece | None:
    """By the first form whose scripts fit, and whose kinds do."""
    scripts = "".join(sign + script(x) for sign, x in (("_", index), ("^", exponent)) if x)
    refusals = []
    for form in r.vocabulary.forms.get(symbol, ()):
        if (arguments := _placed(form, index, exponent, given)) is None:
            continue
        if (
            form.name.startswith(("sequence_", "rigging_", "sites_"))
            and given[0].sort is not form.row.arguments[0]
        ):
            continue
        try:
            term = operate(r, node, form.name, arguments)
        except Mistake as refusal:
            refusals.append(refusal)
            continue
        between = "; " if "; " in form.text else ", "
        return piece(node, f"{symbol}{scripts}({between.join(x.text for x in given)})", term)
    if refusals and not (index and refusals[0].place == node.place):
        raise refusals[0]
    return None


def _placed(
    form: Form, index: Piece | None, exponent: Piece | None, given: list[Piece]
) -> list[Piece | int | None] | None:
    """The row's arguments in order. An exponent that is left out is 1, and a capacity None."""
    if (index and form.subscript is None) or (exponent and form.exponent is None):
        return None
    if (
        "(T{" in form.text
    ):  # As in solitons(T_M^k(u)), where the steps and the capacity are its own.
        return _steps_of(given[0]) if len(given) == 1 else None
    last = len(form.row.arguments) - 1
    filled: dict[int | None, Piece | int | None] = {last: None} if form.row.may_be_unbounded else {}
    filled |= {form.exponent: exponent or 1} | ({form.subscript: index} if index else {})
    filled |= dict(zip(form.listed, given, strict=False))
    if len(given) > len(form.listed) or any(place not in filled for place in range(last + 1)):
        return None
    return [filled[place] for place in range(last + 1)]


def _steps_of(later: Piece) -> list[Piece | int | None]:
    parts = [replace(later, term=x) for x in later.term.arguments]
    ways: dict[str, list[Piece | int | None]] = {
        "evolve": [*parts, 1, None],
        "carrier": [*parts[:1], 1, *parts[1:]],
        "after": [*parts],
    }
    return ways.get(later.term.operator, [later, 0, None])


class Arguments:
    """Those of a call as Python writes it, some of them by name."""

    def __init__(self, r: Reader, nodes: Sequence[Node], function: str = "") -> None:
        self.listed: list[Piece] = []
        self.named: dict[str, Piece] = {}
        self.is_spread = any(x.rule == "starred" for x in nodes)
        self._nodes = [x for x in nodes if x.rule != "keyword"]
        texts = []
        for node in nodes:
            key = node.children[0].text if node.rule == "keyword" else ""
            value = node.nodes[0] if node.rule in ("keyword", "starred") else node
            is_passed_on = key == "key" or (function == "map" and node is nodes[0])
            made = _function_named(r, value) if is_passed_on else None
            made = made or _argument(r, value)
            if key in self.named or (self.named and not key):
                raise node.mistake("each named argument stands once, and after the others")
            self.named |= {key: made} if key else {}
            self.listed += [] if key else [made]
            texts.append(f"{key}=" * bool(key) + "*" * (node.rule == "starred") + made.text)
        self.text = f"({', '.join(texts)})"

    def passed_to(self, reason: str, function: Term) -> Term:
        stars, keys = [x.rule == "starred" for x in self._nodes], list(self.named)

        def run(callee: Callable[..., Any], *values: Any) -> Any:
            spread = [
                x for star, y in zip(stars, values, strict=False) for x in (y if star else [y])
            ]
            return callee(*spread, **dict(zip(keys, values[len(stars) :], strict=True)))

        given = (x.as_object for x in (*self.listed, *self.named.values()))
        return objects.call(reason, run, function, *given)


def _function_named(r: Reader, node: Node) -> Piece | None:
    """An operator that is passed on, as in `key=asc`, and not applied to u."""
    match node:
        case Node("applied", [Node("head", [name]), Node("implied")]) if name.text in FUNCTIONS:
            return Piece(node, name.text, objects.constant("", FUNCTIONS[name.text]))
    return None


def _python_name(r: Reader, node: Node, name: str, nodes: Sequence[Node]) -> Piece:
    given = Arguments(r, nodes)
    if given.is_spread:
        return Piece(
            node, name + given.text, given.passed_to("`*`", objects.constant("", FUNCTIONS[name]))
        )
    signature = inspect.signature(FUNCTIONS[name])
    try:
        bound = signature.bind(*given.listed, **given.named)
    except TypeError as error:
        raise node.mistake(f"{name} takes ({', '.join(signature.parameters)}): {error}") from None
    bound.apply_defaults()
    term = operate(r, node, name, [*bound.arguments.values()])
    is_printed = r.vocabulary.symbols[name] == name and name in r.vocabulary.forms
    return Piece(node, name + given.text, term, is_python=term.sort in TUPLES and not is_printed)


def conjugate_of(r: Reader, node: Node, parts: Piece) -> Piece:
    return piece(node, f"{parts.text}′", operate(r, node, "conjugate", [parts]))


def indexed_by(r: Reader, node: Node, owner: Piece, index: Piece) -> Piece:
    """As in the paper, λ_1 is the first part, and the parts after the last are 0."""
    i = r.integer(index)
    if owner.sort is Sort.STATE:
        term = Symbol(owner.term)[i].term
    elif owner.sort is not Sort.SEQUENCE:
        raise node.mistake("only a state or a partition has an index; write x[0] for an entry")
    elif type(i) is int and i < 1:
        raise index.node.mistake("an index counts from 1, and square brackets from 0")
    elif owner.term.operator in _PARTS:
        blocks, elimination = _PARTS[owner.term.operator]
        term = applied(blocks, applied(elimination, owner.term.arguments[0], term_of(i - 1)))
    else:
        term = applied("part", owner.term, term_of(i))
    r.indexed.append(Indexed(owner, term_of(i), term))
    return piece(node, f"{owner.text}_{script(index)}", term)
