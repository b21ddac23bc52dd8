"""Writes relations, logic and bounded quantifiers as Python. `expressions` has the rest."""

from lark import Token, Tree

from ..terms.terms import Sort
from .expressions import LISTS, Expressions, Piece, a_kind, is_printed, is_product_by
from .grammar import Node, mistake, sign, trees


class Translation(Expressions):
    def condition(self, node: Node) -> str:
        piece = self(node)
        if piece.sort not in (None, Sort.BOOLEAN):
            raise mistake(node, f"this must be True or False, and it is {a_kind(piece.sort)}")
        return piece.python

    # Relations.

    def _comparison(self, node: Node, *parts: Node) -> Piece:
        links = [
            self._link(Tree("comparison", [*parts[n : n + 3]], node.meta))
            for n in range(0, len(parts) - 1, 2)
        ]
        # Python chains comparisons itself, and then refuses `a = b & c = d`.
        if all(len(link) == 3 for link in links):
            chain = [links[0][0], *(text for link in links for text in link[1:])]
            return Piece(" ".join(chain), Sort.BOOLEAN)
        return Piece(f"({' and '.join(map(' '.join, links))})", Sort.BOOLEAN)

    def _link(self, node: Node) -> list[str]:
        """The two sides with Python's sign between them, or else one whole condition."""
        left, relation, right = trees(node)
        (typed,) = relation.children
        assert isinstance(typed, Token)
        between = sign(typed)
        if right.data == "family" and between in ("in", "not in"):
            return [f"{'not ' * (between != 'in')}{self._membership(node)}"]
        if between == "⊂":
            return [str(self._in_notation(node) or self._subset(node, left, right))]
        if between == "≡":
            raise mistake(relation, "≡ needs a modulus, as in a ≡ b (mod 2)")
        if is_product_by(right, "mod") and not is_product_by(left, "mod", "%"):
            raise mistake(node, "write a ≡ b (mod 2) for a congruence, or a = b % 2")
        _refuse_interval(typed, right)
        if between in ("==", "!="):
            return [self._side(left, right), between, self._side(right, left)]
        if between in ("<", ">", "<=", ">="):
            for side in (left, right):
                if self(side).sort is Sort.STATE or (is_printed(side) and self(side).sort):
                    self._integer(side)
        return [str(self(left)), between, str(self(right))]

    def _side(self, node: Node, other: Node) -> str:
        sort, piece = self(other).sort, self(node)
        if sort in LISTS and node.data == "group" and piece.sort is Sort.INTEGER:
            return f"{piece.python[:-1]},)"  # A sequence of one entry, (2).
        is_digits = other.data == "number" and piece.sort is Sort.STATE
        later = node.meta.start_pos > other.meta.start_pos or node.data == "number"
        return self.as_kind(node, sort).python if later and not is_digits else piece.python

    def _membership(self, node: Node) -> Piece:
        left, relation, family = trees(node)
        inside = Tree("relation", [Token("IN", "in")], relation.meta)
        if family.children[0] == "WORDS":
            return Piece(f"(balls({self.as_kind(left, Sort.STATE)}) >= 0)")  # If it has a value.
        if piece := self._in_notation(Tree("comparison", [left, inside, family], node.meta)):
            return piece
        raise mistake(family, "only U and Ũ have levels")

    def holds_u(self, family: Node) -> str:
        sides = [Tree("implied", [], family.meta), Tree("relation", [], family.meta), family]
        return self._membership(Tree("comparison", [*sides], family.meta)).python

    def _subset(self, node: Node, left: Node, right: Node) -> Piece:
        if self(left).sort is Sort.SITES or self(left).sort is Sort.ARCS or right.data == "braces":
            return Piece(f"all(_entry in {self(right)} for _entry in {self(left)})")
        raise mistake(node, "entries may repeat here; write set(a) <= set(b) to disregard that")

    def _congruence(self, node: Node, a: Node, relation: Node, b: Node, modulus: Node) -> Piece:
        between = {"≡": "==", "==": "==", "!=": "!="}.get(sign(relation.children[0]))  # type: ignore[arg-type]
        if between is None:
            raise mistake(relation, "a modulus goes with ≡, = or ≠")
        sides = (f"({self._integer(x)}) % ({self._integer(modulus)})" for x in (a, b))
        return Piece(f" {between} ".join(sides), Sort.BOOLEAN)

    def _has_parity(self, node: Node, number: Node, parity: Node) -> Piece:
        rest = int(str(parity.children[0]).endswith("odd"))
        return Piece(f"({self._integer(number)}) % 2 == {rest}", Sort.BOOLEAN)

    def _divides(self, node: Node, divisor: Node, number: Node) -> Piece:
        a, b = self._integer(divisor), self._integer(number)
        # Only 0 is a multiple of 0.
        return Piece(f"(({b}) % ({a}) == 0 if ({a}) != 0 else ({b}) == 0)", Sort.BOOLEAN)

    # Logic.

    def _implies(self, node: Node, premise: Node, conclusion: Node) -> Piece:
        if self(premise).sort is self(conclusion).sort is Sort.INTEGER:
            raise mistake(node, "this reads as `implies`, between two numbers; ≥ is written >=")
        return Piece(
            f"(not ({self.condition(premise)}) or ({self.condition(conclusion)}))", Sort.BOOLEAN
        )

    _if_then = _implies

    def _choice(self, node: Node, value: Node, test: Node, otherwise: Node | None) -> Piece:
        if otherwise is None:
            return self._implies(node, test, value)
        sort = self(value).sort if self(value).sort is self(otherwise).sort else None
        return Piece(f"{self(value)} if {self(test)} else {self(otherwise)}", sort)

    def _iff(self, node: Node, *sides: Node) -> Piece:
        return Piece(" == ".join(f"bool({self.condition(x)})" for x in sides), Sort.BOOLEAN)

    def _some(self, node: Node, member: Node, body: Node) -> Piece:
        return Piece(f"any(({self.condition(body)}) {self(member)})", Sort.BOOLEAN)

    def _every(self, node: Node, conditions: Node, body: Node) -> Piece:
        return self.for_each(trees(conditions), body)

    def for_each(self, conditions: list[Node], body: Node) -> Piece:
        """A bounded quantifier, as in `forall j in ρ10(u), j > 0: ...`."""
        if not looped_name(conditions[0]):
            raise mistake(conditions[0], "a `forall` over all integers must stand at the front")
        for _, relation, values in map(trees, filter(looped_name, conditions)):
            _refuse_interval(str(relation.children[0]), values)
        clauses = [
            f"for {name} in ({self(trees(x)[2])})"
            if (name := looped_name(x))
            else f"if ({self.condition(x)})"
            for x in conditions
        ]
        return Piece(f"all(({self.condition(body)}) {' '.join(clauses)})", Sort.BOOLEAN)


def _refuse_interval(relation: str, values: Node) -> None:
    """After Python's own `in`, [a, b] and (a, b) are Python's."""
    if relation in ("∈", "∉", "∊", r"\in", r"\notin") and values.data in ("list", "tuple"):
        ends = [y for x in trees(values) for y in (trees(x) if x.data == "elements" else [x])]
        if len(ends) == 2 and not any(end.data in ("list", "tuple", "braces") for end in ends):
            raise mistake(values, "write a ≤ x ≤ b for an interval, or {a, b} for two values")


def looped_name(condition: Node) -> str:
    """The j of `j ∈ ρ10(u)`."""
    match condition:
        case Tree("comparison", [Tree("name", [name]), Tree(_, [Token("IN")]), Tree(kind)]):
            return str(name) if kind != "family" and name != "u" else ""
    return ""
