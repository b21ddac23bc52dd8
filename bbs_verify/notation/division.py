"""Exact division in a conjecture: `comaj(u) ≥ asc(u)·(asc(u) − 1)/2`.

Python's `/` rounds to a float, and is no term. So a comparison is multiplied through by its
constant denominators. Any other quotient becomes a `Fraction`. A decimal and a negative power are
quotients too.
"""

import ast
from fractions import Fraction
from math import isfinite, lcm

_ORDERS = (ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE)

POWER = "def _power(x, n): return (x if n >= 0 else Fraction(x)) ** n\n"
"""Must stand beside an expression that has been made exact."""


def exact(expression: str) -> str:
    """
    >>> exact("asc(u) <= length(u) / 2 + 1"), exact("floor(k / 2) < k / M")
    ('2 * asc(u) <= length(u) + 2 * 1', 'k // 2 < Fraction(k) / M')
    """
    tree = ast.parse(f"({expression}\n)", mode="eval")
    if not any(map(_may_be_inexact, ast.walk(tree))):
        return expression
    return ast.unparse(_Exact().visit(_Decimals().visit(tree)))


def _may_be_inexact(node: ast.AST) -> bool:
    match node:
        case ast.BinOp(_, ast.Pow(), exponent):
            return not isinstance(exponent, ast.Constant)
        case ast.Constant(float(value)):
            return isfinite(value)
    return isinstance(node, ast.Div)


class _Decimals(ast.NodeTransformer):
    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if not _may_be_inexact(node):
            return node
        above, below = map(ast.Constant, Fraction(repr(node.value)).as_integer_ratio())
        return above if below.value == 1 else ast.BinOp(above, ast.Div(), below)


class _Exact(ast.NodeTransformer):
    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        if all(isinstance(relation, _ORDERS) for relation in node.ops):
            sides = [_fraction(side) for side in (node.left, *node.comparators)]
            common = lcm(*(below for _, below in sides))
            node.left, *node.comparators = (_times(common // below, x) for x, below in sides)
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node:
            case ast.Call(ast.Name("floor" | "ceil" as name), [argument], []):
                above, below = _fraction(argument)
                if name == "ceil" and below > 1:
                    above = ast.UnaryOp(ast.USub(), above)
                    return ast.UnaryOp(ast.USub(), self._floor(above, below))
                if below > 1:
                    return self._floor(above, below)
        return self.generic_visit(node)

    def _floor(self, above: ast.expr, below: int) -> ast.expr:
        return ast.BinOp(self.visit(above), ast.FloorDiv(), ast.Constant(below))

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, ast.Div):
            node.left = ast.Call(ast.Name("Fraction"), [node.left], [])
        elif _may_be_inexact(node):
            return ast.Call(ast.Name("_power"), [node.left, node.right], [])
        return node


def _fraction(node: ast.expr) -> tuple[ast.expr, int]:
    """A numerator, and a positive denominator."""
    match node:
        case ast.BinOp(left, ast.Div(), ast.Constant(int(divisor))) if divisor > 0:
            above, below = _fraction(left)
            return above, below * divisor
        case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() as operation, right):
            (a, below_a), (b, below_b) = _fraction(left), _fraction(right)
            if isinstance(operation, ast.Mult):
                return ast.BinOp(a, operation, b), below_a * below_b
            common = lcm(below_a, below_b)
            a, b = _times(common // below_a, a), _times(common // below_b, b)
            return ast.BinOp(a, operation, b), common
    return node, 1


def _times(factor: int, node: ast.expr) -> ast.expr:
    return node if factor == 1 else ast.BinOp(ast.Constant(factor), ast.Mult(), node)
