"""A small development, on which Coq needs only seconds: the definitions on words."""

import shutil
import textwrap
from pathlib import Path

import pytest

from bbs_verify.coq import development
from bbs_verify.coq.compiler import installed_coq

ROOT = Path(__file__).resolve().parents[2]

_SETS = """\
From BoxBall Require Export Definitions.Words.
Fixpoint cell_lists (n : nat) : list Word :=
  match n with
  | 0 => [[]]
  | S m => map (cons false) (cell_lists m) ++ map (cons true) (cell_lists m)
  end.
Definition words (n : nat) : list Word :=
  [] :: flat_map (fun last => map (fun cells => cells ++ [true]) (cell_lists last)) (seq 0 (n + 1)).
"""


@pytest.fixture(scope="session")
def coq():
    return installed_coq() or pytest.skip("Coq is not installed; `apt-get install coq` brings it")


@pytest.fixture
def small(tmp_path, monkeypatch):
    """Writes proofs/ from the text of some modules, and makes it the one in use."""
    folder = tmp_path / "proofs"
    # Only the sources: `make -C proofs` may have left compiled files beside them.
    (folder / "Checking").mkdir(parents=True)
    for source in (ROOT / "proofs/Checking").glob("*.v"):
        shutil.copy(source, folder / "Checking")
    monkeypatch.setattr(development, "proofs_folder", lambda: folder)

    def write(modules):
        for module, text in modules.items():
            path = folder / development.file_name(module)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(textwrap.dedent(text), encoding="utf-8")
        return folder

    words = (ROOT / "proofs/Definitions/Words.v").read_text(encoding="utf-8")
    write({"Definitions.Words": words, "Definitions.Sets": _SETS})
    return write


@pytest.fixture
def checkout(tmp_path):
    """A copy of the package and the claims, to be edited."""
    for name in ("bbs_verify", "claims"):
        shutil.copytree(ROOT / name, tmp_path / name)
    return tmp_path
