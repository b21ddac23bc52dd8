"""Operators and functions with their arguments, and indices, entries and attributes."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from math import factorial, prod
from typing import Any

from ..arguments import capacity
from ..python.applying import apply, row_for
from ..terms.operators import OPERATORS, applied
from ..terms.symbols import BUILTINS as ON_SYMBOLS
from ..terms.symbols import TUPLES, Method, NotATerm, Symbol, build, field, negation, term_of
from ..terms.system import STATE_TYPES
from ..terms.terms import UNBOUNDED, Constant, Sort, Term, number, subterms
from . import objects
from .grammar import Node, ungrouped
from .lists import between, entries_of, listed
from .mistakes import Mistake
from .numbers import absolute, combined, extreme, joined, measured, raised, rounded
from .pieces import NUMBERS, Piece, of_wrong_kind, piece
from .reader import Indexed, Reader, rule, script
from .tokens import Token
from .vocabulary import BUILTINS, FUNCTIONS, Form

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
            made = _conjugate_of(r, node, made)
        if index:
            shown = script(index)
            shown = f"({shown})" if shown in ("10", "01") else shown  # λ_10 could be λ10.
            made = _indexed_by(r, node, made, index)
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
    """The row's arguments in their order. An exponent that is left out is 1, and a capacity None."""
    if (index and form.index is None) or (exponent and form.exponent is None):
        return None
    if (
        "(T{" in form.text
    ):  # As in solitons(T_M^k(u)), where the steps and the capacity are its own.
        return _steps_of(given[0]) if len(given) == 1 else None
    last = len(form.row.arguments) - 1
    filled: dict[int | None, Piece | int | None] = {last: None} if form.row.may_be_unbounded else {}
    filled |= {form.exponent: exponent or 1} | ({form.index: index} if index else {})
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


class _Arguments:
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
    given = _Arguments(r, nodes)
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


@rule("bare_builtin")
def _bare_builtin(_: Reader, node: Node, name: Token) -> Piece:
    return Piece(node, name.text, objects.constant(f"`{name.text}`", BUILTINS[name.text]))


@rule("builtin")
def _builtin(r: Reader, node: Node, token: Token, operand: Node) -> Piece:
    name, nodes = token.text, operand.nodes if operand.rule == "arguments" else [operand]
    if name in ("sum", "len", "all", "any") and [x.rule for x in nodes] in (
        ["generated"],
        ["generator"],
        ["list_of"],
    ):
        return r(node.like("folded", name, nodes[0], f"{name}({{}})"))
    given = _Arguments(r, nodes, name)
    made = (
        None
        if given.is_spread
        else _as_term(r, node, name + given.text, name, given.listed, given.named)
    )
    if made:
        return made
    term = given.passed_to(f"`{name}`", objects.constant("", BUILTINS[name]))
    if name in ("all", "any") and len(given.listed) == 1:
        test = partial(_of_conditions, BUILTINS[name])
        term = objects.call(
            f"`{name}` in this way", test, given.listed[0].as_object, sort=Sort.BOOLEAN
        )
    return Piece(node, name + given.text, term)


def _of_conditions(fold: Callable[[Any], bool], values: Any) -> bool:
    return fold([objects.truth(x, "each entry") for x in values])


@rule("binomial")
def _binomial(r: Reader, node: Node, *parts: Node) -> Piece:
    return _builtin(
        r, node, Token("BUILTIN", "binomial", node.place), node.like("arguments", *parts)
    )


def _as_term(
    r: Reader, node: Node, text: str, name: str, given: list[Piece], named: Mapping[str, Piece]
) -> Piece | None:
    """None where only Python can compute it."""
    are_numbers = bool(given) and all(x.sort in NUMBERS for x in given)
    if (
        name in ("min", "max")
        and len(given) == 1
        and given[0].sort in TUPLES
        and {*named} <= {"default"}
    ):
        if all(
            x.sort is Sort.INTEGER and x.below == 1 and x.term != UNBOUNDED for x in named.values()
        ):
            options = {key: x.value for key, x in named.items()}
            return piece(node, text, ON_SYMBOLS[name](Symbol(given[0].term), **options))
    if named or any(x.term == UNBOUNDED for x in given):
        return None
    match name, given:
        case (("len" | "sum"), [values]):
            return measured(r, node, text, name, values)
        case (("min" | "max"), [values]) if values.items and all(
            x.sort in NUMBERS for x in values.items
        ):
            return extreme(r, node, text, name, values.items)
        case (("min" | "max"), [_, _, *_]) if are_numbers:
            return extreme(r, node, text, name, given)
        case (("all" | "any"), [values]) if values.items is not None:
            tests = [piece(node, "", r.term(x, Sort.BOOLEAN)).value for x in values.items]
            return piece(node, text, joined(name == "all", tests))
        case (("all" | "any"), [values]) if values.sort is not Sort.OBJECT:
            raise of_wrong_kind(values, "a list of conditions")
        case "abs", [x]:
            return absolute(r, node, text, x)
        case (("floor" | "ceil"), [x]):
            return rounded(r, node, text, x, name == "ceil")
        case "int", [x] if are_numbers and x.below == 1:
            return r.number(x).at(node, text)
        case "bool", [x] if are_numbers or x.sort in TUPLES:
            size = x.value if are_numbers else ON_SYMBOLS["len"](x.value)
            return piece(node, text, size if x.sort is Sort.BOOLEAN else negation(size == 0))
        case "Fraction", [above, below]:
            return combined(r, node, text, above, "/", below)
        case "range", [*first, last] if are_numbers and len(first) < 2:
            return between(node, text, r.integer(first[0]) if first else 0, r.integer(last) - 1)
        case (("list" | "tuple"), [values]) if (items := entries_of(values)) is not None:
            return listed(node, text, items, "[]" if name == "list" else "()")
        case (("binomial" | "comb"), [n, k]) if are_numbers and k.is_constant and 1 <= k.value <= 4:
            if r.lowest(r.term(n, Sort.INTEGER)) >= 0:
                x = r.integer(n)
                return piece(
                    node,
                    text,
                    prod((x - j for j in range(1, k.value)), start=x),
                    factorial(k.value),
                )
        case "Rigging", [values] if values.items is not None:
            return piece(node, text, r.term(values, Sort.RIGGING))
        case _, [cells] if BUILTINS[name] is r.system.state_type and cells.node.rule in (
            "number",
            "string",
        ):
            digits = cells.node.children[0].text.strip("'\"")
            return piece(node, text, r.system.read(digits))
        case _ if BUILTINS[name] in STATE_TYPES and BUILTINS[name] is not r.system.state_type:
            raise node.mistake(f"{name} is no state of the system {r.system.name}; see --system")
    return None


@rule("attribute")
def _attribute(r: Reader, node: Node, base: Node, token: Token, arguments: Node | None) -> Piece:
    owner, name = r(base), token.text
    if name.startswith("_"):
        raise node.mistake("an attribute that begins with _ is not read")
    given = _Arguments(r, arguments.nodes if arguments else [])
    text = f"{owner.text}.{name}{given.text if arguments else ''}"
    try:
        found = field(Symbol(owner.term, owner.is_rows), name)
        if isinstance(found, Method) and arguments and not (given.named or given.is_spread):
            if len(given.listed) == len(OPERATORS[found.operator].arguments) - 1:
                if all(x.sort is Sort.INTEGER for x in given.listed):
                    term = found(*map(r.integer, given.listed)).term
                    return Piece(node, text, term, is_python=term.sort in TUPLES)
        if isinstance(found, Symbol) and not arguments:
            return Piece(node, text, found.term, is_rows=found.is_rows, is_python=not found.is_rows)
    except NotATerm:
        pass
    term: Term = objects.call(
        f"the attribute .{name}", partial(objects.method, name=name), owner.as_object
    )
    return Piece(node, text, given.passed_to("", term) if arguments else term)


@rule("entry")
def _entry(r: Reader, node: Node, base: Node, inside: Node) -> Piece:
    owner = r(base)
    if owner.sort in NUMBERS:
        raise node.mistake("only a list or a state has entries; to multiply, use parentheses")
    if inside.rule == "span":
        first, last = map(r, inside.children)
        if not first.is_constant or first.value != 1:
            raise node.mistake(
                "the first parts are written [1..k]; for others use a slice such as [1:3]"
            )
        return piece(
            node, f"{owner.text}[1..{last.text}]", operate(r, node, "first_parts", [owner, last])
        )
    if inside.rule == "slice":
        ends = [r(x) if x else None for x in inside.children]
        text = f"{owner.text}[{':'.join(x.text if x else '' for x in ends).removesuffix(':')}]"
        start, stop, step = ends
        from_start = not step and (not start or (start.is_constant and start.value == 0))
        if owner.sort is Sort.SEQUENCE and from_start and stop and stop.sort is Sort.INTEGER:
            if stop.below == 1 and stop.term != UNBOUNDED and r.lowest(stop.term) >= 0:
                return Piece(
                    node, text, build("first_parts", owner.term, stop.term).term, is_python=True
                )
        parts = (r.term(x, Sort.INTEGER) if x else UNBOUNDED for x in ends)
        return Piece(
            node, text, objects.call("a slice", lambda x, *y: x[slice(*y)], owner.as_object, *parts)
        )
    index = r(inside)
    text = f"{owner.text}[{index.text}]"
    if owner.sort in TUPLES or owner.sort is Sort.STATE:
        return piece(node, text, Symbol(owner.term)[r.integer(index)])
    if owner.is_rows:  # A row is its length, which has a term, and its rigging, which has none.
        length = piece(node, "", build("shape", owner.term)[r.integer(index)])
        rigging = objects.call(
            "the rigging of a row",
            lambda x, k: x[k][1],
            owner.term,
            r.term(index, Sort.INTEGER),
            sort=Sort.INTEGER,
        )
        return listed(node, text, [length, piece(node, "", rigging)], "()")
    if owner.items and owner.brackets != "{}" and index.is_constant:
        if -len(owner.items) <= index.value < len(owner.items):
            return owner.items[index.value].at(node, text)
    place = r.term(index, Sort.INTEGER)
    return Piece(
        node,
        text,
        objects.call("the entries of a value", lambda x, k: x[k], owner.as_object, place),
    )


@rule("conjugate")
def _conjugate(r: Reader, node: Node, parts: Node) -> Piece:
    return _conjugate_of(r, node, r(parts))


def _conjugate_of(r: Reader, node: Node, parts: Piece) -> Piece:
    return piece(node, f"{parts.text}′", operate(r, node, "conjugate", [parts]))


@rule("indexed")
def _indexed(r: Reader, node: Node, owner: Node, index: Node) -> Piece:
    return _indexed_by(r, node, r(owner), r(index))


def _indexed_by(r: Reader, node: Node, owner: Piece, index: Piece) -> Piece:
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
