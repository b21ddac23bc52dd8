"""Compiles a plain function, and the kernels that it reaches, for one width of word.

A kernel is written once, for any width. To compile it we copy it, and give the copy other globals:
SITES for that width, machine instructions for primitives such as `popcount`, and copies of the
functions that it calls.

Compiled code is kept on disk, under a digest of all the code that it reaches. numba's own cache
would miss an edit to a kernel in another file. Losing this cache costs only time.
"""

import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import CellType, CodeType, FunctionType
from typing import cast
from unittest.mock import patch

import llvmlite
import numba
import numpy
from llvmlite.binding import ModuleRef
from numba.core import serialize
from numba.core.codegen import CPUCodeLibrary
from numba.core.compiler import CompileResult
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.extending import register_jitable

from ...cache import load, save
from ...digests import digest
from ...errors import InputError
from ...systems.line.packed.words import LOW_BITS
from . import wide

_SLOW_PEXT = ("znver1", "znver2", "bdver4")
"""AMD's processors before Zen 3 have the instruction, but take longer over it than our loop."""

# No kernel allocates, and counting references to the arrays would cost more than many kernels do.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}

_copies: dict[str, FunctionType] = {}
_compiled: dict[str, Callable[..., int]] = {}


def uses_pext() -> bool:
    """Whether to delete sites from a word with x86's `pext`, which gathers chosen bits."""
    _, processor, features = _machine()
    fast = "+bmi2" in features.split(",") and processor not in _SLOW_PEXT
    return fast and os.environ.get("BBS_VERIFY_PORTABLE") != "1"


def compiled(
    function: Callable[..., int], width: int, arrays: tuple[int, ...]
) -> Callable[..., int]:
    """The function as machine code. Its arguments are int64 arrays of these dimensions."""
    if numba.config.DISABLE_JIT:
        raise InputError("a sweep of this size must be compiled; unset NUMBA_DISABLE_JIT")
    with global_compiler_lock:  # A Dask worker has several threads.
        copy, reached = _copy(function, width, uses_pext())
        key = _digest(reached, arrays, _toolchain())
        if key not in _compiled:
            _compiled[key] = _load_or_compile(copy, key, arrays)
        return _compiled[key]


def _load_or_compile(copy: object, key: str, arrays: tuple[int, ...]) -> Callable[..., int]:
    dispatcher = numba.njit(copy, nogil=True, **_OPTIONS)
    if saved := load(key):
        parts = pickle.loads(saved)
        dispatcher.add_overload(CompileResult._rebuild(cpu_target.target_context, *parts))
    else:
        with _without_repeated_work():
            dispatcher.compile(tuple(numba.types.Array(numba.int64, n, "C") for n in arrays))
        (result,) = dispatcher.overloads.values()
        save(key, serialize.dumps(result._reduce()))
    dispatcher.disable_compile()
    return cast(Callable[..., int], dispatcher)


@contextmanager
def _without_repeated_work() -> Iterator[None]:
    """Leaves out passes of the optimiser that gain nothing here, for up to a tenth less time.

    numba optimises each function alone and then again with its callers. It also tries to turn loops
    into vector instructions, which suit none of ours.
    """

    def set_layout(library: CPUCodeLibrary, module: ModuleRef) -> None:
        module.data_layout = library._codegen._data_layout

    with (
        patch.object(CPUCodeLibrary, "_optimize_functions", set_layout),
        patch.object(numba.config, "LOOP_VECTORIZE", 0),
    ):
        yield


def _copy(value: object, width: int, pext: bool) -> tuple[object, str]:
    """What numba gets in place of a function or a constant, and a text that changes if it does."""
    if isinstance(value, bytes):
        return numpy.frombuffer(value, numpy.uint8), digest(value)
    if not isinstance(value, FunctionType):
        return value, repr(value)
    if primitive := wide.primitives(width, pext).get(value):
        return primitive, f"{value.__name__} {width}"
    code = value.__code__
    # Three bits hold no site: the sign, and two for the carries of an addition.
    known = value.__globals__ | {"SITES": width - 3}
    used = {name: _copy(known[name], width, pext) for name in code.co_names if name in known}
    cells = [_copy(cell.cell_contents, width, pext) for cell in value.__closure__ or ()]
    reached = [text for _, text in (*used.values(), *cells)]
    key = _digest(_text(code), value.__defaults__, reached)
    if key not in _copies:
        names = {"__name__": __name__} | {name: copy for name, (copy, _) in used.items()}
        closure = tuple(CellType(copy) for copy, _ in cells)
        copy = FunctionType(code, names, None, value.__defaults__, closure)
        # The linker takes two functions of one name to be the same, whichever process made them.
        copy.__qualname__ = f"{code.co_name.strip('<>')}_{key[:20]}"
        _copies[key] = register_jitable(no_cpython_wrapper=True, **_OPTIONS)(copy)
    return _copies[key], key


def _text(code: CodeType) -> str:
    """What the code does, without its file and line numbers."""
    constants = [_text(x) if isinstance(x, CodeType) else x for x in code.co_consts]
    return repr((code.co_name, code.co_argcount, code.co_code, code.co_names, constants))


def _digest(*parts: object) -> str:
    return digest(repr(parts))


@cache
def _machine() -> tuple[str, str, str]:
    """The system, the processor and its features."""
    return cast(tuple[str, str, str], cpu_target.target_context.codegen().magic_tuple())


@cache
def _toolchain() -> str:
    """A digest of all else that the machine code depends on."""
    versions = sys.version, numba.__version__, llvmlite.__version__, numpy.__version__
    own = [Path(file).read_bytes() for file in (__file__, wide.__file__)]
    return _digest(versions, _machine(), own, LOW_BITS)
