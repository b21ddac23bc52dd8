"""Ctrl-C while the command is still importing the package, before `cli.main` can answer it.

The package imports this first. In any program but the command it does nothing.
"""

import os
import sys
from types import TracebackType


def _is_the_command() -> bool:
    program = sys.argv[0] if sys.argv else ""
    if program == "-m":  # So it is until Python has found the module, whose name comes next.
        return sys.orig_argv[-len(sys.argv)] in ("bbs_verify", "-mbbs_verify")
    return os.path.basename(program).removesuffix(".exe") == "bbs-verify"


def _quietly(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    # Python 3.11 wraps an interrupt in a RuntimeError if it comes while a class is made.
    if not any(isinstance(x, KeyboardInterrupt) for x in (error, error.__cause__)):
        return sys.__excepthook__(kind, error, trace)
    print("bbs-verify: interrupted", file=sys.stderr, flush=True)
    os._exit(130)


if _is_the_command():
    sys.excepthook = _quietly
