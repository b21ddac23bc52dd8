"""Words for numba: the primitives of `packed.words`, and integers of 128 and 256 bits.

A wide word is a type of its own with no conversion to or from numba's integers. A kernel that
would cut one short therefore fails to compile.
"""

import operator
from collections.abc import Callable
from functools import cache
from typing import Any

from llvmlite import ir
from numba import types
from numba.core.cgutils import get_or_insert_function
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from ...backends.packed import words

_INT64 = ir.IntType(64)


class Wide(types.Type):  # type: ignore[misc]
    def __init__(self, width: int) -> None:
        self.width = width
        super().__init__(name=f"word{width}")


class _WideModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, wide: Wide) -> None:
        super().__init__(manager, wide, ir.IntType(wide.width))


register_model(Wide)(_WideModel)


def _resized(builder: Any, value: Any, width: int) -> Any:
    resize = builder.sext if value.type.width <= width else builder.trunc
    return resize(value, ir.IntType(width))


def _teach(function: Any, emit: Callable[..., Any], *, unary: bool, truth: bool = False) -> None:
    """The first operand is a wide word. A second is one too, or an integer."""

    def result(x: Any, y: Any = types.int64) -> Any:
        if isinstance(x, Wide) and (y == x or isinstance(y, types.Integer)):
            return types.boolean if truth else x
        return None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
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


def _popcount(builder: Any, w: Any) -> Any:
    return _resized(builder, builder.ctpop(w), 64)


def _bit_length(builder: Any, w: Any) -> Any:
    zeros = _resized(builder, builder.ctlz(w, ir.IntType(1)(0)), 64)
    return builder.sub(_INT64(w.type.width), zeros)


def _lowest(builder: Any, w: Any) -> Any:
    return _resized(builder, builder.cttz(w, ir.IntType(1)(0)), 64)


def _low_bits(builder: Any, w: Any) -> Any:
    return builder.and_(_resized(builder, w, 64), _INT64((1 << words.LOW_BITS) - 1))


def _delete(builder: Any, w: Any, sites: Any) -> Any:
    """`pext` on each 64 bits, and the pieces end to end."""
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
def primitives(width: int, pext: bool) -> dict[Callable[..., int], Any]:
    """What stands in for each primitive, and for `delete` if `pext` is to be used."""
    word = types.int64 if width == 64 else Wide(width)

    def of_one(result: Any, argument: Any, emit: Callable[..., Any]) -> Any:
        def typed(context: Any, x: Any) -> Any:
            return result(argument), lambda _, builder, __, values: emit(builder, *values)

        return intrinsic(typed)

    def delete(context: Any, w: Any, sites: Any) -> Any:
        return word(word, word), lambda _, builder, __, values: _delete(builder, *values)

    found: dict[Callable[..., int], Any] = {
        words.word: of_one(word, types.int64, lambda builder, n: _resized(builder, n, width)),
        words.low_bits: of_one(types.int64, word, _low_bits),
        words.popcount: of_one(types.int64, word, _popcount),
        words.bit_length: of_one(types.int64, word, _bit_length),
        words.lowest: of_one(types.int64, word, _lowest),
    }
    return found | ({words.delete: intrinsic(delete)} if pext else {})
