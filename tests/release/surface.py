"""What a version offers to programs, as plain data. It runs on the first release too.

With that release on the path, `python surface.py` prints stored/surface.json.
"""

import argparse
import hashlib
import inspect
import json
from itertools import product

import bbs_verify
from bbs_verify.cli.main import build_parser
from bbs_verify.terms.evaluation import compute
from bbs_verify.terms.operators import OPERATORS


def arguments(function):
    """The name, kind and default of each."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)] for p in parameters
    ]


def names():
    found = {}
    for name in bbs_verify.__all__:
        value = getattr(bbs_verify, name)
        found[name] = arguments(value)
        if not isinstance(value, type):
            continue
        for owner in value.__mro__[::-1]:
            if owner.__module__.startswith("bbs_verify"):
                for member in [*vars(owner), *inspect.get_annotations(owner)]:
                    method = getattr(value, member, None)
                    if not member.startswith("_"):
                        found[f"{name}.{member}"] = arguments(method)
                    elif _is_protocol(member) and inspect.isfunction(method):
                        found[f"{name}.{member}"] = None
    return found


def _is_protocol(member):
    """Such as `__len__`. How an object is built is told by the class's own signature."""
    building = ("__init__", "__post_init__", "__new__", "__replace__")
    return member.endswith("__") and member not in building


def commands(parser=None, path="bbs-verify"):
    """For each command, the choices of each flag, and of each positional argument by its place."""
    found, place = {path: {}}, 0
    for action in (parser or build_parser())._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, command in action.choices.items():
                found |= commands(command, f"{path} {name}")
            continue
        place += not action.option_strings
        for flag in action.option_strings or [f"argument {place}"]:
            found[path][flag] = sorted(map(str, action.choices or ()))
    return found


_VALUES = {
    "STATE": [bbs_verify.State(w) for w in ("0", "1", "01", "00110", "0111001", "000011011001101")],
    "RIGGING": [(), (0,), (2, 2, -1), (3, 1)],
    "SITES": [(), (1,), (4, 1), (6, 2)],
    "SEQUENCE": [(), (1,), (3, 1, 1), (2, 2)],
    "INTEGER": [-1, 0, 1, 2, 5],
    "BOOLEAN": [False, True],
}
_VALUES["CONFIGURATION"] = [compute("scatter", [u], "definitions") for u in _VALUES["STATE"][2:]]


def operator_values(name):
    """A hash of what the operator's definition gives on a fixed sample."""
    values = []
    for given in product(*(_VALUES[sort.name] for sort in OPERATORS[name].arguments)):
        try:
            values.append(compute(name, given, "definitions"))
        except (ValueError, IndexError, bbs_verify.InputError):
            values.append("undefined")
    return hashlib.sha256(json.dumps(values, default=str).encode()).hexdigest()[:12]


if __name__ == "__main__":
    operators = {name: operator_values(name) for name in OPERATORS}
    print(json.dumps({"names": names(), "commands": commands(), "operators": operators}))
