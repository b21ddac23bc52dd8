"""Writes an expression as Python. The grammar has its precedence, so most nodes only change signs.

Each piece carries its kind where that is known. The kind settles what a sign means, as for |x|,
and a piece of the wrong kind is reported at its place.
"""

import difflib
import re
from collections.abc import Callable, Collection
from typing import Any, NamedTuple

from lark import Token, Tree

from ..terms.operators import OPERATORS
from ..terms.terms import Sort
from .grammar import Node, mistake, sign, trees
from .names import BUILTINS, FUNCTIONS, Mistake, free_names
from .patterns import Arguments, Pattern, matches, rows_with, ungrouped, usage
from .spellings import SYMBOLS

LISTS = (Sort.SEQUENCE, Sort.RIGGING, Sort.SITES)
_SCALARS = (Sort.INTEGER, Sort.BOOLEAN, Sort.STATE)
_OF_BUILTINS = {"State": Sort.STATE, "Rigging": Sort.RIGGING}
_OF_BUILTINS |= dict.fromkeys(("all", "any", "bool"), Sort.BOOLEAN)
_OF_BUILTINS |= dict.fromkeys(("abs", "int", "len"), Sort.INTEGER)
_OF_FIELDS = dict.fromkeys(("lam", "mu", "soliton_content"), Sort.SEQUENCE)

_PARTS = {"λ": "asc(phi01({}, ({}) - 1))", "λ10": "des(phi10({}, ({}) - 1))"}
"""The definitions of λ_i and λ10_i."""

_AS_IN_PYTHON: dict[str, tuple[str, str, Sort | None]] = {
    "disjunction": ("{}", " or ", Sort.BOOLEAN),
    "conjunction": ("{}", " and ", Sort.BOOLEAN),
    "negated": ("not {}", "", Sort.BOOLEAN),
    "string": ("{}", "", None),
    "implied": ("u{}", "", Sort.STATE),
    "infinity": ("None{}", "", None),
    "list": ("[{}]", "", None),
    "generator": ("({})", " ", None),
    "list_of": ("[{}]", " ", None),
    "set_of": ("{{{}}}", " ", None),
    "generated": ("{}", " ", None),
    "elements": ("{}", ", ", None),
    "arguments": ("{}", ", ", None),
    "targets": ("{}", ", ", None),
    "starred": ("*{}", "", None),
    "loop": ("for {}", " in ", None),
    "member": ("for {}", " in ", None),
    "filter": ("if {}", "", None),
    "bitwise": ("{}", " ", None),
    "floor": ("floor({})", "", Sort.INTEGER),
    "ceiling": ("ceil({})", "", Sort.INTEGER),
}
"""For each such rule: what surrounds its children, what stands between them, and its kind."""


class Piece(NamedTuple):
    python: str
    sort: Sort | None = None
    after_minus: str = ""
    """Of −a·b, the product. The reports print −(a·b) so, and Python would read (−a)·b."""

    def __str__(self) -> str:
        return self.python


class Expressions:
    """Call it on any node of the tree. The method `_x` translates the grammar's rule x."""

    def __init__(self, tree: Node, parameters: Collection[str], bound: Collection[str]) -> None:
        """`bound` are the variables of comprehensions, sums and bounded quantifiers."""
        self._parameters, self._bound = parameters, bound
        self._done: dict[int, tuple[Node, Piece | Mistake]] = {}
        for node in tree.iter_subtrees():  # The leaves first, so that no recursion goes deep.
            self._attempt(node)

    def __call__(self, node: Node) -> Piece:
        if isinstance(piece := self._attempt(node), Mistake):
            raise piece
        return piece

    def _attempt(self, node: Node) -> Piece | Mistake:
        if id(node) not in self._done:
            try:
                self._done[id(node)] = node, self._translate(node)
            except Mistake as found:
                self._done[id(node)] = node, found
        return self._done[id(node)][1]

    def _translate(self, node: Node) -> Piece:
        if node.data in _AS_IN_PYTHON:
            around, between, sort = _AS_IN_PYTHON[node.data]
            parts = (str(self(x) if isinstance(x, Tree) else x) for x in node.children)
            return Piece(around.format(between.join(parts)), sort)
        method: Callable[..., Piece] | None = getattr(self, f"_{node.data}", None)
        # A part such as `operator` has no value of its own. Its parent looks inside it.
        return method(node, *node.children) if method else Piece("")

    def as_kind(self, node: Node, sort: Sort | None) -> Piece:
        """Digits stand for a state where one is needed."""
        piece = self(node)
        if sort is Sort.STATE and (cells := re.fullmatch(r"""["']?([01]+)["']?""", piece.python)):
            return Piece(f"State({cells[1]!r})", sort)
        alike = any({piece.sort, sort} <= {*kin} for kin in (LISTS, (Sort.INTEGER, Sort.BOOLEAN)))
        if piece.sort and sort and piece.sort is not sort and not alike:
            hint = "; the one state is u" if node.data == "name" and sort is Sort.STATE else ""
            raise mistake(
                node, f"this is {a_kind(piece.sort)}, where {a_kind(sort)} is needed{hint}"
            )
        return piece

    def _integer(self, node: Node) -> str:
        braced = node.data == "braces" and len(trees(node)) == 1 and trees(trees(node)[0])
        if braced and len(braced) == 1:  # LaTeX's x^{2}.
            return f"({self._integer(braced[0])})"
        return self.as_kind(node, Sort.INTEGER).python

    # Leaves and brackets.

    def _name(self, node: Node, name: Token) -> Piece:
        if name in self._bound or name == "None":
            return Piece(name)
        if name == "u":
            return Piece(name, Sort.STATE)
        if name in self._parameters:
            return Piece(name, Sort.INTEGER)
        if name.capitalize() in ("True", "False"):
            return Piece(name.capitalize(), Sort.BOOLEAN)
        raise mistake(node, f"unknown name {name}; {_hint(name)}")

    def _number(self, node: Node, digits: Token) -> Piece:
        if re.fullmatch("0[01]+", digits):
            return Piece(f"State({str(digits)!r})", Sort.STATE)
        if re.fullmatch("0[0-9]+", digits):
            raise mistake(node, "a number has no leading 0, and a state has only the cells 0 and 1")
        return Piece(digits, Sort.INTEGER)

    def _group(self, node: Node, inside: Node) -> Piece:
        return Piece(f"({self(inside)})", self(inside).sort)

    def _tuple(self, node: Node, *parts: Node) -> Piece:
        return Piece(f"({', '.join(str(self(x)) for x in parts)}{',' * (len(parts) == 1)})")

    def _braces(self, node: Node, elements: Node | None = None) -> Piece:
        return Piece(f"{{{self(elements)}}}" if elements else "()")

    def _family(self, node: Node, *_: object) -> Piece:
        raise mistake(node, "a set of states can only follow ∈, as in T(u) ∈ U⁺")

    # Python's calls, attributes and subscripts.

    def _target(self, node: Node, name: Node | Token) -> Piece:
        return Piece(f"({self(name)})" if isinstance(name, Tree) else name)

    def _function(self, node: Node, names: Node | None, body: Node) -> Piece:
        return Piece(f"lambda {self(names) if names else ''}: {self(body)}")

    def _keyword(self, node: Node, name: Token, value: Node) -> Piece:
        function = value.children[0].children[0] if value.data == "applied" else ""  # type: ignore[union-attr]
        passed_on = name == "key" and function in FUNCTIONS
        return Piece(f"{name}={function if passed_on else self(value)}")

    def _builtin(self, node: Node, name: Token, arguments: Node | None) -> Piece:
        if arguments is None:
            return Piece(name)
        if (
            name == "State"
            and len(arguments.children) == 1
            and trees(arguments)[0].data == "number"
        ):
            return self.as_kind(trees(arguments)[0], Sort.STATE)
        sort = _OF_BUILTINS.get(name)
        if name in ("min", "max") and {self(x).sort for x in trees(arguments)} == {Sort.INTEGER}:
            sort = Sort.INTEGER
        return Piece(f"{name}({self(arguments)})", sort)

    def _attribute(self, node: Node, owner: Node, name: Token, arguments: Node | None) -> Piece:
        if arguments:
            return Piece(f"{self(owner)}.{name}({self(arguments)})")
        return Piece(f"{self(owner)}.{name}", _OF_FIELDS.get(name))

    def _entry(self, node: Node, owner: Node, index: Node) -> Piece:
        single = index.data != "slice" and self(owner).sort in (*LISTS, Sort.STATE)
        return Piece(f"{self(owner)}[{self(index)}]", Sort.INTEGER if single else None)

    def _slice(self, node: Node, *ends: Node | None) -> Piece:
        return Piece(":".join(str(self(end)) if end else "" for end in ends))

    # Operators.

    def _in_notation(self, node: Node) -> Piece | None:
        """By the first row whose notation fits and whose kinds do."""
        refusals = []
        for pattern, arguments in matches(node):
            try:
                return self._row(pattern, arguments)
            except Mistake as refusal:
                refusals.append(refusal)
        if refusals:
            raise refusals[0]
        return None

    def _row(self, pattern: Pattern, arguments: Arguments) -> Piece:
        written = []
        for given, sort in zip(arguments, pattern.row.arguments, strict=True):
            if not isinstance(given, Tree):
                written.append(str(given))
            elif pattern.row.name == "shape" and self(given).sort is Sort.STATE:
                written.append(f"scatter({self(given)})")  # μ(u), the soliton content.
            else:
                written.append(self.as_kind(given, sort).python)
        python = pattern.python
        if pattern.row.name == "after" and re.fullmatch(r"-\d+", written[1]):
            python = python.replace("after", "solve")  # T^-1 goes back in time.
        return Piece(python.format(*written), pattern.row.result)

    def _applied(self, node: Node, operator: Node, arguments: Node) -> Piece:
        name, index, exponent = operator.children
        assert isinstance(name, Token)
        for argument in trees(arguments):
            match argument:
                case Tree("comparison", [Tree("name", [word]), Tree(_, ["="]), _]):
                    raise mistake(argument, f"{name} has no option {word}; give the value alone")
        as_python = any(x.data in ("keyword", "starred") for x in trees(arguments))
        as_python |= arguments.data == "generated"
        if not as_python and (piece := self._in_notation(node)):
            return piece
        rows = rows_with(SYMBOLS[name])
        if index is None and exponent is None:
            functions = [p.row.name for p in rows if p.row.name in FUNCTIONS]
            if name in FUNCTIONS:
                return self._call(name, arguments)
            # T(u, 2) could be T_2(u) or T²(u), but κ(u, 2) has one meaning.
            if functions and (as_python or len(rows) == 1 < len(arguments.children)):
                return self._call(functions[0], arguments)
        if isinstance(exponent, Tree) and not any(":^" in pattern.row.text for pattern in rows):
            base = _with_scripts(node, index)  # λ_i² and asc²(u) are powers of numbers.
            return Piece(f"({self._integer(base)} ** ({self._integer(exponent)}))", Sort.INTEGER)
        if isinstance(index, Tree) and rows and rows[0].row.result is Sort.SEQUENCE:
            return self._indexed(node, _with_scripts(node, None), index)
        forms = " or ".join(usage(pattern.row) for pattern in rows) or f"{name}(…)"
        raise mistake(node, f"{name} is written {forms}")

    def _call(self, function: str, arguments: Node) -> Piece:
        row, given = OPERATORS.get(function), trees(arguments)
        if row is None or arguments.data == "generated" or not given:
            return Piece(f"{function}({self(arguments)})", row.result if row else None)
        written = [self.as_kind(given[0], row.arguments[0]), *map(self, given[1:])]
        return Piece(f"{function}({', '.join(map(str, written))})", row.result)

    def _indexed(self, node: Node, owner: Node, index: Node) -> Piece:
        if self(owner).sort is Sort.SEQUENCE:
            # As in the paper, λ_1 is the first part, and the parts after the last are 0.
            parts, i = self(owner), self._integer(index)
            symbol = trees(owner)[0].children[0] if owner.data == "applied" else ""
            if definition := _PARTS.get(SYMBOLS.get(str(symbol), "")):
                state = self.as_kind(trees(trees(owner)[1])[0], Sort.STATE)
                return Piece(definition.format(state, i), Sort.INTEGER)
            sums = (f"sum(first_parts({parts}, {count}))" for count in (i, f"({i}) - 1"))
            return Piece(f"({' - '.join(sums)})", Sort.INTEGER)
        if self(owner).sort is None or not (piece := self._in_notation(node)):
            raise mistake(node, "only a state or a partition has an index; write x[0] for an entry")
        return piece

    def _parts(self, node: Node, *_: Node) -> Piece:
        if piece := self._in_notation(node):
            return piece
        raise mistake(
            node, "the first parts are written [1..k]; for others use a slice such as [1:3]"
        )

    def _conjugate(self, node: Node, parts: Node) -> Piece:
        return Piece(f"conjugate({self.as_kind(parts, Sort.SEQUENCE)})", Sort.SEQUENCE)

    # Sizes and sums.

    def _collection(self, node: Node) -> Piece:
        if (sort := self(node).sort) in _SCALARS:
            hint = "; write balls(u) or length(u)" if sort is Sort.STATE else "; try Σ_j μ_j"
            raise mistake(
                node, f"this is {a_kind(sort)}, which has no entries to count or add{hint}"
            )
        return self(node)

    def _size(self, node: Node, operand: Node) -> Piece:
        return Piece(f"len({self._collection(operand)})", Sort.INTEGER)

    def _total(self, node: Node, operand: Node) -> Piece:
        return Piece(f"sum({self._collection(operand)})", Sort.INTEGER)

    def _bars(self, node: Node, inside: Node) -> Piece:
        meanings = {Sort.INTEGER: "abs", Sort.SEQUENCE: "sum", Sort.SITES: "len", Sort.ARCS: "len"}
        if (sort := self(inside).sort) not in meanings:
            advice = "#x for a number of entries, Σ x for their sum, abs(x), or balls(u)"
            raise mistake(node, f"|…| has several meanings here; write {advice}")
        assert sort
        return Piece(f"{meanings[sort]}({self(inside)})", Sort.INTEGER)

    def _sum_over(self, node: Node, member: Node, summand: Node) -> Piece:
        return Piece(f"sum({self(summand)} {self(member)})", Sort.INTEGER)

    def _sum_of_parts(self, node: Node, name: Node, summand: Node) -> Piece:
        """Σ_j min(L, μ_j) runs over the parts of μ."""
        index, python, owners = Tree("name", name.children), self(summand).python, set()
        for part in summand.iter_subtrees():
            match part:
                case Tree("indexed", [Tree() as owner, Tree() as i]) if i == index:
                    pass
                case Tree("applied", [Tree(_, [_, Tree() as i, _]), _]) if i == index:
                    owner = _with_scripts(part, None)
                case _:
                    continue
            if self(owner).sort is Sort.SEQUENCE:
                owners.add(self(owner).python)
                python = python.replace(self._indexed(part, owner, i).python, "_part")
        if len(owners) != 1 or self(name).python in free_names(python):
            raise mistake(node, "say what the sum runs over, as in Σ_{i=1}^L or Σ_{j ∈ ρ10(u)}")
        return Piece(f"sum({python} for _part in {owners.pop()})", Sort.INTEGER)

    def _of_sets(self, node: Node, left: Node, between: Token, right: Node) -> Piece:
        for side in (left, right):
            if self(side).sort not in (Sort.SITES, Sort.ARCS, None):
                raise mistake(side, f"{between} is for sets, and this is {a_kind(self(side).sort)}")
        join = "|" if sign(between) == "∪" else "&"
        return Piece(f"(set({self(left)}) {join} set({self(right)}))")

    def _sum_between(self, node: Node, name: Node, first: Node, last: Node, term: Node) -> Piece:
        values = f"range({self._integer(first)}, ({self._integer(last)}) + 1)"
        return Piece(f"sum({self(term)} for {self(name)} in {values})", Sort.INTEGER)

    # Arithmetic.

    def _sum(self, node: Node, left: Node, plus: Token, right: Node) -> Piece:
        if is_product_by(left, "mod") or is_product_by(right, "mod"):
            raise mistake(node, "use parentheses to say how much of this sum `mod` applies to")
        if Sort.SEQUENCE in (self(left).sort, self(right).sort) and plus == "+":
            printed = [is_printed(side) and self(side).sort for side in (left, right)]
            if printed == [Sort.SEQUENCE] * 2 and (piece := self._in_notation(node)):
                return piece
            if Sort.SEQUENCE in printed:
                advice = "add_parts(a, b) to add entry by entry, or [*a, *b] to join them"
                raise mistake(node, f"+ has two meanings here; write {advice}")
        return self._arithmetic(left, sign(plus), right)

    def _arithmetic(self, left: Node, between: str, right: Node) -> Piece:
        for side in (left, right):
            # To Python, 2·λ(u) is λ(u) twice over.
            repeated = between == "*" and is_printed(side) and self(side).sort in LISTS
            if self(side).sort is Sort.STATE or repeated:
                self._integer(side)
        numbers = {self(left).sort, self(right).sort} <= {Sort.INTEGER, Sort.BOOLEAN}
        if between == "*" and numbers and self(left).after_minus:
            product = f"{self(left).after_minus} * {self(right)}"
            return Piece(f"-({product})", Sort.INTEGER, product)
        return Piece(f"{self(left)} {between} {self(right)}", Sort.INTEGER if numbers else None)

    def _product(self, node: Node, left: Node, times: Token, right: Node) -> Piece:
        return self._arithmetic(left, sign(times).replace("mod", "%"), right)

    def _juxtaposed(self, node: Node, left: Node, right: Node) -> Piece:
        """2k, k(k + 1) and k balls(u) are products."""
        if ungrouped(left).data == "function" and right.data in ("group", "tuple"):
            return Piece(f"{self(left)}{self(right)}")
        self(left), self(right)  # An unknown name is the likelier mistake.
        if is_product_by(left, "/", "//", "%", "mod"):
            raise mistake(node, "use parentheses to say whether the last factor is in the divisor")
        if self(right).sort is Sort.BOOLEAN:
            raise mistake(right, "write `for` before a condition, or · to multiply by it")
        if right.data in ("number", "string", "tuple", "braces", "generator", "infinity"):
            raise mistake(right, "a sign such as ·, + or = is missing before this")
        if left.data == "builtin" and not trees(left):
            raise mistake(node, f"write {self(left)}(…), with parentheses")
        self._integer(left), self._integer(right)
        return self._arithmetic(left, "*", right)

    def _signed(self, node: Node, minus: Token, operand: Node) -> Piece:
        piece = self(operand)
        return Piece(f"{sign(minus)}{piece}", piece.sort, piece.python * (minus == "−"))

    def _power(self, node: Node, base: Node, exponent: Node) -> Piece:
        if self(base).sort is self(exponent).sort is Sort.BOOLEAN:  # Python's exclusive or.
            return Piece(f"({self(base)} ^ {self(exponent)})", Sort.BOOLEAN)
        # The reports print (Σ x)² as Σ x², with a ² that takes one character.
        if base.data == "total" and node.meta.end_pos - base.meta.end_pos > 1:
            raise mistake(node, "write (Σ x)^2, or sum(j^2 for j in x)")
        return Piece(f"{self._integer(base)} ** {self._integer(exponent)}", Sort.INTEGER)


def _hint(name: str) -> str:
    nearest = difflib.get_close_matches(name, [*SYMBOLS, *BUILTINS], 1) * (len(name) > 2)
    if name == "N":
        nearest = ["length(u)"]
    elif numbered := re.fullmatch(r"(\D+)(\d+)", name):
        nearest += [f"{numbered[1]}_{numbered[2]}"] * (numbered[1] == "T")
    elif not name.isascii():
        nearest += [symbol for symbol in SYMBOLS if symbol.startswith(name)]
    if nearest:
        return f"did you mean {' or '.join(nearest[:2])}?"
    return f"the state is u, and `forall {name}:` in front makes {name} an integer"


def _with_scripts(applied: Node, index: Node | Token | None) -> Node:
    """The same with this index, which may be None, and with no exponent."""
    operator, arguments = trees(applied)
    children: list[Any] = [operator.children[0], index, None]
    return Tree("applied", [Tree("operator", children, operator.meta), arguments], applied.meta)


def is_product_by(node: Node, *signs: str) -> bool:
    return node.data == "product" and sign(node.children[1]) in signs  # type: ignore[arg-type]


def is_printed(node: Node) -> bool:
    """Not Python's own, such as `block_lengths(u)` or `.lam`, to which `+` means joining."""
    node = ungrouped(node)
    if node.data in ("sum", "parts"):
        return is_printed(trees(node)[0]) or node.data == "parts"
    name = trees(node)[0].children[0] if node.data == "applied" else None
    return isinstance(name, str) and (name == SYMBOLS[name] or name not in FUNCTIONS)


def a_kind(sort: Sort | None) -> str:
    assert sort
    return f"{'an' if sort is Sort.INTEGER else 'a'} {sort.value}"
