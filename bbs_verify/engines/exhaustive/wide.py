"""Teaches numba integers of 128 and 256 bits, and the primitives of `packed.words` at any width.

LLVM, which numba compiles with, has integers of any width, so each operation is one or a few of
its instructions. A wide word is a type of its own, with no conversion to or from numba's integers.
A kernel that would cut one short therefore fails to compile.
"""

import operator
from collections.abc import Callable, Sequence
from functools import cache

from llvmlite import ir
from numba import types
from numba.core.base import BaseContext
from numba.core.cgutils import get_or_insert_function
from numba.core.typing import Signature
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from ...systems.line.packed import words

_INT64 = ir.IntType(64)

Emit = Callable[..., ir.Value]
"""Given a builder and the operands, writes LLVM's instructions and returns their result."""


class Wide(types.Type):  # type: ignore[misc]
    def __init__(self, width: int) -> None:
        self.width = width
        super().__init__(name=f"word{width}")


class _WideModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: object, wide: Wide) -> None:
        super().__init__(manager, wide, ir.IntType(wide.width))


register_model(Wide)(_WideModel)


def _resized(builder: ir.IRBuilder, value: ir.Value, width: int) -> ir.Value:
    resize = builder.sext if value.type.width <= width else builder.trunc
    return resize(value, ir.IntType(width))


def _teach(function: object, emit: Emit, *, unary: bool, truth: bool = False) -> None:
    """Let numba compile `function`, such as `operator.and_`, on a wide word.

    A second operand is a word of the same width, or an integer. The result is a word, or with
    `truth` a bool.
    """

    def result(x: types.Type, y: types.Type = types.int64) -> types.Type | None:
        if isinstance(x, Wide) and (y == x or isinstance(y, types.Integer)):
            return types.boolean if truth else x
        return None

    def lower(
        context: BaseContext,
        builder: ir.IRBuilder,
        signature: Signature,
        values: Sequence[ir.Value],
    ) -> ir.Value:
        operands = [values[0]]
        if not unary:
            y, kind = values[1], signature.args[1]
            y = y if isinstance(kind, Wide) else context.cast(builder, y, kind, types.int64)
            operands.append(_resized(builder, y, values[0].type.width))
        return emit(builder, *operands)

    typer = (lambda x: result(x)) if unary else (lambda x, y: result(x, y))
    type_callable(function)(lambda context: typer)
    for others in [()] if unary else [(Wide,), (types.Integer,)]:
        lower_builtin(function, Wide, *others)(lower)


def _teach_operators() -> None:
    binary = {"and": "and_", "or": "or_", "xor": "xor", "add": "add", "sub": "sub"}
    for name, instruction in (binary | {"lshift": "shl", "rshift": "ashr"}).items():
        for function in (getattr(operator, f"__{name}__"), getattr(operator, f"__i{name}__")):
            _teach(function, getattr(ir.IRBuilder, instruction), unary=False)
    _teach(operator.invert, ir.IRBuilder.not_, unary=True)
    _teach(operator.neg, ir.IRBuilder.neg, unary=True)
    _teach(operator.eq, lambda b, x, y: b.icmp_signed("==", x, y), unary=False, truth=True)
    _teach(operator.not_, lambda b, x: b.icmp_signed("==", x, x.type(0)), unary=True, truth=True)
    _teach(bool, lambda b, x: b.icmp_signed("!=", x, x.type(0)), unary=True, truth=True)


_teach_operators()


def _popcount(builder: ir.IRBuilder, w: ir.Value) -> ir.Value:
    return _resized(builder, builder.ctpop(w), 64)


def _bit_length(builder: ir.IRBuilder, w: ir.Value) -> ir.Value:
    zeros = _resized(builder, builder.ctlz(w, ir.IntType(1)(0)), 64)
    return builder.sub(_INT64(w.type.width), zeros)


def _lowest(builder: ir.IRBuilder, w: ir.Value) -> ir.Value:
    return _resized(builder, builder.cttz(w, ir.IntType(1)(0)), 64)


def _low_bits(builder: ir.IRBuilder, w: ir.Value) -> ir.Value:
    return builder.and_(_resized(builder, w, 64), _INT64((1 << words.LOW_BITS) - 1))


def _delete(builder: ir.IRBuilder, w: ir.Value, sites: ir.Value) -> ir.Value:
    """Delete these sites from w: `pext` closes the gaps in each 64 bits in turn."""
    kind = ir.FunctionType(_INT64, [_INT64, _INT64])
    pext = get_or_insert_function(builder.module, kind, "llvm.x86.bmi.pext.64")
    result = filled = w.type(0)
    for start in range(0, w.type.width, 64):
        piece, gone = (builder.trunc(builder.lshr(x, w.type(start)), _INT64) for x in (w, sites))
        kept = builder.not_(gone)
        piece = builder.zext(builder.call(pext, [piece, kept]), w.type)
        result = builder.or_(result, builder.shl(piece, filled))
        filled = builder.add(filled, builder.zext(builder.ctpop(kept), w.type))
    return result


@cache
def primitives(width: int, pext: bool) -> dict[Callable[..., int], object]:
    """What compiled code calls in place of each primitive. `delete` is one only with `pext`."""
    word = types.int64 if width == 64 else Wide(width)

    def of_one(result: types.Type, argument: types.Type, emit: Emit) -> object:
        def typed(context: object, x: types.Type) -> tuple[Signature, Emit]:
            return result(argument), lambda _, builder, __, values: emit(builder, *values)

        return intrinsic(typed)

    def delete(context: object, w: types.Type, sites: types.Type) -> tuple[Signature, Emit]:
        return word(word, word), lambda _, builder, __, values: _delete(builder, *values)

    found: dict[Callable[..., int], object] = {
        words.word: of_one(word, types.int64, lambda builder, n: _resized(builder, n, width)),
        words.low_bits: of_one(types.int64, word, _low_bits),
        words.popcount: of_one(types.int64, word, _popcount),
        words.bit_length: of_one(types.int64, word, _bit_length),
        words.lowest: of_one(types.int64, word, _lowest),
    }
    return found | ({words.delete: intrinsic(delete)} if pext else {})
