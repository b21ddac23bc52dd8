"""The connectives. Only a condition can stand in one: a number is never true or false."""

from ..terms.symbols import build, choice, opposite
from ..terms.terms import Sort, Term
from .grammar import Node
from .numbers import joined, on_one_denominator
from .pieces import NUMBERS, Piece, piece
from .reader import Reader, rule


@rule("conjunction", "disjunction")
def _connected(r: Reader, node: Node, left: Node, right: Node) -> Piece:
    every = node.rule == "conjunction"
    holds = joined(every, [r.condition(left), r.condition(right)])
    return piece(node, f"{r.text(left)} {'and' if every else 'or'} {r.text(right)}", holds)


@rule("negated")
def _negated(r: Reader, node: Node, operand: Node) -> Piece:
    holds = opposite(r.condition(operand))
    return piece(node, f"not {r.text(operand)}", holds)


def _refuse_loose(*sides: Node) -> None:
    for side in sides:
        if side.rule in ("provided", "implies", "iff", "if_then"):
            raise side.mistake("use parentheses to say how much of the statement this governs")


@rule("implies", "if_then")
def _implies(r: Reader, node: Node, premise: Node, conclusion: Node) -> Piece:
    if node.rule == "implies":
        _refuse_loose(premise, conclusion)
        if "comparison" not in (premise.rule, conclusion.rule) and r(premise).sort is Sort.INTEGER:
            raise node.mistake("this reads as `implies`, between two numbers; ≥ is written >=")
    elif conclusion.rule in ("iff", "provided"):
        _refuse_loose(conclusion)
    holds = joined(False, [opposite(r.condition(premise)), r.condition(conclusion)])
    then = r.text(conclusion)
    then = f"({then})" if conclusion.rule in ("implies", "if_then") else then
    return piece(node, f"{r.text(premise)} ⇒ {then}", holds)


@rule("provided")
def _provided(r: Reader, node: Node, conclusion: Node, premise: Node) -> Piece:
    if conclusion.rule == "conjunction" or any(
        x.rule == "conjunction" for x in conclusion.nodes if conclusion.rule == "disjunction"
    ):
        raise conclusion.mistake("write (A and B) if C, or A and (B if C)")
    return _implies(r, node.like("if_then"), premise, conclusion)


@rule("iff")
def _iff(r: Reader, node: Node, left: Node, right: Node) -> Piece:
    _refuse_loose(left, right)
    holds = r.condition(left) == r.condition(right)
    return piece(node, f"{r.text(left)} ⇔ {r.text(right)}", holds)


@rule("choice")
def _choice(r: Reader, node: Node, first: Node, test: Node, second: Node) -> Piece:
    then, holds, otherwise = r(first), r.condition(test), r(second)
    text = f"{then.text} if {r.text(test)} else {otherwise.text}"
    if type(holds) is bool:
        return (then if holds else otherwise).at(node, text)
    if then.sort is otherwise.sort is Sort.BOOLEAN:
        return piece(node, text, choice(holds, then.value, otherwise.value))
    if {then.sort, otherwise.sort} <= {*NUMBERS}:
        values, common = on_one_denominator([r.number(then), r.number(otherwise)])
        return piece(node, text, build("choose", holds, *values), common)
    if then.sort is otherwise.sort is not Sort.OBJECT and not (then.is_rows or otherwise.is_rows):
        return piece(node, text, Term("choose", then.sort, (holds.term, then.term, otherwise.term)))
    return piece(
        node, text, Term("choose", Sort.OBJECT, (holds.term, then.as_object, otherwise.as_object))
    )
