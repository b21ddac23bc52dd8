"""The two checks on every theorem: it has the generated statement, and it assumes nothing.

The files written here spell every name in full, and state what is wanted before they load a proof.
So no name or notation of a proof file can change their meaning.
"""

import re
from collections.abc import Iterable, Mapping

from .compiler import Build
from .development import GENERATED, ROOT
from .own import Attempt

_CLOSED = "Closed under the global context"
_TOGETHER, _CHECKED, _EACH = (f"{GENERATED}.{name}" for name in ("Together", "Checked", "Each"))


def check_theorems(
    build: Build, attempts: Mapping[str, Attempt], broken: Mapping[str, str]
) -> tuple[str, dict[str, str]]:
    """A module that imports the theorems, and the fault of each claim that has one.

    All are checked at once, which is far quicker. Only if that fails is each checked alone.
    """
    every = attempts.values()
    imports = sorted({module for x in every for module in (x.statement.module, x.module)})
    text = _statements(_TOGETHER, every) + _assumptions(_TOGETHER, _TOGETHER, "all", every)
    build.add(_TOGETHER, text, imports, repair=False)
    if not build.result(_TOGETHER).failure and build.output("assumed_all").strip() == _CLOSED:
        return _TOGETHER, {}

    build.add(_CHECKED, _statements(_CHECKED, every), imports)
    compiled, faults = build.result(_CHECKED), {}
    for name, x in attempts.items():
        own = {f"wanted_{x.statement.name}", f"checked_{x.statement.name}"}
        if compiled.failure or own & compiled.broken.keys():
            faults[name] = (
                compiled.failure or f"`{x.theorem}` does not have the generated statement"
            )
    rest = [name for name in attempts if name not in faults]
    asked = (_assumptions(_EACH, _CHECKED, str(k), [attempts[x]]) for k, x in enumerate(rest))
    build.add(_EACH, f"Require {ROOT}.{_CHECKED}.\n{''.join(asked)}", [_CHECKED], repair=False)
    build.result(_EACH)
    for k, name in enumerate(rest):
        if (said := build.output(f"assumed_{k}").strip()) != _CLOSED:
            assumed = re.findall(r"^(?!Axioms:)(?:\S*\.)?([^\s.]+)", said, re.MULTILINE)
            why = "".join(f" ({broken[lemma]})" for lemma in assumed[:1] if lemma in broken)
            what = ", ".join(f"`{lemma}`" for lemma in assumed) or "what Coq did not list"
            faults[name] = f"its proof assumes {what}{why}"
    return _CHECKED, faults


def _statements(module: str, attempts: Iterable[Attempt]) -> str:
    wanted, checked = [], []
    for x in attempts:
        name, claim = x.statement.name, f"{ROOT}.{x.statement.module}.claim_{x.statement.name}"
        wanted.append(f"Require {ROOT}.{x.statement.module}.")
        wanted.append(f"Definition wanted_{name} : Prop := {'~ ' * x.refutes}{claim}.")
        theorem = f"{ROOT}.{x.module}.{x.theorem}"
        checked.append(f"Require {ROOT}.{x.module}.")
        checked.append(f"Definition checked_{name} : {ROOT}.{module}.wanted_{name} := {theorem}.")
    return "\n".join([*dict.fromkeys([*wanted, *checked]), ""])


def _assumptions(module: str, home: str, label: str, attempts: Iterable[Attempt]) -> str:
    """Has Coq write what these theorems assume to the file `assumed_LABEL`."""
    body = "".join(f"let _ := {ROOT}.{home}.checked_{x.statement.name} in " for x in attempts)
    return (
        f"Definition group_{label} := {body}tt.\n"
        f'Redirect "assumed_{label}" Print Assumptions {ROOT}.{module}.group_{label}.\n'
    )
