"""Compiles a plain function, and the kernels that it reaches, for one width of word.

Each function is copied, with the primitives and SITES of that width among its globals. The copy is
named by a digest of all the code that it reaches, and that name is its key in the cache. numba's
own cache would miss an edit to a kernel in another file.
"""

import hashlib
import os
import pickle
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import CellType, CodeType, FunctionType
from typing import Any

import llvmlite
import numba
import numpy
from numba.core import serialize
from numba.core.compiler import CompileResult
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.extending import register_jitable

from ...backends.packed.words import LOW_BITS
from ...errors import InputError
from . import wide

# Compiled code on disk, in the user's cache directory. Losing any of it costs only time.


_CHECKSUM = hashlib.sha256().digest_size


def folder() -> Path:
    chosen = os.environ.get("XDG_CACHE_HOME", "")
    if os.path.isabs(chosen):
        return Path(chosen, "bbs_verify")
    usual = {"darwin": "Library/Caches", "win32": "AppData/Local"}.get(sys.platform, ".cache")
    if not Path.home().is_absolute():
        raise RuntimeError("there is no home directory")
    return Path.home() / usual / "bbs_verify"


def load(key: str) -> bytes | None:
    """None unless it is whole, and was saved under this very key."""
    try:
        data = (folder() / key).read_bytes()
    except (OSError, RuntimeError):
        return None
    content = data[_CHECKSUM:]
    return content if data[:_CHECKSUM] == _checksum(key, content) else None


def save(key: str, content: bytes) -> None:
    """Two workers may save the same key at once: each renames a file of its own."""
    with suppress(OSError, RuntimeError):
        folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        handle, temporary = tempfile.mkstemp(dir=folder(), suffix=".tmp")
        try:
            with open(handle, "wb") as file:
                file.write(_checksum(key, content) + content)
            os.replace(temporary, folder() / key)
        finally:
            Path(temporary).unlink(missing_ok=True)


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()


# Compiles a plain function, and the kernels that it reaches, for one width of word.


_SLOW_PEXT = ("znver1", "znver2", "bdver4")

# No kernel allocates, and counting references to the arrays would cost more than many kernels do.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}

_copies: dict[str, FunctionType] = {}
_compiled: dict[str, Callable[..., Any]] = {}


def uses_pext() -> bool:
    _, processor, features = _machine()
    fast = "+bmi2" in features.split(",") and processor not in _SLOW_PEXT
    return fast and os.environ.get("BBS_VERIFY_PORTABLE") != "1"


def compiled(function: FunctionType, width: int, arrays: tuple[int, ...]) -> Callable[..., Any]:
    """It takes a contiguous int64 array of each of these dimensions."""
    if numba.config.DISABLE_JIT:
        raise InputError("a sweep of this size must be compiled; unset NUMBA_DISABLE_JIT")
    with global_compiler_lock:  # A Dask worker has several threads.
        copy, digest = _copy(function, width, uses_pext())
        key = _digest(digest, arrays, _toolchain())
        if key not in _compiled:
            _compiled[key] = _load_or_compile(copy, key, arrays)
        return _compiled[key]


def _load_or_compile(copy: FunctionType, key: str, arrays: tuple[int, ...]) -> Callable[..., Any]:
    dispatcher = numba.njit(copy, nogil=True, **_OPTIONS)
    if saved := load(key):
        parts = pickle.loads(saved)
        dispatcher.add_overload(CompileResult._rebuild(cpu_target.target_context, *parts))
    else:
        dispatcher.compile(tuple(numba.types.Array(numba.int64, n, "C") for n in arrays))
        (result,) = dispatcher.overloads.values()
        save(key, serialize.dumps(result._reduce()))
    dispatcher.disable_compile()
    return dispatcher  # type: ignore[no-any-return]


def _copy(value: Any, width: int, pext: bool) -> tuple[Any, str]:
    """What numba is given in place of a global value, and the digest of that."""
    if isinstance(value, bytes):
        return numpy.frombuffer(value, numpy.uint8), hashlib.sha256(value).hexdigest()
    if not isinstance(value, FunctionType):
        return value, repr(value)
    if primitive := wide.primitives(width, pext).get(value):
        return primitive, f"{value.__name__} {width}"
    code = value.__code__
    # A word keeps clear of the sign bit, and of two bits for carries.
    known = value.__globals__ | {"SITES": width - 3}
    used = {name: _copy(known[name], width, pext) for name in code.co_names if name in known}
    cells = [_copy(cell.cell_contents, width, pext) for cell in value.__closure__ or ()]
    reached = [digest for _, digest in (*used.values(), *cells)]
    digest = _digest(_text(code), value.__defaults__, reached)
    if digest not in _copies:
        names = {"__name__": __name__} | {name: copy for name, (copy, _) in used.items()}
        closure = tuple(CellType(copy) for copy, _ in cells)
        copy = FunctionType(code, names, None, value.__defaults__, closure)
        # The linker takes two functions of one name to be the same, whichever process made them.
        copy.__qualname__ = f"{code.co_name.strip('<>')}_{digest[:20]}"
        _copies[digest] = register_jitable(no_cpython_wrapper=True, **_OPTIONS)(copy)
    return _copies[digest], digest


def _text(code: CodeType) -> str:
    constants = [_text(x) if isinstance(x, CodeType) else x for x in code.co_consts]
    return repr((code.co_name, code.co_argcount, code.co_code, code.co_names, constants))


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


@cache
def _machine() -> tuple[str, str, str]:
    return cpu_target.target_context.codegen().magic_tuple()  # type: ignore[no-any-return]


@cache
def _toolchain() -> str:
    versions = sys.version, numba.__version__, llvmlite.__version__, numpy.__version__
    own = [Path(file).read_bytes() for file in (__file__, wide.__file__)]
    return _digest(versions, _machine(), own, LOW_BITS)
